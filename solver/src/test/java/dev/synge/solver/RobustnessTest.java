package dev.synge.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.synge.solver.flux.FaceFlux;
import dev.synge.solver.flux.Scheme;
import dev.synge.solver.flux.Schemes;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The promise of docs/robustness.md, on seeded random data: a few cases in every build, and many at night. */
class RobustnessTest {
    private static final int STEPS = Flows.NIGHT ? 1000 : 200;

    /** The full BGK flux costs up to a hundred times more on such data. The gases of one scheme share its cases. */
    private static int[] trials(Method method, int quick, int atNight) {
        Scheme scheme = method.scheme();
        int share = scheme == Schemes.SBGK
                ? 1
                : scheme == Schemes.BGK ? 50 : scheme.runs(EquationOfState.TAUB_MATHEWS) ? 20 : 5;
        int count = Math.max(1, (Flows.NIGHT ? atNight : quick) / share);
        int first = count * Method.gases().indexOf(method.gas());
        return IntStream.range(first, first + count).toArray();
    }

    private static Simulation.Builder periodic(Grid grid, Method method, int trial) {
        Limiter limiter = Limiter.values()[trial % 2 == 0 ? 0 : trial / 2 % Limiter.values().length];
        return method.on(grid)
                .boundaries(Boundaries.all(Boundary.PERIODIC))
                .numerics(Numerics.DEFAULT.with(method.scheme()).with(limiter));
    }

    @ParameterizedTest
    @MethodSource("dev.synge.solver.Method#all")
    @Execution(ExecutionMode.CONCURRENT)
    void randomRiemannProblemsEndAdmissibleAndConserved(Method method) {
        for (int trial : trials(method, 100, 10_000)) {
            RandomStates random = method.random(trial);
            State left = random.next(1e5, 1e3);
            State right = random.next(1e5, 1e3);
            assertConserves(
                    periodic(Grid.line(0, 1, Flows.NIGHT ? 96 : method.isCostly() ? 16 : 48), method, trial)
                            .start((x, y) -> x < 0.5 ? left : right),
                    trial);
        }
    }

    @ParameterizedTest
    @MethodSource("dev.synge.solver.Method#all")
    @Execution(ExecutionMode.CONCURRENT)
    void randomQuadrantsEndAdmissibleAndConserved(Method method) {
        for (int trial : trials(method, 20, 200)) {
            Grid grid = Flows.square(method.isCostly() ? 4 : !Flows.NIGHT || method.scheme() == Schemes.BGK ? 12 : 32);
            assertConserves(
                    periodic(grid, method, trial).start(Flows.randomQuadrants(method.random(trial), 1e5, 1e3)), trial);
        }
    }

    @ParameterizedTest
    @MethodSource("dev.synge.solver.Method#all")
    @Execution(ExecutionMode.CONCURRENT)
    void aUniformFlowStaysUniform(Method method) {
        for (int trial : trials(method, 10, 300)) {
            State state = method.random(trial).next(1e5, 1e6);
            Simulation flow = periodic(Flows.square(3), method, trial).start((x, y) -> state);
            assertThat(Flows.cells(Flows.steps(flow, STEPS)))
                    .containsOnly(method.gas().conserved(state));
            assertThat(flow.repairs()).as("%s", state).isEqualTo(Repairs.NONE);
        }
    }

    @ParameterizedTest
    @MethodSource("dev.synge.solver.Method#all")
    @Execution(ExecutionMode.CONCURRENT)
    void aSmallDisturbanceDoesNotGrow(Method method) {
        for (int trial : trials(method, 10, 500)) {
            RandomStates random = method.random(trial);
            State state = random.next(1e5, 1e6);
            Simulation flow =
                    periodic(Flows.square(8), method, trial).start((x, y) -> disturbed(state, method.gas(), random));
            // HLLC does not damp entropy at rest, and the entropy wave holds dp / gamma beside drho: up to twice as
            // much.
            double before = spread(flow) * (method.scheme() == Schemes.HLLC ? 2 : 1);
            assertThat(spread(Flows.steps(flow, STEPS)))
                    .as("trial %d, %s", trial, state)
                    .isLessThanOrEqualTo(before);
        }
    }

    /** At the paper's time step this mode grows by 2.5% a step. */
    @ParameterizedTest
    @CsvSource({"1e-6, 2", "1e-4, 1", "1, 2", "1, 1", "100, 2"})
    void aCheckerboardInGasAtRestDecays(double theta, double alpha1) {
        Simulation flow = periodic(Flows.square(2), Method.PAPER, 0)
                .numerics(new Numerics(Schemes.SBGK, Limiter.VAN_LEER, new CollisionTime(1, alpha1, 1, 1), 0.4))
                .start((x, y) -> new State(1, 0, 0, theta * ((x < 0.5) == (y < 0.5) ? 1 : 1 + 1e-6)));
        Flows.steps(flow, 300);
        assertThat(flow.state(0, 0).p() / flow.state(1, 0).p()).isCloseTo(1, within(5e-7));
    }

    @Test
    void dataThatDoublesCannotHoldAreRefusedWithThePressureThatWouldDo() {
        assertThatThrownBy(() -> Simulation.requireRepresentable(new State(1, 1e3, 0, 1e-9)))
                .hasMessageContainingAll("below 1e-13", "would do is 1.01E-7");
        Simulation.requireRepresentable(new State(1, 1e3, 0, 1.01e-7));
        assertThatThrownBy(() -> Simulation.requireRepresentable(new State(1, 1e7, 0, 1)))
                .hasMessageContaining("no pressure would do");
    }

    @Test
    void eachGasHasItsOwnRange() {
        State hotAndFast = new State(1, 2e3, 0, 1e9);
        Simulation.requireRepresentable(hotAndFast, EquationOfState.ideal(5.0 / 3));
        assertThatThrownBy(() -> Simulation.requireRepresentable(hotAndFast, EquationOfState.ideal(2)))
                .hasMessageContainingAll("gamma = 2.0", "slower or a colder");
        Simulation.requireRepresentable(new State(1, 1.5e3, 0, 1e9), EquationOfState.ideal(2));

        State hottest = new State(1, 0, 0, 1e20);
        Simulation.requireRepresentable(hottest, EquationOfState.ideal(4.0 / 3));
        assertThatThrownBy(() -> Simulation.requireRepresentable(hottest, EquationOfState.ideal(1.001)))
                .hasMessageContaining("internal energy is 1.00e+23");
    }

    @Test
    void aFluxThatGivesNonsenseIsRepairedAndCounted() {
        Scheme broken = Scheme.of("broken", (left, right) -> new Conserved(Double.NaN, 0, 0, 0));
        Simulation flow = periodic(Grid.line(0, 1, 10), new Method(broken, EquationOfState.SYNGE), 0)
                .start((x, y) -> new State(1 + x, 0, 0, 1));
        assertThat(Flows.steps(flow, 3).repairs().firstOrderCells()).isEqualTo(10 * 2 * 3);
    }

    /** If the corrector's fallback read the midpoint's states, it would not be the first-order step from the start. */
    @Test
    void aCorrectorFallsBackOnTheCellsFromWhichTheStepBegan() {
        FaceFlux nonsense = faces -> Arrays.fill(faces.flux.mass, Double.NaN);
        Scheme.Factory predicting = new Scheme.Factory() {
            @Override
            public FaceFlux create(Kernels kernels, int capacity) {
                return nonsense;
            }

            @Override
            public boolean predictsMidpoint() {
                return true;
            }
        };
        List<List<Conserved>> results = Stream.of(Scheme.Integration.values())
                .map(integration -> new Scheme("broken", "", Scheme.Slopes.NONE, integration, predicting))
                .map(scheme -> periodic(Flows.square(6), new Method(scheme, EquationOfState.TAUB_MATHEWS), 0)
                        .start(Flows.randomQuadrants(new RandomStates(2), 10, 3)))
                .map(flow -> Flows.cells(Flows.steps(flow, 3)))
                .toList();
        assertThat(results.get(1)).isEqualTo(results.get(0));
    }

    @Test
    void aRunThatCannotGoOnNamesTheCellAndKeepsItsLastGoodState() {
        AtomicBoolean broken = new AtomicBoolean();
        Boundary failing = ghost -> {
            ghost.copy(0);
            if (broken.get()) {
                ghost.set(new Conserved(1, 0, 0, Double.NaN));
            }
        };
        Simulation flow = Simulation.on(Grid.line(0, 1, 10))
                .boundaries(new Boundaries(Boundary.WALL, failing, Boundary.WALL, Boundary.WALL))
                .start((x, y) -> new State(1 + x, 0, 0, 1));
        flow.advanceTo(0.25);
        State last = flow.state(9, 0);
        broken.set(true);
        assertThatThrownBy(() -> flow.advanceTo(1))
                .isInstanceOf(SolverException.class)
                .hasMessageContainingAll("cell 9 at x = 0.95", "t = 0.25", last.toString());
        assertThat(flow.time()).isEqualTo(0.25);
        assertThat(flow.state(9, 0)).isEqualTo(last);
    }

    /** Small as the gas itself sees it: the kick is a millionth of the speed of sound, in its rest frame. */
    private static State disturbed(State state, EquationOfState gas, RandomStates random) {
        double kickX = 1e-6 * gas.soundSpeed(state.theta()) * random.uniform(-1, 1);
        double kickY = 1e-6 * gas.soundSpeed(state.theta()) * random.uniform(-1, 1);
        double stretch = 1 + (state.ux() * kickX + state.uy() * kickY) / (1 + state.lorentz());
        return new State(
                state.rho() * (1 + 1e-6 * random.uniform(-1, 1)),
                state.ux() * stretch + kickX,
                state.uy() * stretch + kickY,
                state.p() * (1 + 1e-6 * random.uniform(-1, 1)));
    }

    private static void assertConserves(Simulation flow, int trial) {
        double[] before = totals(flow);
        flow.advanceTo(0.4);
        double[] after = totals(flow);
        for (int k = 0; k < 4; k++) {
            assertThat(after[k])
                    .as("total %d of trial %d", k, trial)
                    .isCloseTo(before[k], within(2e-14 * before[k == 0 ? 0 : 3]));
        }
        for (int j = 0; j < flow.grid().y().cells(); j++) {
            for (int i = 0; i < flow.grid().x().cells(); i++) {
                assertThat(flow.state(i, j).theta()).isPositive();
            }
        }
    }

    private static double[] totals(Simulation flow) {
        List<Conserved> cells = Flows.cells(flow);
        return IntStream.range(0, 4)
                .mapToDouble(k -> cells.stream()
                        .mapToDouble(cell -> Flows.components(cell)[k])
                        .sum())
                .toArray();
    }

    /** The range of the conserved densities, over the mean mass or energy. */
    private static double spread(Simulation flow) {
        List<Conserved> cells = Flows.cells(flow);
        double[] totals = totals(flow);
        return IntStream.range(0, 4)
                .mapToDouble(k -> {
                    DoubleSummaryStatistics range = cells.stream()
                            .mapToDouble(cell -> Flows.components(cell)[k])
                            .summaryStatistics();
                    return (range.getMax() - range.getMin()) * cells.size() / totals[k == 0 ? 0 : 3];
                })
                .max()
                .orElseThrow();
    }
}
