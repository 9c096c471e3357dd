package dev.synge.solver.internal.flux;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.synge.solver.Conserved;
import dev.synge.solver.EquationOfState;
import dev.synge.solver.Flows;
import dev.synge.solver.Grid;
import dev.synge.solver.Method;
import dev.synge.solver.RandomStates;
import dev.synge.solver.Simulation;
import dev.synge.solver.State;
import dev.synge.solver.flux.FaceFlux;
import dev.synge.solver.flux.Faces;
import dev.synge.solver.flux.Scheme;
import dev.synge.solver.flux.Schemes;
import dev.synge.solver.internal.kernel.KernelSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** LLF, HLL and HLLC against their textbook forms, with the cases and the star states written out. */
class TwoPointFluxTest {
    private static final int FACES = 400;
    private static final int MOMENTUM = 1;
    private static final int ENERGY = 3;

    private record Side(State state, double[] u, double[] f, double slowest, double fastest) {
        /** The eigenvalues in the form of Mignone and Bodo. */
        static Side of(State state, EquationOfState gas) {
            double soundSquared = Math.pow(gas.soundSpeed(state.theta()), 2);
            double sigma = soundSquared / (state.lorentz() * state.lorentz() * (1 - soundSquared));
            double v = state.vx();
            double root = Math.sqrt(sigma * (1 - v * v + sigma));
            return new Side(
                    state,
                    Flows.components(gas.conserved(state)),
                    Flows.components(gas.flux(state)),
                    (v - root) / (1 + sigma),
                    (v + root) / (1 + sigma));
        }
    }

    private record Fan(Side left, Side right, double slowest, double fastest) {
        Fan(Side left, Side right) {
            this(left, right, Math.min(left.slowest, right.slowest), Math.max(left.fastest, right.fastest));
        }

        boolean isSupersonic() {
            return slowest >= 0 || fastest <= 0;
        }

        double[] llf() {
            double alpha = Math.max(-slowest, fastest);
            return each(k -> (left.f[k] + right.f[k] - alpha * (right.u[k] - left.u[k])) / 2);
        }

        double[] hll() {
            if (isSupersonic()) {
                return slowest >= 0 ? left.f : right.f;
            }
            return each(k -> (fastest * left.f[k] - slowest * right.f[k] + slowest * fastest * (right.u[k] - left.u[k]))
                    / (fastest - slowest));
        }

        double[] hllc() {
            double[] f = hll();
            if (isSupersonic()) {
                return f;
            }
            double[] u = each(
                    k -> (fastest * right.u[k] - slowest * left.u[k] + left.f[k] - right.f[k]) / (fastest - slowest));
            double b = u[ENERGY] + f[MOMENTUM];
            double contact = 2 * u[MOMENTUM] / (b + Math.sqrt(b * b - 4 * f[ENERGY] * u[MOMENTUM]));
            double pressure = f[MOMENTUM] - f[ENERGY] * contact;
            Side side = contact >= 0 ? left : right;
            double lambda = contact >= 0 ? slowest : fastest;
            double v = side.state.vx();
            double[] push = {0, pressure - side.state.p(), 0, pressure * contact - side.state.p() * v};
            double[] star = each(k -> (side.u[k] * (lambda - v) + push[k]) / (lambda - contact));
            return each(k -> side.f[k] + lambda * (star[k] - side.u[k]));
        }

        private static double[] each(IntToDoubleFunction component) {
            return IntStream.range(0, 4).mapToDouble(component).toArray();
        }
    }

    @ParameterizedTest
    @MethodSource("dev.synge.solver.Method#gases")
    void eachFluxIsItsFormula(EquationOfState gas) {
        RandomStates random = new RandomStates(4, gas);
        Faces faces = new Faces(FACES);
        faces.count = FACES;
        Fan[] fans = new Fan[FACES];
        for (int i = 0; i < FACES; i++) {
            faces.left.set(i, random.next(30, 10));
            faces.right.set(i, random.next(30, 10));
            fans[i] = new Fan(Side.of(faces.left.get(i), gas), Side.of(faces.right.get(i), gas));
        }
        assertThat(fans)
                .anyMatch(fan -> fan.slowest > 0)
                .anyMatch(fan -> fan.fastest < 0)
                .anyMatch(fan -> !fan.isSupersonic());
        for (Scheme scheme : new Scheme[] {Schemes.LLF, Schemes.HLL, Schemes.HLLC}) {
            FaceFlux flux = scheme.factory().create(KernelSet.SCALAR.with(gas), FACES);
            flux.begin(faces);
            for (int i = 0; i < FACES; i++) {
                Fan fan = fans[i];
                assertThat(Flows.components(faces.flux.get(i)))
                        .as("%s between %s and %s", scheme, fan.left.state, fan.right.state)
                        .containsExactly(
                                scheme == Schemes.LLF ? fan.llf() : scheme == Schemes.HLL ? fan.hll() : fan.hllc(),
                                within(1e-12 * (fan.left.u[ENERGY] + fan.right.u[ENERGY])));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("dev.synge.solver.Method#gases")
    void hllcHoldsAStationaryContactWithShearAndHllDoesNot(EquationOfState gas) {
        // Rounding: 200 steps, times a contrast in D of 200, times the pressure's error of W^4 = 25 roundings.
        assertThat(contactDrift(new Method(Schemes.HLLC, gas))).isLessThan(200 * 200 * 25e-16);
        assertThat(contactDrift(new Method(Schemes.HLL, gas))).isGreaterThan(0.1);
    }

    /** The largest change of any density in 200 steps, over the cell's mass or energy. */
    private static double contactDrift(Method method) {
        Simulation.InitialState contact = (x, y) -> x < 0.5 ? new State(10, 0, 2, 1) : new State(0.1, 0, -0.5, 1);
        Simulation flow = Flows.steps(method.on(Grid.line(0, 1, 16)).start(contact), 200);
        double drift = 0;
        for (int i = 0; i < 16; i++) {
            Conserved before = method.gas().conserved(contact.at(flow.grid().x().centre(i), 0));
            for (int k = 0; k < 4; k++) {
                double change = Flows.components(flow.conserved(i, 0))[k] - Flows.components(before)[k];
                drift = Math.max(drift, Math.abs(change) / (k == 0 ? before.mass() : before.energy()));
            }
        }
        return drift;
    }
}
