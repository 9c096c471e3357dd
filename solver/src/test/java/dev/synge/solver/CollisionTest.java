package dev.synge.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.synge.solver.flux.Scheme;
import dev.synge.solver.flux.Schemes;
import java.util.List;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Two cold streams that meet head on must send out the two shocks of the jump conditions. */
class CollisionTest {
    /** From vx = 0.9, through 0.99 and 0.999, to 1 - 1e-10. */
    private static final double[] LORENTZ_FACTORS = Flows.NIGHT
            ? new double[] {2.294, 4, 7.089, 15, 22.37, 50, 224, 1e3, 7e4}
            : new double[] {2.294, 22.37, 7e4};

    /**
     * Mass that stays in the middle leaves the shocked region empty, an error of 0.9 or more. Shocks that are smeared over
     * three of its twelve cells give 0.25.
     */
    private static final double MOST_ERROR = 0.25;

    /** At gamma = 1.001 the shocked layer is far thinner than a cell. */
    static List<Method> methods() {
        return Method.all().stream()
                .filter(method -> method.gas().enthalpy(1) < 10)
                .toList();
    }

    @ParameterizedTest
    @MethodSource("methods")
    void shocksForm(Method method) {
        for (double lorentz : method.isCostly() ? new double[] {22.37} : LORENTZ_FACTORS) {
            assertThat(error(method, lorentz))
                    .as("at a Lorentz factor of %s", lorentz)
                    .isLessThan(MOST_ERROR);
        }
    }

    @Test
    void withoutFlatteningAnUpwindFluxFormsNone() {
        Scheme kfvs = Schemes.KFVS;
        Scheme steep = new Scheme("steep", "", kfvs.slopes(), kfvs.integration(), kfvs.factory()::create);
        assertThat(error(new Method(steep, EquationOfState.SYNGE), 22.37)).isGreaterThan(0.9);
    }

    /** A regression pin: the ripple measures 2.2e-4, and 3.2e-3 with slopes in the tail of the shock. */
    @Test
    void hllcLeavesLittleRippleBehindASlowShock() {
        double u = 7e4;
        Simulation flow = new Method(Schemes.HLLC, EquationOfState.ideal(4.0 / 3))
                .on(Grid.line(0, 1, 200))
                .boundaries(new Boundaries(Boundary.OUTFLOW, Boundary.WALL, Boundary.WALL, Boundary.WALL))
                .start((x, y) -> new State(1, u, 0, 1e-3));
        flow.advanceTo(2);
        for (int i = 120; i < 156; i++) {
            // The jump conditions give rho = (gamma W + 1) / (gamma - 1).
            assertThat(flow.state(i, 0).rho() / (4 * u + 3)).isCloseTo(1, within(6e-4));
        }
    }

    /** The L1 error of rho, over the mass between the exact shocks. */
    private static double error(Method method, double lorentz) {
        int cells = 100;
        double time = 0.4;
        double u = Math.sqrt(lorentz * lorentz - 1);
        double p = 1e-6 * Math.max(1, lorentz / 50);
        // The gas comes to rest with the energy per particle that it had, and its pressure stops the stream's momentum.
        EquationOfState gas = method.gas();
        double theta = new BrentSolver(1e-9).solve(100, t -> gas.enthalpy(t) - t - lorentz * gas.enthalpy(p), 0, 1e6);
        double shockSpeed = theta / (u * gas.enthalpy(p));
        double rho = lorentz + u / shockSpeed;

        Simulation flow = method.on(Grid.line(0, 1, cells)).start((x, y) -> new State(1, x < 0.5 ? u : -u, 0, p));
        flow.advanceTo(time);
        double error = 0;
        for (int i = 0; i < cells; i++) {
            boolean shocked = Math.abs(flow.grid().x().centre(i) - 0.5) < shockSpeed * time;
            error += Math.abs(flow.state(i, 0).rho() - (shocked ? rho : 1)) / cells;
        }
        return error / (2 * shockSpeed * time * rho);
    }
}
