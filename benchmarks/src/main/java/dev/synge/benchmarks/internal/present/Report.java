package dev.synge.benchmarks.internal.present;

import dev.synge.benchmarks.internal.Effort;
import dev.synge.benchmarks.internal.Machine;
import dev.synge.benchmarks.internal.Timing;
import dev.synge.reports.internal.Numbers;
import java.util.List;

/** Measurements, for the terminal and as a page. */
public interface Report {
    /** Returns what the terminal shows. */
    String text();

    /** Returns the page. */
    String html();

    /** Returns where and how times were measured, as a sentence. */
    static String method(Machine machine, Effort effort, List<String> unsettled) {
        return "Measured by JMH on " + machine.description() + ": " + effort.description() + ". Intervals are 95%."
                + leftOut(unsettled);
    }

    /** Returns a further sentence that names the unsettled cases, if there are any. */
    static String leftOut(List<String> unsettled) {
        return unsettled.isEmpty()
                ? ""
                : " These cases did not settle, and are left out: " + String.join("; ", unsettled) + ".";
    }

    /** Returns a time with its error. */
    static String time(Timing timing) {
        double error = timing.error();
        return Numbers.measured(timing.mean(), error) + " +- " + Numbers.measured(error, error);
    }
}
