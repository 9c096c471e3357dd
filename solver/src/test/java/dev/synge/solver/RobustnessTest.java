package dev.synge.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.synge.solver.flux.Scheme;
import dev.synge.solver.flux.Schemes;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The promise of docs/robustness.md, on seeded random data: a few cases in every build, and many at night. */
class RobustnessTest {
    private static final boolean NIGHT = Boolean.getBoolean("synge.nightly") && !Boolean.getBoolean("synge.short");

    static List<Scheme> schemes() {
        return Schemes.all();
    }

    /** The full BGK flux costs up to a hundred times more on such data. */
    private static int cases(Scheme scheme, int quick, int atNight) {
        return Math.max(2, (NIGHT ? atNight : quick) / (scheme == Schemes.SBGK ? 1 : scheme == Schemes.BGK ? 50 : 5));
    }

    private static Simulation.Builder periodic(Grid grid, Scheme scheme, int trial) {
        Limiter limiter = Limiter.values()[trial % 2 == 0 ? 0 : trial / 2 % Limiter.values().length];
        return Simulation.on(grid)
                .boundaries(Boundaries.all(Boundary.PERIODIC))
                .numerics(Numerics.DEFAULT.with(scheme).with(limiter))
                .execution(new Execution(Flows.vector(), 1));
    }

    @ParameterizedTest
    @MethodSource("schemes")
    void randomRiemannProblemsEndAdmissibleAndConserved(Scheme scheme) {
        for (int trial = 0; trial < cases(scheme, 500, 10_000); trial++) {
            RandomStates random = new RandomStates(trial);
            State left = random.next(1e5, 1e3);
            State right = random.next(1e5, 1e3);
            assertConserves(
                    periodic(Grid.line(0, 1, 96), scheme, trial).start((x, y) -> x < 0.5 ? left : right), trial);
        }
    }

    @ParameterizedTest
    @MethodSource("schemes")
    void randomQuadrantsEndAdmissibleAndConserved(Scheme scheme) {
        for (int trial = 0; trial < cases(scheme, 20, 200); trial++) {
            Grid grid = Flows.square(scheme == Schemes.BGK ? 12 : 32);
            assertConserves(
                    periodic(grid, scheme, trial).start(Flows.randomQuadrants(new RandomStates(trial), 1e5, 1e3)),
                    trial);
        }
    }

    @ParameterizedTest
    @MethodSource("schemes")
    void aUniformFlowStaysUniform(Scheme scheme) {
        for (int trial = 0; trial < cases(scheme, 20, 300); trial++) {
            State state = new RandomStates(trial).next(1e5, 1e6);
            Simulation flow = periodic(Flows.square(3), scheme, trial).start((x, y) -> state);
            assertThat(Flows.cells(Flows.steps(flow, 1000))).containsOnly(SyngeGas.conserved(state));
            assertThat(flow.repairs()).as("%s", state).isEqualTo(Repairs.NONE);
        }
    }

    @ParameterizedTest
    @MethodSource("schemes")
    void aSmallDisturbanceDoesNotGrow(Scheme scheme) {
        for (int trial = 0; trial < cases(scheme, 30, 500); trial++) {
            RandomStates random = new RandomStates(trial);
            State state = random.next(1e5, 1e6);
            Simulation flow = periodic(Flows.square(8), scheme, trial).start((x, y) -> disturbed(state, random));
            double before = spread(flow);
            assertThat(spread(Flows.steps(flow, 1000)))
                    .as("trial %d, %s", trial, state)
                    .isLessThanOrEqualTo(before);
        }
    }

    /** At the paper's time step this mode grows by 2.5% a step. */
    @ParameterizedTest
    @CsvSource({"1e-6, 2", "1e-4, 1", "1, 2", "1, 1", "100, 2"})
    void aCheckerboardInGasAtRestDecays(double theta, double alpha1) {
        Simulation flow = periodic(Flows.square(2), Schemes.SBGK, 0)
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
    void aFluxThatGivesNonsenseIsRepairedAndCounted() {
        Scheme broken = Scheme.of("broken", (left, right) -> new Conserved(Double.NaN, 0, 0, 0));
        Simulation flow = periodic(Grid.line(0, 1, 10), broken, 0).start((x, y) -> new State(1 + x, 0, 0, 1));
        assertThat(Flows.steps(flow, 3).repairs().firstOrderCells()).isEqualTo(10 * 2 * 3);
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
    private static State disturbed(State state, RandomStates random) {
        double kickX = 1e-6 * SyngeGas.soundSpeed(state.theta()) * random.uniform(-1, 1);
        double kickY = 1e-6 * SyngeGas.soundSpeed(state.theta()) * random.uniform(-1, 1);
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
