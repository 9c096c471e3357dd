package dev.synge.benchmarks.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.synge.reports.internal.history.NightlyRun;
import dev.synge.reports.internal.history.NightlyRun.Samples;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RegressionsTest {
    private static final int CASES = 150;
    private static final int NIGHTS = 1000;

    private final SplittableRandom random = new SplittableRandom(4);

    /** Three JVMs, each with a speed of its own, and five samples that scatter by 2% about it. */
    private Samples samples(String name, double code, double machine, double spread, double bytes) {
        List<Double> calibrated = new ArrayList<>();
        for (int jvm = 0; jvm < 3; jvm++) {
            double speed = code * Math.exp(spread * random.nextGaussian());
            IntStream.range(0, 5).forEach(sample -> calibrated.add(speed * Math.exp(0.02 * random.nextGaussian())));
        }
        return new Samples(
                name, calibrated.stream().map(value -> 30 * machine * value).toList(), calibrated, bytes);
    }

    private Samples samples(double code, double bytes) {
        return samples("flux", code, 1, 0.01, bytes);
    }

    private static NightlyRun run(String machine, List<Samples> samples) {
        return new NightlyRun(1, "20260101T000000Z", machine, List.of(), samples);
    }

    private static List<String> findings(List<NightlyRun> earlier, Optional<NightlyRun> baseline, Samples now) {
        return new Regressions("box", earlier, baseline, List.of(now)).of(now);
    }

    /** Simulates a history and one more night, in which only the first case's code may have changed. */
    private boolean goesRed(int earlierNights, IntToDoubleFunction spread, double slowdown) {
        List<NightlyRun> earlier = IntStream.range(0, earlierNights)
                .mapToObj(night -> run("box", night(spread, 1)))
                .toList();
        List<Samples> tonight = night(spread, slowdown);
        Regressions regressions = new Regressions("box", earlier, Optional.of(earlier.get(0)), tonight);
        return IntStream.range(0, slowdown > 1 ? 1 : CASES)
                .mapToObj(k -> regressions.settled(
                        tonight.get(k),
                        () -> Optional.of(samples("case " + k, slowdown, 1, spread.applyAsDouble(k), 0))))
                .anyMatch(settled -> !regressions.of(settled).isEmpty());
    }

    private List<Samples> night(IntToDoubleFunction spread, double slowdown) {
        return IntStream.range(0, CASES)
                .mapToObj(k -> samples("case " + k, k == 0 ? slowdown : 1, 1, spread.applyAsDouble(k), 0))
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"1, 0.08, 0.08", "3, 0.06, 0.06", "3, 0.08, 0.08", "3, 0.02, 0.08"})
    @EnabledIfSystemProperty(named = "synge.nightly", matches = "true")
    void underOneNightInAHundredGoesRedOnUnchangedCode(int earlierNights, double least, double most) {
        long red = IntStream.range(0, NIGHTS)
                .filter(night -> goesRed(earlierNights, k -> least + (most - least) * k / (CASES - 1), 1))
                .count();
        assertThat((double) red / NIGHTS).isLessThan(0.01);
    }

    @ParameterizedTest
    @CsvSource({"1, 0.03", "3, 0.06", "3, 0.08"})
    @EnabledIfSystemProperty(named = "synge.nightly", matches = "true")
    void aQuarterSlowerIsCaughtNineTimesInTen(int earlierNights, double spread) {
        long red = IntStream.range(0, NIGHTS)
                .filter(night -> goesRed(earlierNights, k -> spread, 1.25))
                .count();
        assertThat((double) red / NIGHTS).isGreaterThan(0.9);
    }

    @ParameterizedTest
    @CsvSource({
        "1.00, 1.0, false",
        "1.07, 1.0, false",
        "1.15, 1.0, true",
        "0.70, 1.0, false",
        "1.00, 1.5, false",
        "1.50, 1.3, true"
    })
    void onlyALargeSlowdownOfTheCodeCounts(double code, double machine, boolean regressed) {
        assertThat(findings(
                                List.of(run("box", List.of(samples(1, 0)))),
                                Optional.empty(),
                                samples("flux", code, machine, 0.01, 0))
                        .isEmpty())
                .isEqualTo(!regressed);
    }

    @Test
    void aSuspectKeepsAllThatWasMeasured() {
        Samples first = samples(1.3, 0);
        Regressions regressions =
                new Regressions("box", List.of(run("box", List.of(samples(1, 0)))), Optional.empty(), List.of(first));
        assertThat(regressions
                        .settled(first, () -> Optional.of(samples(0.8, 0)))
                        .nanoseconds())
                .hasSize(30)
                .startsWith(first.nanoseconds().toArray(Double[]::new));
    }

    @Test
    void slowDriftIsCaughtByTheBaseline() {
        assertThat(findings(
                        List.of(run("box", List.of(samples(1.08, 0)))),
                        Optional.of(run("box", List.of(samples(1, 0)))),
                        samples(1.16, 0)))
                .singleElement()
                .asString()
                .contains("slower than the baseline");
    }

    @Test
    void anotherMachineIsNoReference() {
        NightlyRun other = run("another box", List.of(samples(1, 0)));
        assertThat(new Regressions("box", List.of(other), Optional.of(other), List.of()).knows("flux"))
                .isFalse();
        assertThat(findings(List.of(other), Optional.of(other), samples(3, 99))).isEmpty();
    }

    @Test
    void anyNewAllocationCounts() {
        assertThat(findings(List.of(run("box", List.of(samples(1, 0)))), Optional.empty(), samples(1, 16)))
                .first()
                .asString()
                .contains("allocates 16 bytes");
    }
}
