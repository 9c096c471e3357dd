package dev.synge.verification.study;

import dev.synge.verification.problem.Gate;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/**
 * One scheme or code on several grids. An order that cannot be measured is NaN.
 *
 * @param name the scheme or code
 * @param grids from coarse to fine
 * @param gate what it must reach
 */
public record Series(String name, List<GridResult> grids, Gate gate) {
    /** Refuses a series without grids. */
    public Series {
        grids = List.copyOf(grids);
        if (grids.isEmpty()) {
            throw new IllegalArgumentException("a series needs at least one grid");
        }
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
        return fit(grids, variable, norm);
    }

    /** Returns the order of an error between grid {@code index} and the one before it, whatever their ratio. */
    public double orderAt(int index, Variable variable, ToDoubleFunction<Norms> norm) {
        return index == 0 ? Double.NaN : fit(grids.subList(index - 1, index + 1), variable, norm);
    }

    /** Returns the judgement by the gate. */
    public Verdict verdict() {
        return Verdict.of(this);
    }

    /** Returns whether the gate is met. */
    public boolean passed() {
        return verdict().passed();
    }

    private static double fit(List<GridResult> grids, Variable variable, ToDoubleFunction<Norms> norm) {
        SimpleRegression line = new SimpleRegression();
        for (GridResult grid : grids) {
            if (!grid.error(variable).isExact()) {
                line.addData(Math.log(grid.grid().spacing()), Math.log(norm.applyAsDouble(grid.error(variable))));
            }
        }
        return line.getSlope();
    }
}
