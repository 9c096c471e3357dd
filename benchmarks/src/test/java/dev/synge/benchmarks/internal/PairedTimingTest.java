package dev.synge.benchmarks.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.synge.benchmarks.internal.PairedTiming.Sample;
import dev.synge.benchmarks.internal.workload.FaceSource;
import dev.synge.solver.Kernels;
import dev.synge.solver.flux.Faces;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PairedTimingTest {
    @Test
    void theMachinesSpeedCancelsAndTheJvmsAreTheSample() {
        Ratio ratio = new PairedTiming(List.of(
                        List.of(new Sample(20, 1), new Sample(60, 3)), List.of(new Sample(21, 1), new Sample(210, 10))))
                .ratio();
        // Two values have a standard error of half their difference, and Student's t is 12.706.
        assertThat(ratio.value()).isCloseTo(Math.sqrt(20 * 21), within(1e-12));
        assertThat(Math.log(ratio.high() / ratio.value())).isCloseTo(12.706 * Math.log(1.05) / 2, within(1e-4));
        assertThat(ratio).hasToString("20 (15 to 28)");
    }

    @Test
    void aJvmWhoseFirstSampleIsOverTwiceItsLastIsNotSteady() {
        List<Double> level = List.of(420.0, 800.0, 418.0);
        List<Double> falling = List.of(20309.0, 2122.0, 1376.0);

        assertThat(new Timing(List.of(level), level, 0).isSteady()).isTrue();
        assertThat(new Timing(List.of(falling), level, 0).isSteady()).isFalse();
        assertThat(new Timing(List.of(level), falling, 0).isSteady()).isFalse();
        assertThat(new PairedTiming(List.of(List.of(new Sample(20, 3), new Sample(20, 1)))).isSteady())
                .isFalse();
    }

    @Test
    void theFacesOfASoundWaveAreSmoothAndMove() {
        Faces row = FaceSource.SOUND.rows(Kernels.scalar()).get(0);
        assertThat(IntStream.range(0, row.count)
                        .mapToDouble(i -> Math.abs(row.left.rho[i] / row.right.rho[i] - 1))
                        .max()
                        .orElseThrow())
                .isBetween(1e-12, 1e-3);
        assertThat(IntStream.range(0, row.count)
                        .filter(i -> row.leftSlopes.normal.mass[i] != 0)
                        .count())
                .isGreaterThan(row.count * 9 / 10);
    }
}
