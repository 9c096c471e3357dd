package dev.synge.verification.study;

import dev.synge.solver.Grid;
import dev.synge.verification.exact.ExactSolution;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * One grid of a series.
 *
 * @param grid the grid
 * @param time the time at which it was compared
 * @param errors the error of each variable
 * @param profile its values along one row
 * @param cost what it took, if that is known
 * @param source the file that it came from, if any
 */
public record GridResult(
        Grid grid,
        double time,
        Map<Variable, Norms> errors,
        Profile profile,
        Optional<Cost> cost,
        Optional<String> source) {
    /** Measures a solution against the exact one at the given time. */
    public static GridResult measure(Solver.Outcome outcome, ExactSolution exact, double time) {
        Solution solution = outcome.solution();
        return new GridResult(
                solution.grid(),
                time,
                Errors.measure(solution, exact, time),
                Profile.of(solution),
                outcome.cost(),
                Optional.empty());
    }

    /** Returns the error of one variable. */
    public Norms error(Variable variable) {
        return Objects.requireNonNull(errors.get(variable));
    }

    /** Returns the number of repairs, or 0 if it is not known. */
    public long repairs() {
        return cost.map(known -> known.repairs().total()).orElse(0L);
    }
}
