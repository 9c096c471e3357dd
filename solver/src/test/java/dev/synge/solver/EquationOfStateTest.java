package dev.synge.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.synge.solver.flux.Scheme;
import dev.synge.solver.flux.Schemes;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class EquationOfStateTest {
    /** The enthalpy and the square of the speed of sound, in their published forms. */
    static Stream<Arguments> published() {
        DoubleUnaryOperator taub = t -> 2.5 * t + Math.sqrt(2.25 * t * t + 1);
        return Stream.of(
                laws(EquationOfState.ideal(1.4), t -> 1 + 3.5 * t, t -> 1.4 * t / (1 + 3.5 * t)),
                laws(EquationOfState.ideal(2), t -> 1 + 2 * t, t -> 2 * t / (1 + 2 * t)),
                laws(EquationOfState.TAUB_MATHEWS, taub, t -> {
                    double h = taub.applyAsDouble(t);
                    return t * (5 * h - 8 * t) / (3 * h * (h - t));
                }),
                laws(
                        EquationOfState.RYU_CHATTOPADHYAY,
                        t -> 2 * (6 * t * t + 4 * t + 1) / (3 * t + 2),
                        t -> t
                                * (3 * t + 2)
                                * (18 * t * t + 24 * t + 5)
                                / (3 * (6 * t * t + 4 * t + 1) * (9 * t * t + 12 * t + 2))));
    }

    private static Arguments laws(EquationOfState gas, DoubleUnaryOperator enthalpy, DoubleUnaryOperator soundSquared) {
        return Arguments.of(gas, enthalpy, soundSquared);
    }

    @ParameterizedTest
    @MethodSource("published")
    void aGasFollowsItsPublishedLaws(
            EquationOfState gas, DoubleUnaryOperator enthalpy, DoubleUnaryOperator soundSquared) {
        for (double theta = 1e-12; theta < 1e20; theta *= 3) {
            assertThat(gas.enthalpy(theta)).isCloseTo(enthalpy.applyAsDouble(theta), withinPercentage(1e-13));
            assertThat(gas.soundSpeed(theta))
                    .isCloseTo(Math.sqrt(soundSquared.applyAsDouble(theta)), withinPercentage(1e-13));
        }
    }

    @Test
    void idealGasesAreValues() {
        assertThat(EquationOfState.ideal(1.5))
                .isEqualTo(EquationOfState.ideal(1.5))
                .hasSameHashCodeAs(EquationOfState.ideal(1.5))
                .isNotIn(EquationOfState.ideal(Math.nextUp(1.5)), EquationOfState.SYNGE);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 2.0000001, Double.NaN})
    void gammaOutsideItsRangeIsRefused(double gamma) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> EquationOfState.ideal(gamma))
                .withMessageContaining("but is " + gamma);
    }

    @Test
    void theKineticSchemesRefuseOtherGasesEvenWhenWrapped() {
        EquationOfState gas = EquationOfState.TAUB_MATHEWS;
        assertThat(Schemes.all())
                .filteredOn(scheme -> scheme.runs(gas))
                .contains(Schemes.LLF, Schemes.HLLC, Schemes.HLL)
                .doesNotContain(Schemes.SBGK, Schemes.BGK, Schemes.KFVS, Schemes.BGK_TYPE);
        Scheme sbgk = Schemes.sbgk(1e-4);
        Scheme wrapped = new Scheme("mine", "", sbgk.slopes(), sbgk.integration(), sbgk.factory()::create);
        for (Scheme scheme : new Scheme[] {sbgk, wrapped}) {
            assertThatIllegalArgumentException()
                    .isThrownBy(
                            () -> new Method(scheme, gas).on(Grid.line(0, 1, 4)).start((x, y) -> new State(1, 0, 0, 1)))
                    .withMessageContainingAll("sbgk cannot run the Taub-Mathews gas", "Maxwell-Juttner");
        }
    }

    /** With the densities of another gas beyond the side, a wave would enter. */
    @Test
    void oneInflowServesEveryGas() {
        State beam = new State(1, 0.3, 0, 2);
        Boundary nozzle = Boundary.nozzle(beam, 0.2, 0.8, Boundary.OUTFLOW);
        Boundaries sides = new Boundaries(nozzle, Boundary.inflow(beam), Boundary.OUTFLOW, Boundary.OUTFLOW);
        for (EquationOfState gas : Method.gases()) {
            Scheme own = Scheme.of("upwind", (left, right) -> gas.flux(left));
            for (Scheme scheme : new Scheme[] {Schemes.HLLC, own}) {
                Simulation flow = new Method(scheme, gas)
                        .on(Flows.square(4))
                        .boundaries(sides)
                        .start((x, y) -> beam);
                assertThat(Flows.cells(Flows.steps(flow, 3))).containsOnly(gas.conserved(beam));
            }
        }
    }
}
