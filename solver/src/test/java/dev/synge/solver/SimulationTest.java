package dev.synge.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.sun.management.ThreadMXBean;
import dev.synge.solver.flux.Schemes;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SimulationTest {
    private static final Execution SCALAR = new Execution(Kernels.scalar(), 1);
    private static final Simulation.InitialState TUBE =
            (x, y) -> x < 0.5 ? new State(5, 0, 0.3, 10) : new State(1, 0, -0.2, 0.5);

    @Test
    void landsExactlyOnEachEndTime() {
        Simulation tube = Simulation.on(Grid.line(0, 1, 37)).execution(SCALAR).start(TUBE);
        for (double time : new double[] {0.1, 0.3, Math.nextUp(0.3), 1.0 / 3}) {
            tube.advanceTo(time);
            assertThat(tube.time()).isEqualTo(time);
        }
        long steps = tube.steps();
        tube.advanceTo(0.2);
        assertThat(tube.steps()).isEqualTo(steps);
        assertThat(tube.repairs()).isEqualTo(Repairs.NONE);
    }

    @Test
    void stepFollowsTheFastestSignalOrTheDiagonalFlow() {
        State state = State.ofThreeVelocity(1, 0.6, 0.6, 1e-4);
        Simulation line = Simulation.on(Grid.line(0, 1, 10)).execution(SCALAR).start((x, y) -> state);
        Simulation plane = Simulation.on(Flows.square(10)).execution(SCALAR).start((x, y) -> state);
        assertThat(line.stableStep()).isCloseTo(0.04 / SyngeGas.fastestSpeed(state), within(1e-13));
        assertThat(plane.stableStep()).isCloseTo(0.04 / 1.2, within(1e-13));
    }

    @Test
    void anInflowLimitsTheFirstStep() {
        State beam = State.ofThreeVelocity(1, 0.99, 0, 1e-3);
        Simulation jet = Simulation.on(Grid.line(0, 1, 10))
                .boundaries(new Boundaries(Boundary.inflow(beam), Boundary.OUTFLOW, Boundary.OUTFLOW, Boundary.OUTFLOW))
                .execution(SCALAR)
                .start((x, y) -> new State(1, 0, 0, 1e-3));
        assertThat(jet.stableStep()).isCloseTo(0.04 / SyngeGas.fastestSpeed(beam), within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 16})
    void aWallIsAMirror(int cells) {
        Simulation.InitialState half = (x, y) -> new State(2 + Math.abs(x), -x, 0.5, 1 + x * x);
        Simulation walled = Simulation.on(Grid.line(0, 1, cells))
                .boundaries(Boundaries.all(Boundary.WALL))
                .numerics(new Numerics(Schemes.SBGK, Limiter.VAN_LEER, new CollisionTime(0.1, 1, 1, 1), 0.4))
                .execution(SCALAR)
                .start(half);
        Simulation doubled = Simulation.on(Grid.line(-1, 1, 2 * cells))
                .boundaries(Boundaries.all(Boundary.PERIODIC))
                .numerics(new Numerics(Schemes.SBGK, Limiter.VAN_LEER, new CollisionTime(0.1, 1, 1, 1), 0.4))
                .execution(SCALAR)
                .start(half);
        walled.advanceTo(1);
        doubled.advanceTo(1);
        assertThat(Flows.cells(walled)).isEqualTo(Flows.cells(doubled).subList(cells, 2 * cells));
    }

    static List<Method> oneOfEachStep() {
        return List.of(Method.PAPER, new Method(Schemes.HLLC, EquationOfState.ideal(5.0 / 3)));
    }

    @ParameterizedTest
    @MethodSource("oneOfEachStep")
    void threadsChangeNoBit(Method method) {
        List<Simulation> runs = Stream.of(1, 2, 5)
                .map(threads -> method.on(Grid.plane(new Axis(0, 1, 601), new Axis(0, 1, 37)))
                        .boundaries(Boundaries.all(Boundary.PERIODIC))
                        .execution(new Execution(Kernels.scalar(), threads))
                        .start(Flows.randomQuadrants(new RandomStates(3), 1e3, 100)))
                .map(simulation -> Flows.steps(simulation, 3))
                .toList();
        assertThat(runs.get(0).repairs().firstOrderCells()).isPositive();
        for (Simulation run : runs) {
            assertThat(Flows.cells(run)).isEqualTo(Flows.cells(runs.get(0)));
            assertThat(run.repairs()).isEqualTo(runs.get(0).repairs());
        }
    }

    @ParameterizedTest
    @MethodSource("oneOfEachStep")
    void resumingChangesNoBit(Method method) {
        Simulation.Builder setUp = method.on(Grid.line(0, 1, 50));
        Simulation whole = setUp.start(TUBE);
        whole.advanceTo(0.1);
        Simulation resumed = setUp.resume(whole.time(), whole::conserved);
        whole.advanceTo(0.2);
        resumed.advanceTo(0.2);
        assertThat(Flows.cells(resumed)).isEqualTo(Flows.cells(whole));
    }

    @ParameterizedTest
    @MethodSource("oneOfEachStep")
    void aStepAllocatesNothingThatGrowsWithTheGrid(Method method) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        Simulation simulation = method.on(Flows.square(200))
                .boundaries(Boundaries.all(Boundary.inflow(TUBE.at(0, 0))))
                .execution(SCALAR)
                .start((x, y) -> new State(5 + x, 0, 0.3, 10));
        Flows.steps(simulation, 2);
        long before = threads.getCurrentThreadAllocatedBytes();
        Flows.steps(simulation, 1);
        assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(2000);
    }

    @Test
    void badInputIsNamed() {
        assertThatThrownBy(() -> State.ofThreeVelocity(1, 0.8, 0.6, 1)).hasMessageContaining("speed must be below 1");
        assertThatThrownBy(() -> new State(1, 0, 0, Double.NaN)).hasMessageContaining("p must be positive");
        assertThatThrownBy(() -> new Boundaries(Boundary.PERIODIC, Boundary.WALL, Boundary.WALL, Boundary.WALL))
                .hasMessageContaining("periodic");
        assertThatThrownBy(() -> Simulation.on(Grid.line(0, 1, 2)).start((x, y) -> new State(0.5 - x, 0, 0, 1)))
                .hasMessageContaining("x = 0.75")
                .hasMessageContaining("rho must be positive");
        assertThatThrownBy(() -> Simulation.on(Grid.line(0, 1, 2)).resume(0, (i, j) -> new Conserved(1, 1, 0, 1.4)))
                .hasMessageContaining("cell 0")
                .hasMessageContaining("not admissible");
    }
}
