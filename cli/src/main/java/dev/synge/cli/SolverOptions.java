package dev.synge.cli;

import dev.synge.solver.Execution;
import dev.synge.solver.Grid;
import dev.synge.solver.Kernels;
import dev.synge.solver.Numerics;
import dev.synge.solver.flux.Scheme;
import dev.synge.verification.InputException;
import dev.synge.verification.problem.Problem;
import dev.synge.verification.problem.internal.SolverParts;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of the commands that run a scheme. */
final class SolverOptions {
    /** Below this many cell updates, scalar kernels finish before the JIT has compiled the vector ones. */
    private static final double VECTOR_BREAK_EVEN = 3e6;

    @Option(
            names = "--limiter",
            completionCandidates = CompletionCommand.LimiterNames.class,
            paramLabel = "NAME",
            order = 11,
            description = "One of ${COMPLETION-CANDIDATES} (default: the case file's, or van-leer).")
    @Nullable
    String limiter;

    @Option(
            names = "--threads",
            paramLabel = "N",
            order = 30,
            description = "Threads to use (default: all cores, shared among a machine's MPI ranks).")
    int threads = MpiLaunch.threadsPerRank(System.getenv());

    @Option(names = "--scalar", order = 31, description = "Use the scalar kernels. The results are identical.")
    boolean scalar;

    @Option(
            names = "--vector",
            order = 32,
            description = "Use the vector kernels even for a short job, or with narrow vectors.")
    boolean vector;

    Numerics numerics(Problem problem) {
        Numerics numerics = problem.settings().numerics();
        String name = limiter;
        return name == null ? numerics : numerics.with(Options.read("--limiter", () -> SolverParts.limiter(name)));
    }

    Execution execution(Problem problem, List<Grid> grids, List<Scheme> schemes, Terminal terminal) {
        if (scalar && vector) {
            throw new InputException("--scalar and --vector exclude each other");
        }
        boolean worthIt = !scalar && (vector || cellUpdates(problem, grids, schemes) > VECTOR_BREAK_EVEN);
        Kernels kernels = vector ? Kernels.vectorAtAnyWidth() : worthIt ? Kernels.fastest() : Kernels.scalar();
        if (worthIt && kernels.vectorBits() == 0) {
            Kernels.whyNoVectors().ifPresent(reason -> terminal.err().println("Using scalar kernels: " + reason + "."));
        }
        return Options.read("--threads", () -> new Execution(kernels, threads));
    }

    /** A rough count, for signals at 0.7 of the speed of light. A flux that takes all slopes integrates over momentum. */
    private static double cellUpdates(Problem problem, List<Grid> grids, List<Scheme> schemes) {
        double perScheme = grids.stream()
                .mapToDouble(
                        grid -> grid.cells() * grid.dimensions() / 2.0 * 0.7 * problem.time() / (0.4 * grid.spacing()))
                .sum();
        return perScheme
                * schemes.stream()
                        .mapToInt(scheme -> scheme.slopes() == Scheme.Slopes.ALL ? 10 : 1)
                        .sum();
    }
}
