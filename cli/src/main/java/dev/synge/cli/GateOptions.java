package dev.synge.cli;

import dev.synge.verification.InputException;
import dev.synge.verification.problem.Gate;
import dev.synge.verification.problem.Problem;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that set a gate. */
final class GateOptions {
    @Option(
            names = "--min-order",
            paramLabel = "P",
            order = 40,
            description = "The minimum observed order of rho's L1 error.")
    @Nullable
    Double minOrder;

    @Option(
            names = "--max-error",
            paramLabel = "E",
            order = 41,
            description = "The largest L1 error of rho on the finest grid.")
    @Nullable
    Double maxError;

    @Option(
            names = "--order",
            paramLabel = "N",
            order = 39,
            description = "The code's design order; sets limits that suit it, the problem and the grids.")
    @Nullable
    Double designOrder;

    @Option(
            names = "--max-imbalance",
            paramLabel = "I",
            order = 42,
            description = "The largest relative conservation error of mass, momentum and energy.")
    @Nullable
    Double maxImbalance;

    Gate gate(Problem problem) {
        Gate gate = with(problem.settings().gate(), "--order", designOrder, Gate::withDesignOrder);
        gate = with(gate, "--min-order", minOrder, Gate::withMinOrder);
        gate = with(gate, "--max-error", maxError, Gate::withMaxError);
        return with(gate, "--max-imbalance", maxImbalance, Gate::withMaxImbalance);
    }

    private static Gate with(Gate gate, String option, @Nullable Double value, BiFunction<Gate, Double, Gate> change) {
        return value == null ? gate : Options.read(option, () -> change.apply(gate, value));
    }

    /** An order that was asked for must not pass unmeasured. */
    void requireEnoughGrids(Problem problem, int grids) {
        if (minOrder != null && grids < 3 && (grids < 2 || problem.whyNotExact().isPresent())) {
            throw new InputException("--min-order needs at least two grids, and three without an exact solution");
        }
    }
}
