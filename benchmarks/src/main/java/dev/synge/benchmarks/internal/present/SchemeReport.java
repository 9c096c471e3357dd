package dev.synge.benchmarks.internal.present;

import dev.synge.benchmarks.internal.SchemeCosts;
import dev.synge.reports.internal.Numbers;
import dev.synge.reports.internal.Page;
import dev.synge.reports.internal.Table;
import dev.synge.reports.internal.plot.Curve;
import dev.synge.reports.internal.plot.LinePlot;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Error against run time for every scheme, for the terminal and as a page. */
public final class SchemeReport implements Report {
    private final SchemeCosts costs;

    /** Takes what was measured. */
    public SchemeReport(SchemeCosts costs) {
        this.costs = costs;
    }

    @Override
    public String text() {
        return table().text() + "\n" + method() + "\n";
    }

    @Override
    public String html() {
        return new Page("Which scheme reaches an error first?")
                .paragraph(method())
                .figures(costs.results().stream().map(SchemeReport::plot).toList())
                .table(table())
                .html();
    }

    private String method() {
        return "Measured on " + costs.machine().description()
                + ". All schemes have the Synge gas, van Leer's limiter, the"
                + " same kernels and one thread, and take turns for " + costs.rounds() + " rounds in one JVM. The table"
                + " gives the time loop's time to the smallest L1 error of rho that all reach, interpolated between two"
                + " grids. Intervals are 95%." + Report.leftOut(costs.unsettled());
    }

    private Table table() {
        List<List<String>> rows = new ArrayList<>();
        for (SchemeCosts.Result result : costs.results()) {
            for (SchemeCosts.Entry entry : result.entries()) {
                double seconds = entry.secondsTo(result.commonError());
                boolean enclosed = !Double.isNaN(seconds);
                rows.add(List.of(
                        result.race().name(),
                        entry.scheme(),
                        enclosed ? relativeTime(result, entry) : "",
                        enclosed ? Numbers.significant(seconds, 2) : "its coarsest grid is better",
                        Numbers.significant(result.commonError(), 2)));
            }
        }
        return new Table(List.of("problem", "scheme", "over sbgk", "seconds", "error"), 2, rows);
    }

    private static String relativeTime(SchemeCosts.Result result, SchemeCosts.Entry entry) {
        return entry.equals(result.entries().get(0))
                ? "1"
                : result.relativeTime(entry).toString();
    }

    private static LinePlot plot(SchemeCosts.Result result) {
        LinePlot plot = new LinePlot(result.race().name(), "seconds", "L1 error of rho").logarithmic(true, true);
        for (SchemeCosts.Entry entry : result.entries()) {
            plot.add(new Curve(
                    entry.scheme(),
                    Curve.Style.LINE_AND_POINTS,
                    IntStream.range(0, entry.errors().size())
                            .mapToDouble(entry::seconds)
                            .toArray(),
                    entry.errors().stream().mapToDouble(Double::doubleValue).toArray()));
        }
        return plot;
    }
}
