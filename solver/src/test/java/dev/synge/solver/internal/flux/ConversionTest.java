package dev.synge.solver.internal.flux;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.synge.solver.Conserved;
import dev.synge.solver.RandomStates;
import dev.synge.solver.State;
import dev.synge.solver.SyngeGas;
import dev.synge.solver.flux.ConservedRow;
import dev.synge.solver.flux.PrimitiveRow;
import dev.synge.solver.internal.kernel.KernelSet;
import org.junit.jupiter.api.Test;

class ConversionTest {
    /** Rounding the densities moves the pressure by about 1e-16 E, and rho and u by about 1e-16 gamma^2 of themselves. */
    @Test
    void recoversEveryStateAsWellAsItsDensitiesAllow() {
        Conversion conversion = new Conversion(KernelSet.SCALAR, 1);
        ConservedRow densities = new ConservedRow(1);
        PrimitiveRow states = new PrimitiveRow(1);
        RandomStates random = new RandomStates(5);
        for (int trial = 0; trial < 100_000; trial++) {
            State state = random.next(1e5, 1e6);
            densities.set(0, SyngeGas.conserved(state));
            assertThat(conversion.recover(densities, 0, states, 1)[0])
                    .as("margin of %s", state)
                    .isPositive();
            State found = states.get(0);
            double allowed = 4e-15 * state.lorentz() * state.lorentz();
            assertThat(found.p()).isCloseTo(state.p(), within(2e-15 * densities.energy[0]));
            assertThat(found.rho()).isCloseTo(state.rho(), within(allowed * state.rho()));
            assertThat(found.ux()).isCloseTo(state.ux(), within(allowed * Math.abs(state.ux())));
            assertThat(found.uy()).isCloseTo(state.uy(), within(allowed * Math.abs(state.uy())));
        }
    }

    /** The iteration has two parameters, Q and S, so a fine net over both covers every admissible input. */
    @Test
    void convergesForAllAdmissibleDensities() {
        Conversion conversion = new Conversion(KernelSet.SCALAR, 1);
        ConservedRow densities = new ConservedRow(1);
        PrimitiveRow states = new PrimitiveRow(1);
        double[] admissible = new double[1];
        int tried = 0;
        for (double q = 1e-16; q < 1e48; q *= 1.2) {
            for (double s = 1e-9; s < 1e33; s *= 1.2) {
                densities.set(0, new Conserved(1, s, 0, Math.sqrt(1 + q + s * s)));
                KernelSet.SCALAR.cells().admissibility(densities, 0, admissible, 1);
                if (admissible[0] > 0) {
                    tried++;
                    assertThat(conversion.recover(densities, 0, states, 1)[0])
                            .as("Q %s, S %s", q, s)
                            .isPositive();
                }
            }
        }
        assertThat(tried).isGreaterThan(200_000);
    }
}
