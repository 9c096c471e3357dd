package dev.synge.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.synge.solver.internal.kernel.GasFits;
import dev.synge.solver.internal.kernel.Rational;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SyngeGasTest {
    static List<ReferenceTable.Row> table() {
        return ReferenceTable.read("synge-eos.csv");
    }

    @ParameterizedTest
    @MethodSource("table")
    void matchesTheReference(ReferenceTable.Row row) {
        double theta = row.get("theta");
        assertThat(SyngeGas.energy(theta) / row.get("e")).isCloseTo(1, within(1e-12));
        assertThat(SyngeGas.enthalpy(theta) / (1 + row.get("h_minus_1"))).isCloseTo(1, within(1e-12));
        assertThat((1 + SyngeGas.heatCapacity(theta)) / row.get("dh_dtheta")).isCloseTo(1, within(1e-12));
        assertThat(Math.pow(SyngeGas.soundSpeed(theta), 2) / row.get("cs2")).isCloseTo(1, within(1e-12));
    }

    @ParameterizedTest
    @MethodSource("table")
    void temperatureFollowsFromEnergy(ReferenceTable.Row row) {
        double e = row.get("e");
        assertThat(e / (1.5 + e * GasFits.THETA_FIT.at(e)) / row.get("theta")).isCloseTo(1, within(1e-12));
    }

    @Test
    void noFitHasAPole() {
        for (Rational fit : List.of(GasFits.ENERGY_FIT, GasFits.THETA_FIT, GasFits.CROSSING)) {
            assertThat(Arrays.stream(fit.denominator)).allMatch(coefficient -> coefficient > 0);
        }
    }

    /** The upper bound is the hot limit too, so it is met to the accuracy of the fit. */
    @Property(seed = "31")
    void enthalpyKeepsThePapersBounds(@ForAll @DoubleRange(min = -12, max = 20) double exponent) {
        double theta = Math.pow(10, exponent);
        double hMinusOne = SyngeGas.energy(theta) + theta;
        assertThat(hMinusOne).isGreaterThan(2.5 * theta);
        assertThat(hMinusOne).isLessThan((1 + 1e-12) * theta * (12 * theta + 5) / (3 * theta + 2));
    }

    @Property(seed = "32")
    void soundIsSlowerThanInRadiation(@ForAll @DoubleRange(min = -12, max = 20) double exponent) {
        assertThat(SyngeGas.soundSpeed(Math.pow(10, exponent))).isStrictlyBetween(0.0, (1 + 1e-12) / Math.sqrt(3));
    }
}
