package dev.synge.verification.study;

import dev.synge.verification.grading.Brief;
import dev.synge.verification.grading.Convergence;
import dev.synge.verification.grading.Field;
import dev.synge.verification.grading.Grader;
import dev.synge.verification.grading.Judgement;
import dev.synge.verification.grading.Means;
import dev.synge.verification.problem.Gate;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * One scheme or code on several grids. An order that cannot be measured is NaN.
 *
 * @param name the scheme or code
 * @param grids from coarse to fine
 * @param gate what it must reach
 * @param estimates empty if errors are against an exact solution. Otherwise each grid's error is its difference from
 *     the next, the finest grid's is NaN, and these are the extrapolations of some mean values
 * @param brief the facts about the problem that the verdict needs
 */
public record Series(String name, List<GridResult> grids, Gate gate, List<Extrapolation> estimates, Brief brief) {
    /** Creates a series whose errors are against an exact solution, and of whose problem nothing is known. */
    public Series(String name, List<GridResult> grids, Gate gate) {
        this(name, grids, gate, List.of());
    }

    /** Creates a series of whose problem nothing is known. */
    public Series(String name, List<GridResult> grids, Gate gate, List<Extrapolation> estimates) {
        this(name, grids, gate, estimates, Brief.UNKNOWN);
    }

    /** Refuses a series without grids. */
    public Series {
        grids = List.copyOf(grids);
        if (grids.isEmpty()) {
            throw new IllegalArgumentException("a series needs at least one grid");
        }
    }

    /** Returns a series of grids that were measured against each other, with the extrapolations of their means. */
    public static Series comparing(String name, List<GridResult> grids, Gate gate, Brief brief) {
        Convergence convergence =
                new Convergence(grids.stream().map(GridResult::measurement).toList(), true, brief.varying());
        double[] spacings = IntStream.range(0, grids.size())
                .mapToDouble(convergence::spacing)
                .toArray();
        BiFunction<String, ToDoubleFunction<Means>, Extrapolation> estimate = (quantity, mean) -> Extrapolation.of(
                quantity,
                spacings,
                grids.stream()
                        .mapToDouble(grid -> grid.measurement()
                                .means()
                                .map(mean::applyAsDouble)
                                .orElse(Double.NaN))
                        .toArray());
        return new Series(
                name,
                grids,
                gate,
                List.of(
                        estimate.apply("mean rho", Means::rho),
                        estimate.apply("mean p", Means::p),
                        estimate.apply("mean speed", Means::speed)),
                brief);
    }

    /** Returns whether its grids are compared with each other, because there is no exact solution. */
    public boolean isSelfConvergence() {
        return !estimates.isEmpty();
    }

    /** Returns the grids that have errors. */
    public List<GridResult> measured() {
        return isSelfConvergence() ? grids.subList(0, grids.size() - 1) : grids;
    }

    /** Returns the L1 error of rho on the finest grid; without an exact solution its grid convergence index, which needs three grids. */
    public double finestError() {
        return convergence().finestError(Field.RHO);
    }

    /** Returns this series with another gate. */
    public Series with(Gate other) {
        return new Series(name, grids, other, estimates, brief);
    }

    /** Returns the finest grid. */
    public GridResult finest() {
        return grids.get(grids.size() - 1);
    }

    /** Returns the least-squares order of the L1 error of rho. */
    public double order() {
        return order(Variable.RHO, Norms::l1);
    }

    /** Returns the least-squares order of an error, over the grids on which it is above the noise floor. */
    public double order(Variable variable, ToDoubleFunction<Norms> norm) {
        return convergence().order(variable.field(), error -> norm.applyAsDouble(Norms.of(error)));
    }

    /** Returns the order of an error between grid {@code index} and the one before it, whatever their ratio. */
    public double orderAt(int index, Variable variable, ToDoubleFunction<Norms> norm) {
        return convergence().orderAt(index, variable.field(), error -> norm.applyAsDouble(Norms.of(error)));
    }

    /** Returns the orders of all five fields. */
    public Convergence convergence() {
        return new Convergence(
                grids.stream().map(GridResult::measurement).toList(), isSelfConvergence(), brief.varying());
    }

    /** Returns the findings, each with its value and limit. */
    public Judgement judgement() {
        return Grader.judge(convergence(), gate.limits(), brief);
    }

    /** Returns the judgement in words. */
    public Verdict verdict() {
        return Verdict.of(judgement());
    }

    /** Returns whether the verdict is PASS. */
    public boolean passed() {
        return judgement().passed();
    }
}
