package dev.synge.verification.study;

import dev.synge.solver.Grid;
import dev.synge.verification.problem.Gate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/**
 * One scheme or code on several grids. An order that cannot be measured is NaN.
 *
 * @param name the scheme or code
 * @param grids from coarse to fine
 * @param gate what it must reach
 * @param estimates empty if errors are against an exact solution. Otherwise each grid's error is its difference from the
 *     next, the finest grid's is NaN, and these are the extrapolations of some mean values
 */
public record Series(String name, List<GridResult> grids, Gate gate, List<Extrapolation> estimates) {
    /** Creates a series whose errors are against an exact solution. */
    public Series(String name, List<GridResult> grids, Gate gate) {
        this(name, grids, gate, List.of());
    }
    /** Refuses a series without grids. */
    public Series {
        grids = List.copyOf(grids);
        if (grids.isEmpty()) {
            throw new IllegalArgumentException("a series needs at least one grid");
        }
    }

    /** Returns whether its grids are compared with each other, for want of an exact solution. */
    public boolean isSelfConvergence() {
        return !estimates.isEmpty();
    }

    /** Returns the grids that have errors. */
    public List<GridResult> measured() {
        return isSelfConvergence() ? grids.subList(0, grids.size() - 1) : grids;
    }

    /** Returns the L1 error of rho on the finest grid; without an exact solution, its grid convergence index. */
    public double finestError() {
        GridResult last = measured().get(measured().size() - 1);
        double error = last.error(Variable.RHO).l1();
        if (!isSelfConvergence() || last.error(Variable.RHO).isExact()) {
            return error;
        }
        return Extrapolation.band(error, spacing(grids.size() - 2) / spacing(grids.size() - 1), order());
    }

    /** Returns this series with another gate. */
    public Series with(Gate other) {
        return new Series(name, grids, other, estimates);
    }

    /** Returns the finest grid. */
    public GridResult finest() {
        return grids.get(grids.size() - 1);
    }

    /** Returns the least-squares order of the L1 error of rho. */
    public double order() {
        return order(Variable.RHO, Norms::l1);
    }

    /** Returns the least-squares order of an error, over the grids on which it is more than rounding. */
    public double order(Variable variable, ToDoubleFunction<Norms> norm) {
        return fit(0, measured().size(), variable, norm);
    }

    /** Returns the order of an error between grid {@code index} and the one before it, whatever their ratio. */
    public double orderAt(int index, Variable variable, ToDoubleFunction<Norms> norm) {
        return index == 0 || index >= measured().size() ? Double.NaN : fit(index - 1, index + 1, variable, norm);
    }

    /** Returns the judgement by the gate. */
    public Verdict verdict() {
        return Verdict.of(this);
    }

    /** Returns whether the gate is met. */
    public boolean passed() {
        return verdict().passed();
    }

    /** Returns the size of a grid's cells. A direction that the series never refines does not count. */
    static double spacing(Grid grid, List<Grid> series) {
        if (series.stream().allMatch(other -> other.y().cells() == grid.y().cells())) {
            return grid.x().spacing();
        }
        return series.stream().allMatch(other -> other.x().cells() == grid.x().cells())
                ? grid.y().spacing()
                : grid.spacing();
    }

    private double spacing(int index) {
        return spacing(
                grids.get(index).grid(), grids.stream().map(GridResult::grid).toList());
    }

    private double fit(int from, int to, Variable variable, ToDoubleFunction<Norms> norm) {
        SimpleRegression line = new SimpleRegression();
        List<Extrapolation.Difference> differences = new ArrayList<>();
        for (int k = from; k < to; k++) {
            Norms error = grids.get(k).error(variable);
            double spacing = spacing(k);
            if (error.isExact()) {
                continue;
            }
            line.addData(Math.log(spacing), Math.log(norm.applyAsDouble(error)));
            if (isSelfConvergence()) {
                differences.add(new Extrapolation.Difference(spacing, spacing(k + 1), norm.applyAsDouble(error)));
            }
        }
        return isSelfConvergence() ? Extrapolation.order(differences) : line.getSlope();
    }
}
