package dev.synge.verification.study;

import dev.synge.solver.Grid;
import dev.synge.verification.exact.ExactField;
import dev.synge.verification.exact.Geometry;
import dev.synge.verification.grading.Brief;
import dev.synge.verification.grading.CellSource;
import dev.synge.verification.grading.Measurement;
import dev.synge.verification.grading.Measurer;
import dev.synge.verification.problem.Gate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;

/** Compares each grid with the next finer one, for a problem without an exact solution. */
public final class SelfConvergence {
    private SelfConvergence() {}

    /**
     * Takes two or more grids, from coarse to fine, and holds two solutions at a time. It knows nothing of the problem, so
     * prefer {@link Study}, which also looks at the initial data, the totals and the symmetries.
     */
    public static Series of(String name, List<Grid> grids, Function<Grid, Solver.Outcome> solve, Gate gate) {
        return Series.comparing(
                name,
                measure(grids, solve, (coarse, finer) -> {
                    CellSource cells = SolutionCells.of(coarse, coarse.time(), Geometry.CARTESIAN);
                    return finer.map(values -> Measurer.measure(cells, values))
                            .orElseGet(() -> Measurer.measure(cells));
                }),
                gate,
                Brief.UNKNOWN);
    }

    /** Measures each grid against the next one's values, and the finest against none. */
    static List<GridResult> measure(
            List<Grid> grids,
            Function<Grid, Solver.Outcome> solve,
            BiFunction<Solution, Optional<ExactField>, Measurement> measurer) {
        List<GridResult> results = new ArrayList<>();
        Solver.Outcome coarse = solve.apply(grids.get(0));
        for (Grid grid : grids.subList(1, grids.size())) {
            Solver.Outcome fine = solve.apply(grid);
            results.add(GridResult.of(
                    measurer.apply(coarse.solution(), Optional.of(SolutionCells.interpolated(fine.solution()))),
                    coarse.cost(),
                    Optional.empty()));
            coarse = fine;
        }
        results.add(
                GridResult.of(measurer.apply(coarse.solution(), Optional.empty()), coarse.cost(), Optional.empty()));
        return results;
    }
}
