package dev.synge.cli;

import dev.synge.verification.InputException;
import dev.synge.verification.problem.Gate;
import dev.synge.verification.problem.Problem;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that set a gate. */
final class GateOptions {
    @Option(
            names = "--min-order",
            paramLabel = "P",
            order = 40,
            description = "The least fitted order of rho's L1 error.")
    @Nullable
    Double minOrder;

    @Option(
            names = "--max-error",
            paramLabel = "E",
            order = 41,
            description = "The largest L1 error of rho on the finest grid.")
    @Nullable
    Double maxError;

    Gate gate(Problem problem) {
        Gate stated = problem.settings().gate();
        Gate ordered = minOrder == null ? stated : stated.withMinOrder(minOrder);
        Double error = maxError;
        return error == null ? ordered : Options.read("--max-error", () -> ordered.withMaxError(error));
    }

    /** An order that was asked for must not pass unmeasured. */
    void requireEnoughGrids(Problem problem, int grids) {
        if (minOrder != null && grids < 3 && (grids < 2 || problem.whyNotExact().isPresent())) {
            throw new InputException("--min-order needs at least two grids, and three without an exact solution");
        }
    }
}
