package dev.synge.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.synge.solver.flux.Schemes;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Symmetries of the equations that the schemes keep. */
class InvarianceTest {
    private static final int CELLS = Flows.NIGHT ? 12 : 8;
    private static final int STEPS = Flows.NIGHT ? 10 : 4;
    private static final Simulation.InitialState MILD = Flows.randomQuadrants(new RandomStates(1), 3, 2);

    private static Simulation.InitialState violent(Method method) {
        return Flows.randomQuadrants(method.random(3), 1e3, 100);
    }

    private static Simulation run(Method method, Grid grid, Simulation.InitialState initial) {
        return Flows.steps(
                method.on(grid).boundaries(Boundaries.all(Boundary.WALL)).start(initial),
                method.isCostly() ? 1 : STEPS);
    }

    /** The full BGK flux sums its angles in one order, so its mirror image differs by rounding. */
    @ParameterizedTest
    @MethodSource("dev.synge.solver.Method#all")
    void mirroredDataGiveTheMirroredResult(Method method) {
        Simulation.InitialState data = method.scheme() == Schemes.BGK ? MILD : violent(method);
        Simulation plain = run(method, Flows.square(CELLS), data);
        Simulation mirrored = run(method, Flows.square(CELLS), (x, y) -> {
            State state = data.at(1 - x, y);
            return new State(state.rho(), -state.ux(), state.uy(), state.p());
        });
        assertAlike(plain, method.scheme() == Schemes.BGK ? 1e-13 : 0, (i, j) -> {
            Conserved cell = mirrored.conserved(CELLS - 1 - i, j);
            return new Conserved(cell.mass(), -cell.momentumX(), cell.momentumY(), cell.energy());
        });
    }

    @ParameterizedTest
    @MethodSource("dev.synge.solver.Method#all")
    void transposedDataGiveTheTransposedResult(Method method) {
        Simulation plain = run(method, Flows.square(CELLS), violent(method));
        Simulation transposed = run(method, Flows.square(CELLS), (x, y) -> {
            State state = violent(method).at(y, x);
            return new State(state.rho(), state.uy(), state.ux(), state.p());
        });
        assertThat(transposed.repairs()).isEqualTo(plain.repairs());
        assertAlike(plain, 0, (i, j) -> {
            Conserved cell = transposed.conserved(j, i);
            return new Conserved(cell.mass(), cell.momentumY(), cell.momentumX(), cell.energy());
        });
    }

    /** 2^50 is about 1e15 and scales without rounding; 1e15 itself rounds the initial data. */
    @ParameterizedTest
    @MethodSource("dev.synge.solver.Method#all")
    void theUnitOfDensityChangesOnlyTheScale(Method method) {
        for (double unit : new double[] {0x1p50, 0x1p-50, 1e15, 1e-15, 1e90, 1e-90}) {
            boolean exact = Math.abs(Math.getExponent(unit)) == 50 && unit == Math.scalb(1.0, Math.getExponent(unit));
            Simulation.InitialState data = exact ? violent(method) : MILD;
            Simulation scaled = run(method, Flows.square(CELLS), (x, y) -> {
                State state = data.at(x, y);
                return new State(unit * state.rho(), state.ux(), state.uy(), unit * state.p());
            });
            assertAlike(run(method, Flows.square(CELLS), data), exact ? 0 : 1e-9, (i, j) -> {
                Conserved cell = scaled.conserved(i, j);
                return new Conserved(
                        cell.mass() / unit, cell.momentumX() / unit, cell.momentumY() / unit, cell.energy() / unit);
            });
        }
    }

    @ParameterizedTest
    @MethodSource("dev.synge.solver.Method#all")
    void theUnitOfLengthChangesOnlyTheScale(Method method) {
        Simulation plain = run(method, Flows.square(CELLS), MILD);
        for (double unit : new double[] {0x1p50, 0x1p-50, 1e15, 1e-15}) {
            Simulation scaled = run(
                    method,
                    Grid.plane(new Axis(0, unit, CELLS), new Axis(0, unit, CELLS)),
                    (x, y) -> MILD.at(x / unit, y / unit));
            assertThat(scaled.time() / unit).isCloseTo(plain.time(), within(1e-13));
            assertAlike(plain, unit == Math.scalb(1.0, Math.getExponent(unit)) ? 0 : 1e-12, scaled::conserved);
        }
    }

    @ParameterizedTest
    @MethodSource("dev.synge.solver.Method#all")
    void aOneDimensionalProblemIsTheSameOnAPlane(Method method) {
        Boundaries sides = new Boundaries(Boundary.WALL, Boundary.OUTFLOW, Boundary.PERIODIC, Boundary.PERIODIC);
        List<Simulation> runs = Stream.of(Grid.line(0, 1, 32), Grid.plane(new Axis(0, 1, 32), new Axis(0, 0.0625, 2)))
                .map(grid -> method.on(grid)
                        .boundaries(sides)
                        .start((x, y) -> violent(method).at(x, 0)))
                .toList();
        for (int step = 1; step <= 30; step++) {
            for (Simulation run : runs) {
                run.stepTowards(step / 256.0);
            }
        }
        assertAlike(runs.get(1), 0, (i, j) -> runs.get(0).conserved(i, 0));
    }

    private static void assertAlike(Simulation expected, double tolerance, Simulation.CellValues actual) {
        for (int j = 0; j < expected.grid().y().cells(); j++) {
            for (int i = 0; i < expected.grid().x().cells(); i++) {
                Conserved cell = expected.conserved(i, j);
                assertThat(Flows.components(actual.at(i, j)))
                        .containsExactly(Flows.components(cell), within(tolerance * cell.energy()));
            }
        }
    }
}
