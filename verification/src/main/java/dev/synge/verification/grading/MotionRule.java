package dev.synge.verification.grading;

import dev.synge.verification.grading.Finding.Status;
import dev.synge.verification.grading.Finding.Subject;
import dev.synge.verification.grading.internal.Threshold;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** Judges whether a result has changed from the initial data. A code that does nothing converges on some flows. */
final class MotionRule {
    private MotionRule() {}

    static void judge(Convergence series, FindingCollector findings) {
        if (series.grids().stream().anyMatch(grid -> grid.motion().isEmpty())
                || motion(series.finest()).steady()) {
            return;
        }
        Motion finest = motion(series.finest());
        if (Double.isNaN(finest.expected())) {
            findings.require(isRim(series) ? rim(series) : moved(series, 0));
        } else if (finest.expected() > Threshold.CLEAR_OF_NOISE.value() * finest.noise()) {
            findings.require(moved(series, Threshold.LARGE.value()));
        } else if (series.grids().stream()
                .allMatch(grid -> motion(grid).distance() <= motion(grid).noise())) {
            // The flow is back at its start, or has changed by less than the digits show. No real scheme returns to its
            // initial data exactly.
            Finding unmoved = moved(series, 0);
            boolean doubles = Math.max(series.finest().precision().relative(), finest.expected()) < Motion.UNCHANGED;
            findings.require(
                    doubles
                            ? unmoved
                            : unmoved.notJudged(
                                    Reason.NOISE,
                                    "the exact solution changes by less than the output's precision; choose another time, or write more digits"));
        }
    }

    /**
     * Whether only a layer of cells that thins with the grid has changed. One time step does that, and so does another
     * way to initialise a curved jump.
     */
    private static boolean isRim(Convergence series) {
        return series.grids().stream()
                        .allMatch(grid -> motion(grid).distance() > motion(grid).noise())
                && series.orderOf(grid -> motion(grid).distance()) > Threshold.RIM.value()
                && series.orderOf(grid -> motion(grid).changed()) > Threshold.RIM.value();
    }

    private static Finding rim(Convergence series) {
        double distance = motion(series.finest()).distance();
        return new Finding(
                Subject.MOVED,
                Optional.empty(),
                Status.MISSED,
                distance,
                motion(series.grids().get(0)).distance(),
                "the grids converge to the initial data, from which the finest differs by "
                        + NumberFormats.small(distance),
                Reason.NOT_MOVED);
    }

    /** Each grid must have gone a fraction of the way that the exact solution has, and further than rounding. */
    private static Finding moved(Convergence series, double share) {
        ToDoubleFunction<Measurement> least = grid -> Math.max(
                motion(grid).noise(), share == 0 ? 0 : share * motion(grid).expected());
        List<Measurement> still = series.grids().stream()
                .filter(grid -> motion(grid).distance() <= least.applyAsDouble(grid))
                .toList();
        boolean met = still.isEmpty();
        Measurement shown = met ? series.finest() : still.get(still.size() - 1);
        double distance = motion(shown).distance();
        Finding finding = Finding.of(
                Subject.MOVED,
                Optional.empty(),
                distance,
                least.applyAsDouble(shown),
                met,
                Reason.NOT_MOVED,
                "the result on " + shown.mesh().label() + " cells "
                        + (met ? "has changed from" : "has hardly changed from")
                        + " the initial data: it differs from them by " + NumberFormats.number(distance)
                        + ", and should differ by at least " + NumberFormats.number(least.applyAsDouble(shown)));
        return new Trend(series.grids().size(), still.size()).status() == Status.NOT_JUDGED
                ? finding.notJudged(Reason.NOT_MOVED, "the other grids have changed; check that this is the right file")
                : finding;
    }

    private static Motion motion(Measurement grid) {
        return grid.motion().orElseThrow();
    }
}
