package dev.synge.benchmarks.internal;

import dev.synge.reports.internal.Numbers;
import dev.synge.reports.internal.history.NightlyRun;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;

/**
 * What JMH measured for one case, per interface or per cell update.
 *
 * @param forks the nanoseconds of each sample, fork by fork
 * @param calibration the nanoseconds of the calibration kernel after each sample
 * @param bytes the allocation
 */
public record Timing(List<List<Double>> forks, List<Double> calibration, double bytes) {
    /** Returns what the history keeps of it. */
    public NightlyRun.Samples forHistory(JmhCase what) {
        double[] samples = samples();
        return new NightlyRun.Samples(
                what.name(),
                Arrays.stream(samples).mapToObj(Timing::rounded).toList(),
                IntStream.range(0, samples.length)
                        .mapToObj(k -> rounded(samples[k] / calibration.get(k)))
                        .toList(),
                (double) Math.round(bytes * what.units()));
    }

    private static Double rounded(double value) {
        return Double.valueOf(Numbers.significant(value, 5));
    }
    /** Returns whether no JVM, and not the calibration beside it, was still getting faster. */
    boolean isSteady() {
        int each = forks.get(0).size();
        return forks.stream().allMatch(Timing::isSteady)
                && IntStream.range(0, calibration.size() / each)
                        .allMatch(fork -> isSteady(calibration.subList(fork * each, (fork + 1) * each)));
    }

    static boolean isSteady(List<Double> samples) {
        return samples.get(0) <= 2 * samples.get(samples.size() - 1);
    }

    /** Returns all samples. */
    public double[] samples() {
        return forks.stream()
                .flatMap(List::stream)
                .mapToDouble(Double::doubleValue)
                .toArray();
    }

    /** Returns the mean time in nanoseconds. */
    public double mean() {
        return StatUtils.mean(samples());
    }

    /** Returns half the width of the mean's 95% interval. Samples of one fork are not independent, so forks count. */
    public double error() {
        double[] independent = forks.size() == 1
                ? samples()
                : forks.stream()
                        .mapToDouble(fork -> fork.stream().collect(Collectors.averagingDouble(sample -> sample)))
                        .toArray();
        int count = independent.length;
        return count < 2
                ? Double.NaN
                : new TDistribution(count - 1).inverseCumulativeProbability(0.975)
                        * Math.sqrt(StatUtils.variance(independent) / count);
    }

    /** Returns how many times longer this takes than {@code other}. */
    public Ratio over(Timing other) {
        return Ratio.around(mean() / other.mean(), Math.hypot(error() / mean(), other.error() / other.mean()));
    }
}
