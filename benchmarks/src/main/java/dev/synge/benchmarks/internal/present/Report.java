package dev.synge.benchmarks.internal.present;

import dev.synge.benchmarks.internal.Effort;
import dev.synge.benchmarks.internal.Machine;
import dev.synge.benchmarks.internal.Ratio;
import dev.synge.benchmarks.internal.Timing;
import dev.synge.reports.internal.Numbers;

/** Measurements, for the terminal and as a page. */
public interface Report {
    /** Returns what the terminal shows. */
    String text();

    /** Returns the page. */
    String html();

    /** Returns where and how times were measured, as a sentence. */
    static String method(Machine machine, Effort effort) {
        return "Measured by JMH on " + machine.description() + ": " + effort.description() + ". Intervals are 95%.";
    }

    /** Returns a time with its error. */
    static String time(Timing timing) {
        int decimals = Ratio.decimals(timing.error());
        return Numbers.fixed(timing.mean(), decimals) + " +- " + Numbers.fixed(timing.error(), decimals);
    }
}
