package dev.synge.solver;

import dev.synge.solver.internal.kernel.VectorChoice;
import java.util.ArrayList;
import java.util.List;

/** What the tests of whole runs share. */
public final class Flows {
    public static final boolean NIGHT = Boolean.getBoolean("synge.nightly") && !Boolean.getBoolean("synge.short");

    private Flows() {}

    public static Kernels vector() {
        return VectorChoice.loadVectorKernels();
    }

    public static Grid square(int cells) {
        return Grid.plane(new Axis(0, 1, cells), new Axis(0, 1, cells));
    }

    public static Simulation.InitialState quadrants(
            State upperRight, State upperLeft, State lowerLeft, State lowerRight) {
        return (x, y) -> y > 0.5 ? (x > 0.5 ? upperRight : upperLeft) : (x > 0.5 ? lowerRight : lowerLeft);
    }

    public static Simulation.InitialState randomQuadrants(RandomStates states, double range, double fastest) {
        return quadrants(
                states.next(range, fastest),
                states.next(range, fastest),
                states.next(range, fastest),
                states.next(range, fastest));
    }

    public static List<Conserved> cells(Simulation simulation) {
        List<Conserved> cells = new ArrayList<>();
        for (int j = 0; j < simulation.grid().y().cells(); j++) {
            for (int i = 0; i < simulation.grid().x().cells(); i++) {
                cells.add(simulation.conserved(i, j));
            }
        }
        return cells;
    }

    public static double[] components(Conserved value) {
        return new double[] {value.mass(), value.momentumX(), value.momentumY(), value.energy()};
    }

    public static Simulation steps(Simulation simulation, int count) {
        for (int step = 0; step < count; step++) {
            simulation.stepTowards(Double.MAX_VALUE);
        }
        return simulation;
    }
}
