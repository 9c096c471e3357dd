package dev.synge.benchmarks.internal.jmh;

import com.sun.management.ThreadMXBean;
import dev.synge.benchmarks.internal.workload.Settling;
import java.lang.management.ManagementFactory;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** What JMH reads after each sample, outside its time. */
@State(Scope.Thread)
@AuxCounters(AuxCounters.Type.EVENTS)
public class Probes {
    Runnable watched = () -> {};

    private final Calibration calibration = new Calibration();

    @Setup
    public void prepare() {
        Settling.await(calibration::nanoseconds, 0);
    }

    /** JMH's GC profiler would add JMH's own few kilobytes a sample, which swamp the figure when calls are few. */
    public long bytesPerCall() {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = threads.getCurrentThreadAllocatedBytes();
        watched.run();
        return threads.getCurrentThreadAllocatedBytes() - before;
    }

    public double calibrationNanos() {
        return calibration.nanoseconds();
    }
}
