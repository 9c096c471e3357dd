package dev.synge.verification.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.MethodSource;

class GasTest {
    static List<Gas> gases() {
        return List.of(Gas.SYNGE, Gas.TAUB_MATHEWS, Gas.RYU_CHATTOPADHYAY, Gas.ideal(1.4));
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/reference/synge-eos.csv", numLinesToSkip = 1)
    void syngeGasHasFullPrecision(double theta, double hMinusOne, double e, double slope, double cs2, double sigma) {
        Thermal thermal = Gas.SYNGE.at(theta);
        assertThat(thermal.enthalpyMinusOne() / hMinusOne).isCloseTo(1, within(3e-15));
        assertThat(thermal.energy() / e).isCloseTo(1, within(3e-15));
        assertThat((thermal.heatCapacity() + 1) / slope).isCloseTo(1, within(1e-14));
        assertThat(thermal.soundSquared() / cs2).isCloseTo(1, within(1e-14));
        assertThat(thermal.sigma()).isCloseTo(sigma, within(3e-14));
    }

    @ParameterizedTest
    @MethodSource("gases")
    void heatCapacityAndEntropyFollowFromTheEnergy(Gas gas) {
        for (double theta = 1e-6; theta < 1e6; theta *= 3) {
            Thermal below = gas.at(theta * (1 - 1e-5));
            Thermal above = gas.at(theta * (1 + 1e-5));
            double capacity = gas.at(theta).heatCapacity();
            assertThat((above.energy() - below.energy()) / (2e-5 * theta)).isCloseTo(capacity, within(1e-8));
            assertThat((above.sigma() - below.sigma()) / 2e-5).isCloseTo(capacity, within(1e-8));
        }
    }
}
