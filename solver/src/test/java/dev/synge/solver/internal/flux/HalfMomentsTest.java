package dev.synge.solver.internal.flux;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.synge.solver.ReferenceTable;
import dev.synge.solver.State;
import dev.synge.solver.SyngeGas;
import dev.synge.solver.flux.PrimitiveRow;
import dev.synge.solver.internal.kernel.HalfSpace;
import dev.synge.solver.internal.kernel.KernelSet;
import dev.synge.solver.internal.kernel.Moments;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class HalfMomentsTest {
    static List<ReferenceTable.Row> table() {
        return ReferenceTable.read("half-moments.csv");
    }

    @ParameterizedTest
    @MethodSource("table")
    void bothHalvesMatchTheReference(ReferenceTable.Row row) {
        for (double sign : new double[] {1, -1}) {
            State state = new State(1, sign * row.get("U1"), row.get("U2"), row.get("theta"));
            Moments half = half(state, sign);
            double mass = SyngeGas.conserved(state).mass();
            double energy = SyngeGas.conserved(state).energy();
            assertThat(new double[] {half.n0[0], sign * half.n1[0], half.n2[0]})
                    .containsExactly(columns(row, "N0", "N1", "N2"), within(1e-10 * mass));
            assertThat(new double[] {half.t00[0], sign * half.t01[0], half.t02[0], sign * half.t12[0]})
                    .containsExactly(columns(row, "T00", "T01", "T02", "T12"), within(1e-10 * energy));
            // Against their own full moments, which in a cold gas are far below the energy.
            double enthalpy = SyngeGas.enthalpy(state.theta());
            assertThat(half.t11[0])
                    .isCloseTo(
                            row.get("T11"), within(1e-10 * SyngeGas.flux(state).momentumX()));
            assertThat(half.t22[0])
                    .isCloseTo(row.get("T22"), within(1e-10 * (enthalpy * state.uy() * state.uy() + state.p())));
        }
    }

    /** Each rule is accurate in its own right only if it meets its neighbours where they take over. */
    @ParameterizedTest
    @CsvSource({"1, 0.3", "1, 3", "1, 1e4", "1e-8, 0.25e-8", "0.3, 0.075", "2, 0.5", "30, 7.5", "1e3, 250", "1e6, 25e4"
    })
    void rulesAgreeAtTheirBorders(double threshold, double theta) {
        double[] counts = new double[2];
        for (int side = 0; side < 2; side++) {
            double w = threshold * (1 + (2 * side - 1) * 1e-13);
            counts[side] = half(new State(1, -Math.sqrt(w * (w + 2)), 0, theta), 1).n0[0] / (1 + w);
        }
        assertThat(counts[0]).isCloseTo(counts[1], within(1e-10));
    }

    private static Moments half(State state, double sign) {
        PrimitiveRow states = new PrimitiveRow(1);
        states.set(0, state);
        Moments half = new Moments(1);
        new SingleIntegral(KernelSet.SCALAR, 1, SingleIntegral.TIGHTEST)
                .add(states, sign, new HalfSpace(1), Moments.zero(1), half, 1);
        return half;
    }

    private static double[] columns(ReferenceTable.Row row, String... names) {
        return Arrays.stream(names).mapToDouble(row::get).toArray();
    }
}
