package dev.synge.benchmarks.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.synge.reports.internal.history.NightlyRun;
import dev.synge.reports.internal.history.NightlyRun.Samples;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RegressionsTest {
    private final SplittableRandom random = new SplittableRandom(4);

    private Samples samples(double code, double machine, double noise, double bytes) {
        List<Double> calibrated = random.doubles(15, 1 - noise, 1 + noise)
                .map(value -> code * value)
                .boxed()
                .toList();
        return new Samples(
                "flux", calibrated.stream().map(value -> 30 * machine * value).toList(), calibrated, bytes);
    }

    private static NightlyRun run(String machine, Samples samples) {
        return new NightlyRun(1, "20260101T000000Z", machine, List.of(), List.of(samples));
    }

    @ParameterizedTest
    @CsvSource({
        "1.00, 1.0, 0.02, false",
        "1.08, 1.0, 0.01, false",
        "1.15, 1.0, 0.02, true",
        "0.70, 1.0, 0.02, false",
        "1.00, 1.5, 0.02, false",
        "1.15, 1.0, 0.60, false",
        "1.50, 1.3, 0.10, true"
    })
    void onlyALargeAndSignificantSlowdownOfTheCodeCounts(double code, double machine, double noise, boolean regressed) {
        Regressions regressions =
                new Regressions("box", List.of(run("box", samples(1, 1, noise, 0))), Optional.empty());
        assertThat(regressions.of(samples(code, machine, noise, 0)).isEmpty()).isEqualTo(!regressed);
    }

    @Test
    void slowDriftIsCaughtByTheBaseline() {
        NightlyRun baseline = run("box", samples(1, 1, 0.01, 0));
        Regressions regressions =
                new Regressions("box", List.of(run("box", samples(1.08, 1, 0.01, 0))), Optional.of(baseline));
        assertThat(regressions.of(samples(1.16, 1, 0.01, 0)))
                .singleElement()
                .asString()
                .contains("slower than the baseline");
    }

    @Test
    void anotherMachineIsNoReference() {
        NightlyRun other = run("another box", samples(1, 1, 0.01, 0));
        Regressions regressions = new Regressions("box", List.of(other), Optional.of(other));
        assertThat(regressions.knows("flux")).isFalse();
        assertThat(regressions.of(samples(3, 1, 0.01, 99))).isEmpty();
    }

    @Test
    void anyNewAllocationCounts() {
        Regressions regressions = new Regressions("box", List.of(run("box", samples(1, 1, 0.01, 0))), Optional.empty());
        assertThat(regressions.of(samples(1, 1, 0.01, 16))).first().asString().contains("allocates 16 bytes");
    }
}
