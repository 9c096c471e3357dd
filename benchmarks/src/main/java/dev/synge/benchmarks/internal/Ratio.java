package dev.synge.benchmarks.internal;

import dev.synge.reports.internal.Numbers;
import java.util.List;

/**
 * A ratio of times, with its 95% interval.
 *
 * @param value the best estimate
 * @param low the lower end
 * @param high the upper end
 */
public record Ratio(double value, double low, double high) {
    /** Returns the geometric mean of ratios that were each taken within a pair, given JVM by JVM. */
    static Ratio of(List<List<Double>> forks) {
        Timing logarithms = new Timing(
                forks.stream()
                        .map(fork -> fork.stream().map(Math::log).toList())
                        .toList(),
                List.of(),
                0);
        return around(Math.exp(logarithms.mean()), logarithms.error());
    }

    /** Takes half the width of the interval of its logarithm. */
    static Ratio around(double value, double relativeError) {
        return new Ratio(value, value * Math.exp(-relativeError), value * Math.exp(relativeError));
    }

    @Override
    public String toString() {
        // The interval is wider above than below, and its lower end must keep a digit.
        double error = Math.min(low, (high - low) / 2);
        return Numbers.measured(value, error) + " (" + Numbers.measured(low, error) + " to "
                + Numbers.measured(high, error) + ")";
    }
}
