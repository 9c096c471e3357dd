package dev.synge.verification.study;

import dev.synge.verification.exact.ExactField;
import dev.synge.verification.grading.CellBlock;
import dev.synge.verification.grading.CellSource;
import dev.synge.verification.grading.Field;
import dev.synge.verification.grading.InterpolatedGrid;
import dev.synge.verification.grading.Precision;
import dev.synge.verification.grading.UniformCells;
import dev.synge.verification.runner.internal.snapshot.SolverCells;
import java.util.Set;

/** A {@link Solution} as the grading core takes it. */
final class SolutionCells {
    private static final Precision FLOATS = new Precision(Precision.Basis.THREE_VELOCITY, 0x1p-24, 0, "floats");

    /** So many densities that need most of a float's bits, and none that needs more, are no accident. */
    private static final int TELLING_VALUES = 8;

    private final Solution solution;
    private long fullFloats;
    private boolean anyDouble;

    private SolutionCells(Solution solution) {
        this.solution = solution;
    }

    /** It stands for the given time, whatever the solution says. */
    static CellSource of(Solution solution, double time) {
        if (solution instanceof SimulatedSolution own && own.time() == time) {
            return SolverCells.of(own.simulation());
        }
        SolutionCells cells = new SolutionCells(solution);
        return new UniformCells(
                SolverCells.mesh(solution.grid()), time, Set.copyOf(SolverCells.FIELDS), cells::precision, cells::fill);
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
