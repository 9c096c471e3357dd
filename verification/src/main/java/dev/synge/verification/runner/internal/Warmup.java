package dev.synge.verification.runner.internal;

import com.sun.management.ThreadMXBean;
import dev.synge.solver.Execution;
import dev.synge.solver.Grid;
import dev.synge.solver.Numerics;
import dev.synge.solver.Simulation;
import dev.synge.solver.flux.Schemes;
import dev.synge.verification.problem.Problem;
import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;

/** Waits for the JIT. Vector kernels allocate until they are compiled, and until then are 50 times slower. */
public final class Warmup {
    /** More than a compiled time step allocates, and far less than an uncompiled one. */
    public static final long BYTES_PER_STEP = 20_000;

    private static final long PATIENCE_NANOS = 10_000_000_000L;
    private static final long QUIET_NANOS = 100_000_000L;
    private static final long TRIVIAL_MILLIS = 10;
    private static final long CELLS_THAT_REPAY = 10_000;

    private Warmup() {}

    /**
     * Repeats work on this thread until it has allocated at most {@code bytes} a time, with the JIT idle, for 0.1 s.
     * Gives up after 10 s, since some work allocates by nature.
     */
    public static void repeatUntilCompiled(Runnable work, long bytes) {
        repeat(work, bytes, QUIET_NANOS);
    }

    /**
     * Sets up a large run while a tiny one gets the vector kernels compiled. The JIT needs calls, not cells, so that is
     * quicker than starting cold, and leaves far less garbage.
     */
    public static <T> T during(Problem problem, Grid grid, Numerics numerics, Execution execution, Supplier<T> setUp) {
        boolean builtIn = Schemes.all().contains(numerics.scheme());
        if (!builtIn || execution.kernels().vectorBits() == 0 || grid.cells() < CELLS_THAT_REPAY) {
            return setUp.get();
        }
        // Whatever goes wrong in the tiny run, the real one reports it in its own terms.
        CompletableFuture<?> warm = CompletableFuture.runAsync(
                        () -> repeat(steps(problem, numerics, execution), BYTES_PER_STEP, 0))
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

    private static void repeat(Runnable work, long bytes, long quietNanos) {
        if (!(ManagementFactory.getThreadMXBean() instanceof ThreadMXBean threads)) {
            return;
        }
        CompilationMXBean jit = ManagementFactory.getCompilationMXBean();
        long start = System.nanoTime();
        long quietSince = start;
        long compiling = 0;
        for (long now = start; now - quietSince <= quietNanos && now - start < PATIENCE_NANOS; ) {
            long before = threads.getCurrentThreadAllocatedBytes();
            work.run();
            boolean allocated = threads.getCurrentThreadAllocatedBytes() - before > bytes;
            long compiled = jit == null || quietNanos == 0 ? 0 : jit.getTotalCompilationTime();
            now = System.nanoTime();
            if (allocated || compiled > compiling + TRIVIAL_MILLIS) {
                quietSince = now;
                compiling = compiled;
            }
        }
    }
}
