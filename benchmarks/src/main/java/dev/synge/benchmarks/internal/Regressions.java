package dev.synge.benchmarks.internal;

import dev.synge.reports.internal.history.NightlyRun;
import dev.synge.reports.internal.history.NightlyRun.Samples;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Compares a night's benchmarks with the recent runs and the baseline of the same machine and JVM. Samples of one JVM
 * share its compiled code and are not independent, so each JVM counts once.
 */
public final class Regressions {
    private static final double SLOWER = 1.10;

    /**
     * The significance level, which is divided among a night's comparisons (Bonferroni). Several tests must agree, so
     * far fewer nights go red.
     */
    private static final double FALSE_ALARMS = 0.015;

    /** The history holds a case's samples JVM after JVM, this many of each. */
    private static final int SAMPLES_PER_JVM = Effort.FULL.iterations();

    private static final int RECENT_RUNS = 5;
    private static final int MOST_REPEATS = 7;

    /**
     * The JIT's escape analysis changes a step's allocation by a few objects. One object for each row would be far
     * more.
     */
    private static final double BOOKKEEPING_BYTES = 512;

    private final List<NightlyRun> alike;
    private final Optional<NightlyRun> baseline;
    private final double chance;
    private final Map<String, Map<String, List<Samples>>> references = new HashMap<>();
    private final List<Clock> clocks;

    /** A measure of time, raw or calibrated, with the variance between JVMs that tonight's cases show on average. */
    private record Clock(Function<Samples, List<Double>> reading, double usualVariance) {
        static Clock of(Function<Samples, List<Double>> reading, Collection<Samples> tonight) {
            return new Clock(
                    reading,
                    tonight.stream()
                            .mapToDouble(samples -> StatUtils.variance(byJvm(reading.apply(samples))))
                            .average()
                            .orElse(0));
        }

        double[] jvms(List<Samples> runs) {
            return byJvm(
                    runs.stream().flatMap(run -> reading.apply(run).stream()).toList());
        }

        double slowdown(Samples now, List<Samples> then) {
            return StatUtils.mean(jvms(List.of(now))) - StatUtils.mean(jvms(then));
        }

        /** A few JVMs may agree by luck, so the slowdown must stand out from the usual spread as well as from its own. */
        boolean isSignificant(Samples now, List<Samples> then, double chance) {
            double[] a = jvms(List.of(now));
            double[] b = jvms(then);
            int freedom = Math.max(1, a.length + b.length - 2);
            double own = ((a.length - 1) * StatUtils.variance(a) + (b.length - 1) * StatUtils.variance(b)) / freedom;
            double scaled = slowdown(now, then) / Math.sqrt(1.0 / a.length + 1.0 / b.length);
            return scaled > -new TDistribution(null, freedom).inverseCumulativeProbability(chance) * Math.sqrt(own)
                    && scaled
                            > -new NormalDistribution(null, 0, 1).inverseCumulativeProbability(chance)
                                    * Math.sqrt(usualVariance);
        }

        private static double[] byJvm(List<Double> samples) {
            return IntStream.iterate(0, from -> from < samples.size(), from -> from + SAMPLES_PER_JVM)
                    .mapToDouble(from -> Math.log(
                            Samples.median(samples.subList(from, Math.min(samples.size(), from + SAMPLES_PER_JVM)))))
                    .toArray();
        }
    }

    /** Takes the earlier runs, oldest first, of which it uses those of the given machine, and all of tonight's cases. */
    public Regressions(
            String machine, List<NightlyRun> earlier, Optional<NightlyRun> baseline, Collection<Samples> tonight) {
        alike = earlier.stream().filter(run -> run.machine().equals(machine)).toList();
        this.baseline = baseline.filter(run -> run.machine().equals(machine));
        chance = FALSE_ALARMS / (2 * Math.max(1, tonight.size()));
        // The raw and the calibrated time must both show the slowdown. A slow machine raises only the time, and a fast
        // calibration raises only the ratio.
        clocks = List.of(Clock.of(Samples::nanoseconds, tonight), Clock.of(Samples::calibrated, tonight));
    }

    /** Returns whether there is anything to compare a benchmark with. */
    public boolean knows(String name) {
        return !references(name).isEmpty();
    }

    /** Measures a case in further JVMs while it looks slower or allocates more, and returns all that was measured. */
    public Samples settled(Samples first, Supplier<Optional<Samples>> again) {
        Samples all = first;
        for (int repeat = 0; repeat < MOST_REPEATS && looksWorse(all); repeat++) {
            Optional<Samples> next = again.get();
            if (next.isEmpty()) {
                break;
            }
            Samples more = next.get();
            all = new Samples(
                    all.name(),
                    Stream.concat(all.nanoseconds().stream(), more.nanoseconds().stream())
                            .toList(),
                    Stream.concat(all.calibrated().stream(), more.calibrated().stream())
                            .toList(),
                    Math.min(all.bytesPerCall(), more.bytesPerCall()));
        }
        return all;
    }

    /** Returns each way in which a benchmark has regressed, in words. */
    public List<String> of(Samples now) {
        List<String> findings = new ArrayList<>();
        references(now.name()).forEach((which, then) -> {
            if (looksSlower(now, then) && clocks.stream().allMatch(clock -> clock.isSignificant(now, then, chance))) {
                findings.add(String.format(
                        Locale.ROOT,
                        "%s is %.0f%% slower than %s, at %.1f ns, where the limit is 10%%",
                        now.name(),
                        100 * Math.expm1(clocks.get(0).slowdown(now, then)),
                        which,
                        Samples.median(now.nanoseconds())));
            }
            double bytes = then.get(then.size() - 1).bytesPerCall();
            if (allocatesMore(now, then)) {
                findings.add(String.format(
                        Locale.ROOT,
                        "%s allocates %.0f bytes a call, against %.0f in %s",
                        now.name(),
                        now.bytesPerCall(),
                        bytes,
                        which));
            }
        });
        return findings;
    }

    private boolean looksWorse(Samples now) {
        return references(now.name()).values().stream()
                .anyMatch(then -> looksSlower(now, then) || allocatesMore(now, then));
    }

    private boolean looksSlower(Samples now, List<Samples> then) {
        return clocks.stream().allMatch(clock -> clock.slowdown(now, then) > Math.log(SLOWER));
    }

    private static boolean allocatesMore(Samples now, List<Samples> then) {
        double bytes = then.get(then.size() - 1).bytesPerCall();
        return now.bytesPerCall() > bytes + (bytes > 0 ? BOOKKEEPING_BYTES : 0);
    }

    private Map<String, List<Samples>> references(String name) {
        return references.computeIfAbsent(name, this::findReferences);
    }

    /** Runs from before an accepted baseline no longer count. A case that is newer than it takes its first run as one. */
    private Map<String, List<Samples>> findReferences(String name) {
        String since = baseline.map(NightlyRun::id).orElse("");
        List<Samples> past = alike.stream()
                .filter(run -> run.id().compareTo(since) >= 0)
                .flatMap(run -> run.benchmark(name).stream())
                .toList();
        Map<String, List<Samples>> found = new LinkedHashMap<>();
        if (!past.isEmpty()) {
            found.put("the recent runs", past.subList(Math.max(0, past.size() - RECENT_RUNS), past.size()));
        }
        baseline.flatMap(run -> run.benchmark(name))
                .or(() -> past.stream().findFirst())
                .ifPresent(kept -> found.put("the baseline", List.of(kept)));
        return found;
    }
}
