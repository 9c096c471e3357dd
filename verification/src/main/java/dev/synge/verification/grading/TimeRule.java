package dev.synge.verification.grading;

import dev.synge.verification.grading.Finding.Status;
import dev.synge.verification.grading.Finding.Subject;
import dev.synge.verification.grading.internal.Threshold;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.stream.Collectors;

/** Whether the grids are at one time, and have run as long as they should. */
final class TimeRule {
    private TimeRule() {}

    static void judge(Convergence series, Brief brief, FindingCollector findings) {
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
            double limit = Threshold.SAME_TIME.value();
            boolean met = spread <= limit;
            findings.add(Finding.of(
                    Subject.TIME,
                    Optional.empty(),
                    spread,
                    limit,
                    met,
                    Reason.TIMES_DIFFER,
                    "the grids' times (" + all + ") differ by " + percent(spread) + (met ? ", within" : ", above")
                            + " the limit of " + percent(limit)));
        }
        double least = Threshold.LEAST_TIME.value() * brief.time();
        if (times.getMax() < least) {
            findings.add(new Finding(
                    Subject.TIME,
                    Optional.empty(),
                    Status.MISSED,
                    times.getMax(),
                    least,
                    "the output ends at t = " + NumberFormats.number(times.getMax()) + ", before half of the problem's "
                            + NumberFormats.number(brief.time()) + "; if that is intended, give --time",
                    Reason.STOPPED_EARLY));
        }
    }

    /** Many codes write after the first step that passes the time, which on a coarse grid is more than 2% later. */
    private static double effectiveTime(Measurement grid, Brief brief) {
        double step = grid.mesh().shape().axes().stream()
                .mapToDouble(axis -> grid.mesh().rootWidth(axis) * grid.mesh().scaleFactor(axis))
                .min()
                .orElse(0);
        return grid.time() > brief.time() && grid.time() <= brief.time() + step ? brief.time() : grid.time();
    }

    private static String percent(double share) {
        return NumberFormats.number(Math.rint(1000 * share) / 10) + "%";
    }
}
