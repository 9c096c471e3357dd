package dev.synge.benchmarks.internal;

import dev.synge.reports.internal.history.NightlyRun;
import dev.synge.reports.internal.history.NightlyRun.Samples;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.stat.inference.MannWhitneyUTest;

/** Compares a benchmark with the last run and the baseline of the same machine and JVM. */
public final class Regressions {
    private static final double SLOWER = 1.10;
    private static final double SIGNIFICANCE = 0.01;

    /** A step's few bookkeeping objects come and go with the JIT's escape analysis; one object a row is far more. */
    private static final double BOOKKEEPING_BYTES = 512;

    private final List<NightlyRun> alike;
    private final Optional<NightlyRun> baseline;

    /** Takes the earlier runs, oldest first, of which it uses those of the given machine. */
    public Regressions(String machine, List<NightlyRun> earlier, Optional<NightlyRun> baseline) {
        alike = earlier.stream().filter(run -> run.machine().equals(machine)).toList();
        this.baseline = baseline.filter(run -> run.machine().equals(machine));
    }

    /** Returns whether there is anything to compare a benchmark with. */
    public boolean knows(String name) {
        return !references(name).isEmpty();
    }

    /** Returns each way in which a benchmark has regressed, in words. */
    public List<String> of(Samples now) {
        List<String> findings = new ArrayList<>();
        references(now.name()).forEach((which, then) -> {
            // A slow night raises the time but not the ratio; a lucky calibration raises the ratio but not the time.
            if (isSlower(now.nanoseconds(), then.nanoseconds()) && isSlower(now.calibrated(), then.calibrated())) {
                findings.add(String.format(
                        Locale.ROOT,
                        "%s is %.0f%% slower than %s: %.1f ns against %.1f ns, where the limit is 10%%",
                        now.name(),
                        100 * (Samples.median(now.nanoseconds()) / Samples.median(then.nanoseconds()) - 1),
                        which,
                        Samples.median(now.nanoseconds()),
                        Samples.median(then.nanoseconds())));
            }
            if (now.bytesPerCall() > then.bytesPerCall() + (then.bytesPerCall() > 0 ? BOOKKEEPING_BYTES : 0)) {
                findings.add(String.format(
                        Locale.ROOT,
                        "%s allocates %.0f bytes a call, against %.0f in %s",
                        now.name(),
                        now.bytesPerCall(),
                        then.bytesPerCall(),
                        which));
            }
        });
        return findings;
    }

    /** A case that is newer than the baseline takes its first run as one. */
    private Map<String, Samples> references(String name) {
        List<Samples> past =
                alike.stream().flatMap(run -> run.benchmark(name).stream()).toList();
        Map<String, Samples> references = new LinkedHashMap<>();
        past.stream().reduce((older, newer) -> newer).ifPresent(last -> references.put("the last run", last));
        baseline.flatMap(run -> run.benchmark(name))
                .or(() -> past.stream().findFirst())
                .ifPresent(kept -> references.put("the baseline", kept));
        return references;
    }

    private static boolean isSlower(List<Double> now, List<Double> then) {
        return Samples.median(now) > SLOWER * Samples.median(then)
                && new MannWhitneyUTest().mannWhitneyUTest(array(now), array(then)) < SIGNIFICANCE;
    }

    private static double[] array(List<Double> samples) {
        return samples.stream().mapToDouble(Double::doubleValue).toArray();
    }
}
