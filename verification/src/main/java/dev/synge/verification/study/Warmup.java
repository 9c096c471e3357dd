package dev.synge.verification.study;

import com.sun.management.ThreadMXBean;
import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;

/** Waits for the JIT. Vector kernels allocate until they are compiled, and until then are 50 times slower. */
public final class Warmup {
    /** More than a compiled time step allocates, and far less than an uncompiled one. */
    public static final long BYTES_PER_STEP = 20_000;

    private static final long PATIENCE_NANOS = 15_000_000_000L;
    private static final long QUIET_NANOS = 100_000_000L;
    private static final long TRIVIAL_MILLIS = 10;

    private Warmup() {}

    /**
     * Repeats work on this thread until it has allocated at most {@code bytes} a time, with the JIT idle, for 0.1 s. Gives up after 15 s,
     * since some work allocates by nature.
     */
    public static void repeatUntilCompiled(Runnable work, long bytes) {
        if (!(ManagementFactory.getThreadMXBean() instanceof ThreadMXBean threads)) {
            return;
        }
        CompilationMXBean jit = ManagementFactory.getCompilationMXBean();
        long start = System.nanoTime();
        long quietSince = start;
        long compiling = 0;
        for (long now = start; now - quietSince < QUIET_NANOS && now - start < PATIENCE_NANOS; ) {
            long before = threads.getCurrentThreadAllocatedBytes();
            work.run();
            boolean allocated = threads.getCurrentThreadAllocatedBytes() - before > bytes;
            long compiled = jit == null ? 0 : jit.getTotalCompilationTime();
            now = System.nanoTime();
            if (allocated || compiled > compiling + TRIVIAL_MILLIS) {
                quietSince = now;
                compiling = compiled;
            }
        }
    }
}
