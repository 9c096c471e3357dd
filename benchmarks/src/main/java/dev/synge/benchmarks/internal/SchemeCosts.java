package dev.synge.benchmarks.internal;

import dev.synge.benchmarks.internal.workload.Race;
import dev.synge.solver.flux.Scheme;
import dev.synge.solver.flux.Schemes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * What each scheme takes to reach an error.
 *
 * @param machine where it was measured
 * @param rounds how often each run was timed
 * @param results one for each problem on which all schemes settled
 * @param unsettled the cases that did not; their problems are left out
 */
public record SchemeCosts(Machine machine, int rounds, List<Result> results, List<String> unsettled) {
    /**
     * One scheme on one problem.
     *
     * @param scheme its name
     * @param errors the L1 error of rho on each grid
     * @param rounds the seconds on each grid, round by round
     */
    public record Entry(String scheme, List<Double> errors, List<List<Double>> rounds) {
        /** Returns the geometric mean of the seconds on one grid. */
        public double seconds(int grid) {
            return StatUtils.geometricMean(
                    rounds.stream().mapToDouble(round -> round.get(grid)).toArray());
        }

        /** Returns the geometric mean of the seconds to an error; NaN if no two grids enclose it. */
        public double secondsTo(double error) {
            return StatUtils.geometricMean(rounds.stream()
                    .mapToDouble(round -> secondsTo(error, round))
                    .toArray());
        }

        /** Between two grids, the time is a power of the error. */
        private double secondsTo(double error, List<Double> seconds) {
            for (int fine = 1; fine < errors.size(); fine++) {
                double above = errors.get(fine - 1);
                if (errors.get(fine) <= error && error < above) {
                    double share = Math.log(error / above) / Math.log(errors.get(fine) / above);
                    return seconds.get(fine - 1) * Math.pow(seconds.get(fine) / seconds.get(fine - 1), share);
                }
            }
            return Double.NaN;
        }
    }

    /**
     * All schemes on one problem.
     *
     * @param race the problem and its grids
     * @param entries the schemes, of which the first is the yardstick
     */
    public record Result(Race race, List<Entry> entries) {
        /** Returns the smallest error that every scheme reaches. */
        public double commonError() {
            return entries.stream()
                    .mapToDouble(entry -> Collections.min(entry.errors()))
                    .max()
                    .orElseThrow();
        }

        /** Returns a scheme's time to that error over the first scheme's, taken within each round. */
        public Ratio relativeTime(Entry entry) {
            Entry first = entries.get(0);
            double error = commonError();
            return Ratio.of(List.of(IntStream.range(0, entry.rounds().size())
                    .mapToObj(round -> entry.secondsTo(error, entry.rounds().get(round))
                            / first.secondsTo(error, first.rounds().get(round)))
                    .toList()));
        }
    }

    /** Measures all schemes on all problems; if quick, in fewer rounds and without the finest grids. */
    public static SchemeCosts measure(boolean quick, Consumer<String> progress) {
        return measure(
                Race.ALL.stream().map(race -> quick ? race.shortened() : race).toList(),
                quick ? 3 : 5,
                Race::warmUp,
                progress);
    }

    static SchemeCosts measure(
            List<Race> races, int rounds, BiPredicate<Race, Scheme> warmUp, Consumer<String> progress) {
        List<Result> results = new ArrayList<>();
        List<String> unsettled = new ArrayList<>();
        for (Race race : races) {
            progress.accept(race.name() + ", warming up");
            Schemes.all().stream()
                    .filter(scheme -> !warmUp.test(race, scheme))
                    .findFirst()
                    .ifPresentOrElse(
                            scheme -> unsettled.add(scheme.name() + " on " + race.name()),
                            () -> results.add(measure(race, rounds, progress)));
        }
        return new SchemeCosts(Machine.here(), rounds, results, unsettled);
    }

    /** The schemes take turns on each grid, so that a drift of the machine's speed affects them all alike. */
    private static Result measure(Race race, int rounds, Consumer<String> progress) {
        List<Scheme> schemes = Schemes.all();
        List<Entry> entries = new ArrayList<>();
        for (Scheme scheme : schemes) {
            progress.accept(race.name() + ", the errors of " + scheme.name());

            entries.add(new Entry(scheme.name(), race.errors(scheme), new ArrayList<>()));
        }
        for (int round = 0; round < rounds; round++) {
            progress.accept(race.name() + ", round " + (round + 1) + " of " + rounds);
            entries.forEach(entry -> entry.rounds().add(new ArrayList<>()));
            for (int cells : race.cells()) {
                for (int k = 0; k < schemes.size(); k++) {
                    entries.get(k).rounds().get(round).add(race.seconds(schemes.get(k), cells));
                }
            }
        }
        return new Result(race, entries);
    }
}
