package dev.synge.benchmarks.present;

import dev.synge.benchmarks.Effort;
import dev.synge.benchmarks.Machine;
import dev.synge.benchmarks.Timing;
import dev.synge.reports.Numbers;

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
        return Numbers.fixed(timing.mean(), 1) + " +- " + Numbers.fixed(timing.error(), 1);
    }
}
