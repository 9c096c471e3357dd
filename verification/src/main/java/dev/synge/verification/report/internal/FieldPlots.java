package dev.synge.verification.report.internal;

import dev.synge.reports.internal.plot.FieldPlot;
import dev.synge.reports.internal.plot.Raster;
import dev.synge.solver.Axis;
import dev.synge.verification.study.Solution;
import dev.synge.verification.study.Variable;
import java.util.function.DoubleUnaryOperator;

/** Pictures of 2D solutions. */
final class FieldPlots {
    private static final int MOST_CELLS_PER_SIDE = 1200;

    /** About the pixels of a plot; more would only cost memory. */
    private static final int MOST_DRAWN_PER_SIDE = 600;

    private FieldPlots() {}

    /** Returns a variable; of a very fine grid, evenly spaced cells. */
    static Raster raster(Solution solution, Variable variable, DoubleUnaryOperator transform) {
        return raster(solution, variable, transform, MOST_CELLS_PER_SIDE);
    }

    private static Raster raster(Solution solution, Variable variable, DoubleUnaryOperator transform, int most) {
        Axis x = solution.grid().x();
        Axis y = solution.grid().y();
        double[][] rows = new double[Math.min(y.cells(), most)][Math.min(x.cells(), most)];
        for (int row = 0; row < rows.length; row++) {
            int j = (int) ((row + 0.5) * y.cells() / rows.length);
            for (int column = 0; column < rows[row].length; column++) {
                rows[row][column] = transform.applyAsDouble(
                        solution.value(variable, (int) ((column + 0.5) * x.cells() / rows[row].length), j));
            }
        }
        return new Raster(x.min(), x.max(), y.min(), y.max(), rows);
    }

    /** Draws densities and pressures by their logarithm. */
    static FieldPlot of(String title, Solution solution, Variable variable, FieldPlot.Style style) {
        boolean positive = variable == Variable.RHO || variable == Variable.P;
        return new FieldPlot(
                title,
                (positive ? "ln " : "") + variable.label(),
                raster(solution, variable, positive ? Math::log : value -> value, MOST_DRAWN_PER_SIDE),
                style);
    }
}
