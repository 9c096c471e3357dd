package dev.synge.reports.internal.history;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What one nightly run found.
 *
 * @param format the version of this record's layout
 * @param id its start in UTC, as 20261220T031500Z
 * @param machine what must be equal for times to be compared; empty until benchmarks have run
 * @param gates the gates' errors and orders
 * @param benchmarks the timings
 */
public record NightlyRun(int format, String id, String machine, List<Accuracy> gates, List<Samples> benchmarks) {
    /** The version that this code writes, and the newest that it reads. */
    public static final int FORMAT = 1;

    /** Refuses a record with a part missing. */
    public NightlyRun {
        if (format < 1 || !id.matches("\\d{8}T\\d{6}Z")) {
            throw new IllegalArgumentException("no format version or no time");
        }
        Objects.requireNonNull(machine, "machine");
        gates = List.copyOf(gates);
        benchmarks = List.copyOf(benchmarks);
    }

    /** Returns a run that has found nothing yet. */
    public static NightlyRun empty(String id) {
        return new NightlyRun(FORMAT, id, "", List.of(), List.of());
    }

    /** Returns the benchmark of the given name, if this run has it. */
    public Optional<Samples> benchmark(String name) {
        return benchmarks.stream()
                .filter(samples -> samples.name().equals(name))
                .findFirst();
    }

    /**
     * One gate's study.
     *
     * @param name the gate
     * @param error the L1 error of rho on the finest grid; null if it was not finite
     * @param order the observed order; null if there was none
     */
    public record Accuracy(
            String name, @Nullable Double error, @Nullable Double order) {
        /** Refuses a record without a name. */
        public Accuracy {
            Objects.requireNonNull(name, "name");
        }
    }

    /**
     * One benchmark.
     *
     * @param name the case
     * @param nanoseconds each sample, per interface or cell update
     * @param calibrated each sample over the calibration kernel's time just after it
     * @param bytesPerCall the allocation of one row or step
     */
    public record Samples(String name, List<Double> nanoseconds, List<Double> calibrated, double bytesPerCall) {
        /** Refuses missing samples, and any that is not positive. */
        public Samples {
            Objects.requireNonNull(name, "name");
            nanoseconds = List.copyOf(nanoseconds);
            calibrated = List.copyOf(calibrated);
            if (nanoseconds.isEmpty()
                    || calibrated.size() != nanoseconds.size()
                    || !Stream.concat(nanoseconds.stream(), calibrated.stream())
                            .allMatch(value -> value > 0 && Double.isFinite(value))) {
                throw new IllegalArgumentException("the samples of " + name + " are missing or not positive");
            }
        }

        /** Returns the median of some samples. */
        public static double median(List<Double> samples) {
            List<Double> sorted = samples.stream().sorted().toList();
            return (sorted.get((sorted.size() - 1) / 2) + sorted.get(sorted.size() / 2)) / 2;
        }
    }
}
