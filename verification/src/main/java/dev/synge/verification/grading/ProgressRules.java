package dev.synge.verification.grading;

import dev.synge.verification.grading.Finding.Status;
import dev.synge.verification.grading.Finding.Subject;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Whether a code has run as long as it should, and has done anything in that time. */
final class ProgressRules {
    private static final double SAME_TIME = 0.02;
    private static final double LEAST_SHARE_OF_TIME = 0.5;

    /** A result must have gone this share of the way that the exact solution has. */
    private static final double LEAST_SHARE_OF_WAY = 0.1;

    /** Changes must exceed the noise this many times to be told from it. */
    private static final double CLEAR = 10;

    private ProgressRules() {}

    static void judgeTimes(Convergence series, Brief brief, FindingCollector findings) {
        if (Double.isNaN(brief.time()) || series.grids().stream().allMatch(grid -> grid.time() == brief.time())) {
            return;
        }
        DoubleSummaryStatistics times = series.grids().stream()
                .mapToDouble(grid -> effectiveTime(grid, brief))
                .summaryStatistics();
        String all = series.grids().stream()
                .map(grid -> NumberFormats.number(grid.time()))
                .distinct()
                .collect(Collectors.joining(", "));
        double spread = 1 - times.getMin() / times.getMax();
        if (series.grids().size() > 1) {
            boolean met = spread <= SAME_TIME;
            findings.add(new Finding(
                    Subject.TIME,
                    Optional.empty(),
                    Status.of(met),
                    spread,
                    SAME_TIME,
                    "the grids' times (" + all + ") differ by " + percent(spread) + (met ? ", within" : ", above")
                            + " the limit of " + percent(SAME_TIME)));
        }
        double least = LEAST_SHARE_OF_TIME * brief.time();
        if (times.getMax() < least) {
            findings.add(new Finding(
                    Subject.TIME,
                    Optional.empty(),
                    Status.MISSED,
                    times.getMax(),
                    least,
                    "the output ends at t = " + NumberFormats.number(times.getMax()) + ", before half of the problem's "
                            + NumberFormats.number(brief.time()) + "; if that is meant, give --time"));
        }
    }

    /** Many codes write after the first step that passes the time, which on a coarse grid is more than 2% later. */
    private static double effectiveTime(Measurement grid, Brief brief) {
        double step = grid.mesh().shape().axes().stream()
                .mapToDouble(grid.mesh()::rootWidth)
                .min()
                .orElse(0);
        return grid.time() > brief.time() && grid.time() <= brief.time() + step ? brief.time() : grid.time();
    }

    private static String percent(double share) {
        return NumberFormats.number(Math.rint(1000 * share) / 10) + "%";
    }

    static void judgeMotion(Convergence series, FindingCollector findings) {
        if (series.grids().stream().anyMatch(grid -> grid.motion().isEmpty())
                || motion(series.finest()).steady()) {
            return;
        }
        Motion finest = motion(series.finest());
        List<Measurement> still = series.grids().stream()
                .filter(grid -> motion(grid).distance() <= motion(grid).noise())
                .toList();
        if (Double.isNaN(finest.expected())) {
            // Only a rim of cells that thins with the grid has changed: one step, or another way to start a curved
            // jump.
            boolean rim = series.orderOf(0, grid -> motion(grid).distance()) > 0.7
                    && series.orderOf(0, grid -> motion(grid).changed()) > 0.7
                    && finest.changed() < 0.5;
            Measurement shown = still.isEmpty() ? series.finest() : still.get(still.size() - 1);
            findings.add(
                    rim && still.isEmpty()
                            ? new Finding(
                                    Subject.MOVED,
                                    Optional.empty(),
                                    Status.MISSED,
                                    finest.distance(),
                                    motion(series.grids().get(0)).distance(),
                                    "the grids converge to the initial data, from which the finest differs by "
                                            + NumberFormats.small(finest.distance()))
                            : moved(shown, motion(shown).noise()));
        } else if (finest.expected() > CLEAR * finest.noise()) {
            Measurement shown = still.isEmpty() ? series.finest() : still.get(still.size() - 1);
            findings.add(moved(
                    shown,
                    Math.max(
                            motion(shown).noise(),
                            LEAST_SHARE_OF_WAY * motion(shown).expected())));
        } else if (still.size() == series.grids().size()) {
            // The flow is back at its start, or has changed by less than the digits show. No scheme returns to the last
            // bit.
            Finding unmoved = moved(series.finest(), finest.noise());
            boolean doubles = series.finest().precision().relative() < 1e-13;
            findings.require(
                    doubles && finest.expected() < 1e-13
                            ? unmoved
                            : unmoved.but(
                                    Status.NOT_JUDGED,
                                    "to these digits so is the exact solution; choose another time, or write more digits"));
        }
    }

    private static Finding moved(Measurement grid, double least) {
        double distance = motion(grid).distance();
        boolean met = distance > least;
        return new Finding(
                Subject.MOVED,
                Optional.empty(),
                Status.of(met),
                distance,
                least,
                "the result on " + grid.mesh().label() + " cells " + (met ? "has left" : "is still")
                        + " the initial data: it differs from them by " + NumberFormats.number(distance)
                        + ", where the least is " + NumberFormats.number(least));
    }

    private static Motion motion(Measurement grid) {
        return grid.motion().orElseThrow();
    }
}
