package dev.synge.verification.study;

import dev.synge.solver.Grid;
import java.util.Arrays;

/**
 * A solution held in memory.
 *
 * @param grid the grid
 * @param time the time
 * @param values for each {@link Variable} in order, its cells with x varying fastest
 */
public record StoredSolution(Grid grid, double time, double[][] values) implements Solution {
    /** Refuses arrays that do not fit the grid. */
    public StoredSolution {
        if (values.length != Variable.values().length
                || Arrays.stream(values).anyMatch(cells -> cells.length != grid.cells())) {
            throw new IllegalArgumentException(
                    "a solution needs rho, vx, vy and p in each of " + grid.label() + " cells");
        }
    }

    /** Returns a copy of any solution. */
    public static StoredSolution copyOf(Solution solution) {
        Grid grid = solution.grid();
        Variable[] variables = Variable.values();
        double[][] values = new double[variables.length][Math.toIntExact(grid.cells())];
        for (int cell = 0; cell < grid.cells(); cell++) {
            for (Variable variable : variables) {
                values[variable.ordinal()][cell] = solution.value(
                        variable, cell % grid.x().cells(), cell / grid.x().cells());
            }
        }
        return new StoredSolution(grid, solution.time(), values);
    }

    @Override
    public double value(Variable variable, int i, int j) {
        return values[variable.ordinal()][j * grid.x().cells() + i];
    }
}
