package dev.synge.solver.internal.flux;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.synge.solver.Conserved;
import dev.synge.solver.State;
import dev.synge.solver.SyngeGas;
import dev.synge.solver.flux.Faces;
import dev.synge.solver.internal.kernel.Distribution;
import dev.synge.solver.internal.kernel.KernelSet;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The closed-form slopes of ln g solve the paper's linear systems, with M0, M1 and M2 as in its Appendix B. */
class AppendixMatricesTest {
    @ParameterizedTest
    @CsvSource({"1, 0.3, -0.8, 0.7", "2, -2, 0.5, 0.05", "0.5, 0, 0, 20"})
    void slopesSolveTheLinearSystems(double rho, double ux, double uy, double p) {
        State state = new State(rho, ux, uy, p);
        double[] alongX = {0.3, -1.1, 0.4, 2};
        double[] alongY = {-0.7, 0.2, 0.9, -0.5};
        BgkRemainder remainder = new BgkRemainder(KernelSet.SCALAR);
        Faces faces = remainder.faces;
        faces.count = 1;
        faces.left.set(0, state);
        faces.leftSlopes.normal.set(0, new Conserved(alongX[0], alongX[1], alongX[2], alongX[3]));
        faces.leftSlopes.tangent.set(0, new Conserved(alongY[0], alongY[1], alongY[2], alongY[3]));
        Distribution gas = remainder.equilibrium;
        remainder.prepare(faces.left, faces.leftSlopes, gas);

        double[] a = inLaboratory(gas.across, state);
        double[] b = inLaboratory(gas.along, state);
        assertThat(times(0, state, a)).containsExactly(alongX, within(1e-9));
        assertThat(times(0, state, b)).containsExactly(alongY, within(1e-9));
        double[] inTime = times(0, state, inLaboratory(gas.inTime, state));
        for (int k = 0; k < 4; k++) {
            assertThat(inTime[k] + times(1, state, a)[k] + times(2, state, b)[k])
                    .isCloseTo(0, within(1e-9));
        }
    }

    /** The coefficients of (1, p0, p1, p2). */
    private static double[] inLaboratory(Distribution.LinearForm form, State s) {
        double w = Math.sqrt(1 + s.ux() * s.ux());
        double k = form.kinetic[0];
        double n = form.normal[0];
        double t = form.tangent[0];
        return new double[] {
            form.constant[0] - k,
            k * s.lorentz() - n * s.ux() * s.lorentz() / w - t * s.uy() / w,
            -k * s.ux() + n * w,
            -k * s.uy() + n * s.ux() * s.uy() / w + t * s.lorentz() / w
        };
    }

    /** M_direction times the coefficients, as (D, mx, my, E). The entries are moments of rank 1, 2 and 3. */
    private static double[] times(int direction, State s, double[] coefficients) {
        double[] u = {s.lorentz(), s.ux(), s.uy()};
        double h = SyngeGas.enthalpy(s.theta());
        double[] result = new double[4];
        for (int row = 0; row < 4; row++) {
            for (int column = 0; column < 4; column++) {
                int r = row - 1;
                int c = column - 1;
                double entry;
                if (r < 0 && c < 0) {
                    entry = s.rho() * u[direction];
                } else if (r < 0 || c < 0) {
                    entry = s.rho() * h * u[direction] * u[Math.max(r, c)] - s.p() * metric(direction, Math.max(r, c));
                } else {
                    double traces =
                            metric(r, c) * u[direction] + metric(direction, r) * u[c] + metric(direction, c) * u[r];
                    entry = (s.rho() + 6 * h * s.p()) * u[direction] * u[r] * u[c] - h * s.p() * traces;
                }
                result[row] += entry * coefficients[column];
            }
        }
        return new double[] {result[0], result[2], result[3], result[1]};
    }

    private static double metric(int a, int b) {
        return a != b ? 0 : a == 0 ? 1 : -1;
    }
}
