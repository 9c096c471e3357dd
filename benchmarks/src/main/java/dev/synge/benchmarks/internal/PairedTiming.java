package dev.synge.benchmarks.internal;

import java.util.List;
import java.util.function.Function;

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
        return geometricMean(Sample::full).value();
    }

    /** Returns sBGK's geometric mean time. */
    public double simple() {
        return geometricMean(Sample::simple).value();
    }

    /** Returns BGK's time over sBGK's, taken within each sample. */
    public Ratio ratio() {
        return geometricMean(sample -> sample.full() / sample.simple());
    }

    boolean isSteady() {
        return forks.stream()
                .allMatch(fork -> Timing.isSteady(
                                fork.stream().map(Sample::full).toList())
                        && Timing.isSteady(fork.stream().map(Sample::simple).toList()));
    }

    private Ratio geometricMean(Function<Sample, Double> of) {
        return Ratio.of(
                forks.stream().map(fork -> fork.stream().map(of).toList()).toList());
    }
}
