package dev.synge.verification.runner.internal.snapshot;

import dev.synge.solver.Evolution;
import dev.synge.solver.Grid;
import dev.synge.solver.State;
import dev.synge.verification.exact.Box;
import dev.synge.verification.exact.Vector3;
import dev.synge.verification.grading.CellSource;
import dev.synge.verification.grading.Field;
import dev.synge.verification.grading.Mesh;
import dev.synge.verification.grading.Precision;
import dev.synge.verification.grading.Shape;
import dev.synge.verification.grading.UniformCells;
import java.util.List;
import java.util.Set;

/** The solver's grids and states, as the grading core and the tables take them. */
public final class SolverCells {
    /** The solver has no motion along z. */
    public static final List<Field> FIELDS = List.of(Field.RHO, Field.VX, Field.VY, Field.P);

    private SolverCells() {}

    /** Returns the mesh of a grid. */
    public static Mesh mesh(Grid grid) {
        return Mesh.uniform(
                new Box(
                        new Vector3(grid.x().min(), grid.y().min(), -0.5),
                        new Vector3(grid.x().max(), grid.y().max(), 0.5)),
                Shape.of(grid.shape().toArray(Integer[]::new)));
    }

    /** Returns a view of a simulation's present state. */
    public static CellSource of(Evolution simulation) {
        int nx = simulation.grid().x().cells();
        return new UniformCells(
                mesh(simulation.grid()),
                simulation.time(),
                Set.copyOf(FIELDS),
                () -> Precision.FOUR_VELOCITIES,
                (block, k, index) -> {
                    State state = simulation.state((int) (index % nx), (int) (index / nx));
                    block.set(k, state.rho(), state.vx(), state.vy(), 0, state.p(), state.lorentz());
                });
    }
}
