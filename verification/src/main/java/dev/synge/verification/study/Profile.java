package dev.synge.verification.study;

import dev.synge.solver.Grid;
import dev.synge.verification.exact.ExactSolution;
import dev.synge.verification.problem.Interval;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;

/**
 * Values along one row of cells, for plots.
 *
 * @param y the row's y; 0 in 1D
 * @param x the cell centres
 * @param values each variable at those centres
 */
public record Profile(double y, double[] x, Map<Variable, double[]> values) {
    private static final int MOST_POINTS = 8192;

    /** Returns the middle row of a solution; of a very long row, evenly spaced cells. */
    public static Profile of(Solution solution) {
        Grid grid = solution.grid();
        int row = grid.y().cells() / 2;
        int stride = (grid.x().cells() + MOST_POINTS - 1) / MOST_POINTS;
        double[] x = new double[(grid.x().cells() + stride - 1) / stride];
        Map<Variable, double[]> values = new EnumMap<>(Variable.class);
        for (int k = 0; k < x.length; k++) {
            x[k] = grid.x().centre(k * stride);
            for (Variable variable : Variable.values()) {
                values.computeIfAbsent(variable, key -> new double[x.length])[k] =
                        solution.value(variable, k * stride, row);
            }
        }
        return new Profile(grid.y().centre(row), x, values);
    }

    /** Returns an exact solution along the line of constant y, finely enough to draw as a curve. */
    public static Profile of(ExactSolution exact, Interval x, double y, double time) {
        Profile line = of(Solution.of((px, py, t) -> exact.at(px, y, t), Grid.line(x.min(), x.max(), 2000), time));
        return new Profile(y, line.x, line.values);
    }

    /** Returns one variable. */
    public double[] of(Variable variable) {
        return Objects.requireNonNull(values.get(variable));
    }
}
