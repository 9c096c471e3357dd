package dev.synge.verification.runner.internal;

import com.sun.management.ThreadMXBean;
import dev.synge.solver.Execution;
import dev.synge.solver.Grid;
import dev.synge.solver.Numerics;
import dev.synge.solver.Simulation;
import dev.synge.solver.flux.Schemes;
import dev.synge.verification.problem.Problem;
import java.lang.management.ManagementFactory;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;

/** Waits for the JIT. Vector kernels allocate until they are compiled, and until then are 50 times slower. */
public final class Warmup {
    /** More than a compiled time step allocates, and far less than an uncompiled one. */
    public static final long BYTES_PER_STEP = 20_000;

    private static final long PATIENCE_NANOS = 10_000_000_000L;

    private static final long CELLS_THAT_REPAY = 10_000;

    private Warmup() {}

    /**
     * Sets up a large run while a tiny one gets the vector kernels compiled. The JIT counts calls and not cells, so
     * this is quicker than warming up on the large grid, and leaves far less garbage.
     */
    public static <T> T during(Problem problem, Grid grid, Numerics numerics, Execution execution, Supplier<T> setUp) {
        boolean builtIn = Schemes.all().contains(numerics.scheme());
        if (!builtIn || execution.kernels().vectorBits() == 0 || grid.cells() < CELLS_THAT_REPAY) {
            return setUp.get();
        }
        // Whatever goes wrong in the tiny run, the real one reports it in its own terms.
        CompletableFuture<?> warm = CompletableFuture.runAsync(
                        () -> repeatUntilCompiled(steps(problem, numerics, execution)))
                .exceptionally(failure -> null);
        T result = setUp.get();
        warm.join();
        return result;
    }

    /** Returns steps of the problem on a tiny grid. */
    public static Runnable steps(Problem problem, Numerics numerics, Execution execution) {
        Grid tiny = problem.domain().dimensions() == 1
                ? problem.domain().grid(64)
                : problem.domain().grid(14, 32);
        Simulation simulation = problem.start(tiny, numerics, new Execution(execution.kernels(), 1));
        return () -> simulation.stepTowards(Double.MAX_VALUE);
    }

    /** Repeats steps until they no longer allocate. After ten seconds the real run begins anyway, and its own calls get the rest compiled. */
    public static void repeatUntilCompiled(Runnable step) {
        if (!(ManagementFactory.getThreadMXBean() instanceof ThreadMXBean threads)) {
            return;
        }
        long start = System.nanoTime();
        long before;
        do {
            before = threads.getCurrentThreadAllocatedBytes();
            step.run();
        } while (threads.getCurrentThreadAllocatedBytes() - before > BYTES_PER_STEP
                && System.nanoTime() - start < PATIENCE_NANOS);
    }
}
