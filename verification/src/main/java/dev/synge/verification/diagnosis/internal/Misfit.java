package dev.synge.verification.diagnosis.internal;

import dev.synge.verification.exact.CellAverages;
import dev.synge.verification.exact.ExactField;
import dev.synge.verification.exact.FlowState;
import dev.synge.verification.exact.TabulatedGas;
import dev.synge.verification.grading.Cell;
import dev.synge.verification.grading.CellList;
import dev.synge.verification.grading.Evidence;
import dev.synge.verification.grading.Field;
import dev.synge.verification.grading.FieldError;
import dev.synge.verification.grading.Measurement;
import dev.synge.verification.grading.Sampling;
import java.util.Arrays;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;

/** A quick measure of one grid's error under a mistake: the sum of the fields' relative L1 errors, on some of its cells. */
final class Misfit {
    private static final int MOST_CELLS = 800;
    private static final int SCAN = 24;

    private final Measurement grid;
    private final CellList cells;

    Misfit(Measurement grid) {
        this.grid = grid;
        CellList sample = grid.evidence().sample();
        // An average over a cell in 3D takes 64 states.
        cells = sample.with(
                Evidence.thinned(sample.cells(), grid.mesh().shape().axes().size() > 1 ? MOST_CELLS / 2 : MOST_CELLS));
    }

    /** It is infinite where the mistake has no solution. */
    double of(ErrorHypothesis hypothesis) {
        try {
            CellList mended = hypothesis.apply(cells);
            ExactField flow = hypothesis.problem().field();
            CellAverages means = new CellAverages(
                    new TabulatedGas(hypothesis.problem().gas()),
                    flow,
                    mended.time(),
                    grid.mesh().geometry());
            double sum = 0;
            double volume = 0;
            for (Cell cell : mended.cells()) {
                FlowState wanted = hypothesis.sampling() == Sampling.AVERAGES
                        ? means.over(cell.centre(), cell.width())
                        : flow.at(cell.centre(), mended.time());
                for (Map.Entry<Field, FieldError> entry : grid.errors().entrySet()) {
                    Field field = entry.getKey();
                    double gap = wanted.rho() == 0 && field.isVelocity()
                            ? 0
                            : Math.abs(cell.value(field) - field.of(wanted));
                    sum += grid.mesh().volume(cell)
                            * gap
                            / entry.getValue().noise().size();
                }
                volume += grid.mesh().volume(cell);
            }
            return Double.isNaN(sum) ? Double.POSITIVE_INFINITY : sum / volume;
        } catch (IllegalArgumentException | ArithmeticException noSuchSolution) {
            return Double.POSITIVE_INFINITY;
        }
    }

    /** Returns the member of a family that fits best, by a scan and then Brent's method. */
    double best(ErrorHypotheses.Family family) {
        double step = (family.to() - family.from()) / SCAN;
        DoubleUnaryOperator misfit = value -> Math.min(1e300, of(family.member().apply(value)));
        double[] values = IntStream.rangeClosed(0, SCAN)
                .mapToDouble(k -> Math.min(family.to(), family.from() + k * step))
                .toArray();
        double[] misfits = Arrays.stream(values).map(misfit).toArray();
        double start = values[
                IntStream.rangeClosed(0, SCAN)
                        .reduce((a, b) -> misfits[b] < misfits[a] ? b : a)
                        .orElse(0)];
        return near(family, start, step);
    }

    /** Returns the member that fits best within a reach of the given one. */
    double near(ErrorHypotheses.Family family, double start, double reach) {
        return new BrentOptimizer(1e-7, 1e-4 * reach)
                .optimize(
                        new MaxEval(200),
                        new UnivariateObjectiveFunction(
                                value -> Math.min(1e300, of(family.member().apply(value)))),
                        GoalType.MINIMIZE,
                        new SearchInterval(
                                Math.max(family.from(), start - reach), Math.min(family.to(), start + reach), start))
                .getPoint();
    }
}
