package dev.synge.benchmarks.internal;

import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * The full BGK scheme and sBGK, timed in turns.
 *
 * @param forks the samples, fork by fork
 */
public record PairedTiming(List<List<Sample>> forks) {
    /**
     * The mean of some pairs of turns.
     *
     * @param full BGK's nanoseconds for one face or cell
     * @param simple sBGK's
     */
    public record Sample(double full, double simple) {}

    /** Returns BGK's geometric mean time. The two means are in the ratio of {@link #ratio}. */
    public double full() {
        return Math.exp(logarithms(Sample::full).mean());
    }

    /** Returns sBGK's geometric mean time. */
    public double simple() {
        return Math.exp(logarithms(Sample::simple).mean());
    }

    /** Returns BGK's time over sBGK's, taken within each sample. */
    public Timing.Ratio ratio() {
        Timing logarithms = logarithms(sample -> sample.full() / sample.simple());
        double value = Math.exp(logarithms.mean());
        double spread = Math.exp(logarithms.error());
        return new Timing.Ratio(value, value / spread, value * spread);
    }

    private Timing logarithms(ToDoubleFunction<Sample> of) {
        return new Timing(
                forks.stream()
                        .map(fork -> fork.stream()
                                .map(sample -> Math.log(of.applyAsDouble(sample)))
                                .toList())
                        .toList(),
                List.of(),
                0);
    }
}
