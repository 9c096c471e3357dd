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

    /** Returns the decimals of a number whose last digit is of the size of its error, or down to a thirtieth of it. */
    public static int decimals(double error) {
        return error > 0 ? Math.max(0, (int) Math.ceil(-Math.log10(error / 3))) : 2;
    }

    @Override
    public String toString() {
        int decimals = decimals((high - low) / 2);
        return Numbers.fixed(value, decimals) + " (" + Numbers.fixed(low, decimals) + " to "
                + Numbers.fixed(high, decimals) + ")";
    }
}
