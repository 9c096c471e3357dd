package dev.synge.solver.internal.flux;

import static org.assertj.core.api.Assertions.assertThat;

import dev.synge.solver.Conserved;
import dev.synge.solver.EquationOfState;
import dev.synge.solver.Flows;
import dev.synge.solver.Method;
import dev.synge.solver.RandomStates;
import dev.synge.solver.State;
import dev.synge.solver.flux.ConservedRow;
import dev.synge.solver.flux.PrimitiveRow;
import dev.synge.solver.internal.gas.GasLaw;
import dev.synge.solver.internal.kernel.KernelSet;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ConversionTest {
    private final ConservedRow densities = new ConservedRow(1);
    private final PrimitiveRow states = new PrimitiveRow(1);

    /** With the ideal gases on both sides of the change from three Newton steps to five. */
    static Stream<EquationOfState> gases() {
        return Stream.concat(
                Method.gases().stream(),
                DoubleStream.of(1 + 1e-9, 1.75, 1.76, 1.99).mapToObj(EquationOfState::ideal));
    }

    /**
     * Rounding the densities moves the pressure by about 1e-16 E, and rho and u by about 1e-16 W^2 of themselves. Both
     * grow as 1 / (1 - v^2 cs^2), which is at most 3/2 in the Synge gas, but as large as W^2 at gamma = 2.
     */
    @ParameterizedTest
    @MethodSource("gases")
    void recoversEveryStateAsWellAsItsDensitiesAllow(EquationOfState gas) {
        Conversion conversion = new Conversion(KernelSet.SCALAR.with(gas), 1);
        RandomStates random = new RandomStates(5, gas);
        List<State> missed = new ArrayList<>();
        for (int trial = 0; trial < 100_000; trial++) {
            State state = random.next(1e5, 1e6);
            densities.set(0, gas.conserved(state));
            boolean converged = conversion.recover(densities, 0, states, 1)[0] > 0;
            State found = states.get(0);
            double squared = state.lorentz() * state.lorentz();
            double conditioning =
                    Math.max(1, 1 / (1.5 * (1 - (1 - 1 / squared) * Math.pow(gas.soundSpeed(state.theta()), 2))));
            double allowed = 4e-15 * squared * conditioning;
            if (!(converged
                    && Math.abs(found.p() - state.p()) <= 2e-15 * conditioning * densities.energy[0]
                    && Math.abs(found.rho() - state.rho()) <= allowed * state.rho()
                    && Math.abs(found.ux() - state.ux()) <= allowed * Math.abs(state.ux())
                    && Math.abs(found.uy() - state.uy()) <= allowed * Math.abs(state.uy()))) {
                missed.add(state);
            }
        }
        assertThat(missed.stream().limit(3)).isEmpty();
    }

    /**
     * The iteration has two parameters, Q and S, so a fine net over both covers every input that the fallback admits.
     * That test knows no gas, so each gas must find a state for all of them.
     */
    @ParameterizedTest
    @MethodSource("gases")
    void convergesForAllAdmissibleDensities(EquationOfState gas) {
        Conversion conversion = new Conversion(KernelSet.SCALAR.with(gas), 1);
        double[] admissible = new double[1];
        List<Conserved> missed = new ArrayList<>();
        int tried = 0;
        double ratio = Flows.NIGHT ? 1.03 : 1.2;
        for (double q = 1e-16; q < 1e48; q *= ratio) {
            for (double s = 1e-9; s < 1e33; s *= ratio) {
                densities.set(0, new Conserved(1, s, 0, Math.sqrt(1 + q + s * s)));
                KernelSet.SCALAR.cells().admissibility(densities, 0, admissible, 1);
                if (admissible[0] > 0) {
                    tried++;
                    if (!(conversion.recover(densities, 0, states, 1)[0] > 0 && states.p[0] > 0 && states.rho[0] > 0)) {
                        missed.add(densities.get(0));
                    }
                }
            }
        }
        assertThat(missed.stream().limit(3)).isEmpty();
        assertThat(tried).isGreaterThan(200_000);
    }

    @ParameterizedTest
    @MethodSource("gases")
    void aGasKernelAgreesWithItsFunctions(EquationOfState gas) {
        Conversion conversion = new Conversion(KernelSet.SCALAR.with(gas), 1);
        for (double theta = 1e-12; theta < 1e20; theta *= 7) {
            states.set(0, new State(1, 0, 0, theta));
            conversion.complete(states, densities, 1);
            assertThat(states.enthalpy[0] / gas.enthalpy(theta)).isBetween(1 - 1e-14, 1 + 1e-14);
            assertThat(states.index[0] - 1 / GasLaw.of(gas).heatCapacity(theta)).isBetween(1 - 1e-14, 1 + 1e-14);
        }
    }
}
