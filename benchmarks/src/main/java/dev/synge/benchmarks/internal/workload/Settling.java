package dev.synge.benchmarks.internal.workload;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import javax.management.JMException;
import javax.management.ObjectName;

/** Repeats work until there is evidence that the JIT has finished with it. */
public final class Settling {
    /** How the complaint about work that never settles begins. It must be recognised in another JVM. */
    public static final String UNSETTLED = "The times did not settle";

    private static final Duration BOUND = Duration.ofSeconds(90);
    private static final long SLICE_NANOS = 40_000_000;
    private static final int QUIET_SLICES = 8;

    /** The best of the later slices may be this fraction of the best of the earlier ones. */
    private static final double LEVEL = 0.95;

    /**
     * HotSpot has asked for its best code long before so many calls, so any allocation that remains is part of the work
     * itself.
     */
    private static final long AMPLE_CALLS = 40_000;

    private Settling() {}

    /**
     * Returns once the compiler has nothing of Synge's to do, the work allocates at most {@code bytes} a call, and its time has stopped falling.
     * Vector kernels allocate until they are compiled, even while the compiler is idle and waits for more calls.
     *
     * @throws IllegalStateException if that does not happen within a bound
     */
    public static void await(Runnable work, long bytes) {
        await(work, bytes, BOUND);
    }

    /** Does the same, and returns whether that happened within the bound. */
    static boolean settles(Runnable work, long bytes) {
        return settles(work, bytes, BOUND);
    }

    static void await(Runnable work, long bytes, Duration bound) {
        if (!settles(work, bytes, bound)) {
            throw new IllegalStateException(UNSETTLED + " within " + bound.toSeconds() + " s");
        }
    }

    private static boolean settles(Runnable work, long bytes, Duration bound) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        List<Double> quiet = new ArrayList<>();
        long allCalls = 0;
        for (long began = System.nanoTime(); !isLevel(quiet); ) {
            if (System.nanoTime() - began > bound.toNanos()) {
                return false;
            }
            // The thread's own processor time does not depend on what else runs on its core.
            long start = threads.getCurrentThreadCpuTime();
            long allocated = threads.getCurrentThreadAllocatedBytes();
            long calls = 0;
            do {
                work.run();
                calls++;
            } while (threads.getCurrentThreadCpuTime() - start < SLICE_NANOS);
            boolean boxes = (threads.getCurrentThreadAllocatedBytes() - allocated) / calls > bytes;
            quiet.add((double) (threads.getCurrentThreadCpuTime() - start) / calls);
            allCalls += calls;
            if ((boxes && allCalls < AMPLE_CALLS) || isCompiling()) {
                quiet.clear();
            }
        }
        return true;
    }

    static boolean isLevel(List<Double> times) {
        int count = times.size();
        return count >= QUIET_SLICES
                && Collections.min(times.subList(count - QUIET_SLICES / 2, count))
                        >= LEVEL * Collections.min(times.subList(count - QUIET_SLICES, count - QUIET_SLICES / 2));
    }

    /** The JVM's total time of compilation grows only when a method is done, so it cannot tell a long compilation from none. */
    private static boolean isCompiling() {
        try {
            return ManagementFactory.getPlatformMBeanServer()
                    .invoke(
                            new ObjectName("com.sun.management:type=DiagnosticCommand"),
                            "compilerQueue",
                            new Object[] {null},
                            new String[] {String[].class.getName()})
                    .toString()
                    .contains("dev.synge");
        } catch (JMException notHotSpot) {
            return false;
        }
    }
}
