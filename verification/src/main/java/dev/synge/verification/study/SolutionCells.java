package dev.synge.verification.study;

import dev.synge.solver.Grid;
import dev.synge.verification.exact.Box;
import dev.synge.verification.exact.Direction;
import dev.synge.verification.exact.ExactField;
import dev.synge.verification.exact.Geometry;
import dev.synge.verification.exact.Vector3;
import dev.synge.verification.grading.CellBlock;
import dev.synge.verification.grading.CellSource;
import dev.synge.verification.grading.Field;
import dev.synge.verification.grading.InterpolatedGrid;
import dev.synge.verification.grading.Mesh;
import dev.synge.verification.grading.Precision;
import dev.synge.verification.grading.UniformCells;
import dev.synge.verification.runner.internal.snapshot.SolverCells;
import java.util.Set;
import java.util.function.Function;

/** A {@link Solution} as the grading core takes it. */
final class SolutionCells {
    private static final Precision FLOATS = new Precision(Precision.Basis.THREE_VELOCITY, 0x1p-24, 0, "floats");

    /** If this many densities need most of a float's bits, and none needs more, they were stored as floats. */
    private static final int TELLING_VALUES = 8;

    private final Solution solution;
    private long fullFloats;
    private boolean anyDouble;

    private SolutionCells(Solution solution) {
        this.solution = solution;
    }

    /** It stands for the given time, whatever the solution says. */
    static CellSource of(Solution solution, double time, Geometry geometry) {
        if (solution instanceof SimulatedSolution own && own.time() == time && !geometry.isCurved()) {
            return SolverCells.of(own.simulation());
        }
        SolutionCells cells = new SolutionCells(solution);
        return new UniformCells(
                mesh(solution.grid(), geometry), time, Set.copyOf(SolverCells.FIELDS), cells::precision, cells::fill);
    }

    /** Returns its values between the cell centres. */
    static ExactField interpolated(Solution solution) {
        int nx = solution.grid().x().cells();
        return new InterpolatedGrid(
                SolverCells.mesh(solution.grid()),
                (field, cell) -> field == Field.VZ
                        ? 0
                        : solution.value(Variable.of(field), (int) (cell % nx), (int) (cell / nx)));
    }

    /** A line in curved coordinates lies where its geometry puts an unused axis. */
    private static Mesh mesh(Grid grid, Geometry geometry) {
        Mesh plain = SolverCells.mesh(grid);
        Function<Direction, Box> ranges =
                axis -> geometry.isStraight(axis) || plain.shape().axes().contains(axis)
                        ? plain.extent()
                        : geometry.unusedRanges();
        return Mesh.uniform(
                        new Box(
                                Vector3.of(axis -> ranges.apply(axis).low().along(axis)),
                                Vector3.of(axis -> ranges.apply(axis).high().along(axis))),
                        plain.shape())
                .in(geometry);
    }

    private void fill(CellBlock block, int k, long index) {
        int i = (int) (index % solution.grid().x().cells());
        int j = (int) (index / solution.grid().x().cells());
        double rho = solution.value(Variable.RHO, i, j);
        double vx = solution.value(Variable.VX, i, j);
        double vy = solution.value(Variable.VY, i, j);
        block.set(k, rho, vx, vy, 0, solution.value(Variable.P, i, j));
        anyDouble |= (float) rho != rho;
        fullFloats += (Float.floatToRawIntBits((float) rho) & 0xF) == 0 ? 0 : 1;
    }

    private Precision precision() {
        return !anyDouble && fullFloats >= TELLING_VALUES ? FLOATS : Precision.DOUBLES;
    }
}
