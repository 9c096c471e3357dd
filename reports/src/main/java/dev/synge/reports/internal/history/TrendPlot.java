package dev.synge.reports.internal.history;

import dev.synge.reports.internal.plot.Curve;
import dev.synge.reports.internal.plot.LinePlot;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;

/** Values over the nightly runs. */
public final class TrendPlot {
    private static final int MOST_RUNS = 120;

    private TrendPlot() {}

    /** Returns one curve for each name over the latest runs; {@code value} gives NaN where a run has none. */
    public static LinePlot of(
            String title,
            String unit,
            List<NightlyRun> runs,
            List<String> names,
            ToDoubleBiFunction<NightlyRun, String> value) {
        int first = Math.max(0, runs.size() - MOST_RUNS);
        String span = "nightly run, " + date(runs.get(first)) + " to " + date(runs.get(runs.size() - 1));
        LinePlot plot = new LinePlot(title, span, unit).logarithmic(false, true);
        double[] numbers =
                IntStream.range(first, runs.size()).mapToDouble(k -> k + 1).toArray();
        for (String name : names) {
            double[] values = runs.stream()
                    .skip(first)
                    .mapToDouble(run -> value.applyAsDouble(run, name))
                    .toArray();
            plot.add(new Curve(name, Curve.Style.LINE_AND_POINTS, numbers, values));
        }
        return plot;
    }

    private static String date(NightlyRun run) {
        return run.id().replaceFirst("(....)(..)(..).*", "$1-$2-$3");
    }
}
