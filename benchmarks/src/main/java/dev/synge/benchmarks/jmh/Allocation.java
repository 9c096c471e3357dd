package dev.synge.benchmarks.jmh;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/**
 * The bytes that one call allocates, taken after each sample, outside its time. JMH's GC profiler would add JMH's own
 * few kilobytes a sample, which swamp the figure when a sample holds few calls.
 */
@State(Scope.Thread)
@AuxCounters(AuxCounters.Type.EVENTS)
public class Allocation {
    Runnable watched = () -> {};

    public long bytesPerCall() {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = threads.getCurrentThreadAllocatedBytes();
        watched.run();
        return threads.getCurrentThreadAllocatedBytes() - before;
    }
}
