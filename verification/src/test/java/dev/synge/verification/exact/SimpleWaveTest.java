package dev.synge.verification.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SimpleWaveTest {
    @ParameterizedTest
    @MethodSource("dev.synge.verification.exact.GasTest#gases")
    void anObliqueWaveSolvesTheEulerEquations(Gas gas) {
        SimpleWave wave =
                new SimpleWave(gas, new FluidState(1, 0.7, -1.2, 0.6), (x, y) -> 1 + 0.6 * Math.sin(2 * y - x), -1, 2);
        double d = 1e-4;
        for (double x = 0; x < 6; x += 0.7) {
            double[][] shifts = {{0, 0, d}, {d, 0, 0}, {0, d, 0}};
            double[] residual = new double[4];
            for (int axis = 0; axis < 3; axis++) {
                for (int sign = -1; sign <= 1; sign += 2) {
                    FluidState state =
                            wave.at(x + sign * shifts[axis][0], sign * shifts[axis][1], 0.5 + sign * shifts[axis][2]);
                    for (int k = 0; k < 4; k++) {
                        residual[k] += sign * Euler.densitiesAndFlux(gas, state)[axis][k] / (2 * d);
                    }
                }
            }
            assertThat(residual).containsExactly(new double[4], within(2e-5));
        }
    }

    /** The pulse of Zhang and MacFadyen (2006); its Riemann invariant has a closed form in an ideal gas. */
    @Test
    void theIsentropicPulseTravelsAndBreaksAsKnown() {
        SimpleWave pulse = new SimpleWave(
                Gas.ideal(5.0 / 3),
                new FluidState(1, 0, 0, 100),
                (x, y) -> 1 + Math.pow(Math.min(0, x * x / 0.09 - 1), 4),
                1,
                0);
        FluidState peak = pulse.at(0.749140, 0, 0.8);
        assertThat(peak.rho()).isCloseTo(2, within(1e-8));
        assertThat(peak.vx()).isCloseTo(0.511713, within(1e-6));
        assertThat(pulse.breakingTime(0, 0, 1)).isCloseTo(1.211, within(1e-3));
    }
}
