package dev.synge.cli;

import dev.synge.benchmarks.internal.FluxCosts;
import dev.synge.benchmarks.internal.Machine;
import dev.synge.benchmarks.internal.Ratio;
import dev.synge.benchmarks.internal.SchemeCosts;
import dev.synge.benchmarks.internal.StepCosts;
import dev.synge.benchmarks.internal.Timing;
import dev.synge.benchmarks.internal.workload.FluxCase;
import dev.synge.benchmarks.internal.workload.KernelKind;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The JSON of {@code bench}. */
final class BenchJson {
    private BenchJson() {}

    /** {@code flux} has each scheme at its default tolerance, and {@code tolerances} the other cases. */
    record Fluxes(
            List<FluxRow> flux,
            List<FluxRow> tolerances,
            List<StageRow> stages,
            List<RatioRow> ratios,
            List<RatioRow> stepRatios,
            List<String> unsettled,
            Machine machine) {}

    record RatioRow(String faces, int dimensions, String kernel, double ratio, double low, double high) {}

    record FluxRow(
            String scheme,
            int dimensions,
            String state,
            String kernel,
            @Nullable Double tolerance,
            double nsPerInterface,
            double nsError,
            double bytesPerInterface,
            double fluxError) {}

    record StageRow(String stage, String kernel, double ns, double nsError) {
        static StageRow of(String stage, KernelKind kernel, Timing timing) {
            return new StageRow(stage, kernel.label(), timing.mean(), timing.error());
        }
    }

    record Steps(List<StepRow> step, List<StageRow> stages, List<String> unsettled, Machine machine) {}

    record StepRow(
            String problem,
            List<Integer> cells,
            String kernel,
            int threads,
            double nsPerCellUpdate,
            double nsError,
            double bytesPerStep) {}

    record Races(List<SchemeRow> schemes, List<String> unsettled, Machine machine) {}

    record SchemeRow(
            String problem,
            String scheme,
            List<Integer> cells,
            List<Double> errors,
            List<Double> seconds,
            double commonError,
            Ratio timeOverSbgk) {}

    static Races of(SchemeCosts costs) {
        return new Races(
                costs.results().stream()
                        .flatMap(result -> result.entries().stream().map(entry -> row(result, entry)))
                        .toList(),
                costs.unsettled(),
                costs.machine());
    }

    private static SchemeRow row(SchemeCosts.Result result, SchemeCosts.Entry entry) {
        return new SchemeRow(
                result.race().name(),
                entry.scheme(),
                result.race().cells(),
                entry.errors(),
                IntStream.range(0, entry.errors().size())
                        .mapToObj(entry::seconds)
                        .toList(),
                result.commonError(),
                result.relativeTime(entry));
    }

    static Fluxes of(FluxCosts costs) {
        List<FluxRow> rows = costs.fluxes().stream().map(BenchJson::row).toList();
        return new Fluxes(
                rows.stream().filter(row -> row.tolerance() == null).toList(),
                rows.stream().filter(row -> row.tolerance() != null).toList(),
                costs.stages().stream()
                        .map(stage -> StageRow.of(stage.stage().label(), stage.kernel(), stage.timing()))
                        .toList(),
                ratios(costs, false),
                ratios(costs, true),
                costs.unsettled(),
                costs.machine());
    }

    private static List<RatioRow> ratios(FluxCosts costs, boolean wholeStep) {
        return costs.pairs().stream()
                .filter(pair -> pair.what().wholeStep() == wholeStep)
                .map(BenchJson::row)
                .toList();
    }

    private static RatioRow row(FluxCosts.Pair pair) {
        Ratio ratio = pair.timing().ratio();
        return new RatioRow(
                pair.what().source().label(),
                pair.what().source().dimensions(),
                pair.what().kernel().label(),
                ratio.value(),
                ratio.low(),
                ratio.high());
    }

    static Steps of(StepCosts costs) {
        List<StageRow> stages = costs.stages().stream()
                .map(stage -> StageRow.of(stage.stage().label(), stage.kernel(), stage.timing()))
                .toList();
        return new Steps(
                costs.steps().stream().map(BenchJson::row).toList(), stages, costs.unsettled(), costs.machine());
    }

    private static FluxRow row(FluxCosts.Flux flux) {
        FluxCase what = flux.what();
        return new FluxRow(
                what.scheme(),
                what.dimensions(),
                what.regime().label(),
                what.kernel().label(),
                what.digits() == 0 ? null : what.tolerance(),
                flux.timing().mean(),
                flux.timing().error(),
                flux.timing().bytes(),
                flux.error());
    }

    private static StepRow row(StepCosts.Step step) {
        Timing timing = step.timing();
        return new StepRow(
                step.problem(),
                List.of(step.cells(), step.cells()),
                step.kernel().label(),
                step.threads(),
                timing.mean(),
                timing.error(),
                timing.bytes() * step.cells() * step.cells());
    }
}
