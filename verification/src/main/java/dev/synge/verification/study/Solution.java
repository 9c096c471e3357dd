package dev.synge.verification.study;

import dev.synge.solver.Evolution;
import dev.synge.solver.Grid;
import dev.synge.verification.exact.ExactSolution;

/** Values in the cells of a grid at one time, from whatever code. They need not be physical, or even finite. */
public interface Solution {
    /** Returns the grid. */
    Grid grid();

    /** Returns the time. */
    double time();

    /** Returns a variable in cell (i, j), counted from 0; j is 0 in 1D. */
    double value(Variable variable, int i, int j);

    /** Returns a view of a simulation's present state. */
    static Solution of(Evolution simulation) {
        return new SimulatedSolution(simulation);
    }

    /** Returns an exact solution's values at the cell centres. */
    static Solution of(ExactSolution exact, Grid grid, double time) {
        return new SampledSolution(exact, grid, time);
    }
}
