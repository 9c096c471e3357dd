package dev.synge.verification.study;

import dev.synge.solver.Execution;
import dev.synge.solver.Grid;
import dev.synge.solver.Kernels;
import dev.synge.solver.SolverException;
import dev.synge.solver.flux.Schemes;
import dev.synge.verification.InputException;
import dev.synge.verification.exact.Direction;
import dev.synge.verification.grading.Field;
import dev.synge.verification.grading.FieldError;
import dev.synge.verification.grading.Mesh;
import dev.synge.verification.grading.Shape;
import dev.synge.verification.problem.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Our own hllc on the grids of another code, so that its users can tell whether their errors are large.
 *
 * @deprecated This is a detail of how Synge judges. It keeps working, but programs should not need it.
 */
@Deprecated(since = "0.3.0")
public final class Yardstick {
    private static final String NAME = "Synge's hllc";

    /** About a minute of one core. */
    private static final double MOST_CELL_UPDATES = 3e8;

    private static final double VECTORS_REPAY = 1e7;

    private Yardstick() {}

    /** Returns a result with that series beside its own, or with a note on why there is none. */
    public static StudyResult addTo(StudyResult result, Consumer<String> progress) {
        Series theirs = result.series().get(0);
        List<String> notes = new ArrayList<>(result.notes());
        try {
            Series ours = run(result.problem().withTime(theirs.finest().time()), theirs, progress);
            if (theirs.grids().stream()
                    .anyMatch(grid -> grid.measurement().mesh().kind() != Mesh.Kind.UNIFORM)) {
                notes.add("The yardstick has equal cells, as many as the coarsest level of each mesh.");
            }
            double ratio = theirs.convergence()
                            .lastError(Field.RHO)
                            .map(FieldError::l1)
                            .orElse(Double.NaN)
                    / ours.convergence()
                            .lastError(Field.RHO)
                            .filter(error -> !error.isExact())
                            .map(FieldError::l1)
                            .orElse(Double.NaN);
            if (Double.isFinite(ratio)) {
                notes.add(String.format(
                        Locale.ROOT,
                        "On the finest grid the L1 error of rho of %s is %.3g times that of %s, which is of second order.",
                        theirs.name(),
                        ratio,
                        NAME));
            }
            return new StudyResult(result.problem(), result.series(), notes, List.of(ours));
        } catch (IllegalArgumentException | SolverException e) {
            notes.add("There is no yardstick: " + e.getMessage() + ".");
            return new StudyResult(result.problem(), result.series(), notes);
        }
    }

    private static Series run(Problem problem, Series theirs, Consumer<String> progress) {
        // A flow along one axis is the same problem on a line, whatever else the mesh has.
        Optional<Direction> only = problem.varyingAxes().size() == 1
                ? problem.varyingAxes().stream().findFirst()
                : Optional.empty();
        Problem solved = only.map(problem::onLine).orElse(problem);
        solved.requireSolvableBy(Schemes.HLLC);
        List<Grid> grids = theirs.grids().stream()
                .map(grid -> grid.measurement().mesh().shape())
                .map(shape -> only.map(axis -> solved.domain().grid(shape.along(axis)))
                        .orElseGet(() -> solved.domain()
                                .grid(new Shape(
                                        solved.domain().axes(),
                                        solved.domain().axes().stream()
                                                .map(shape::along)
                                                .toList()))))
                .toList();
        double updates = grids.stream()
                .mapToDouble(grid -> grid.cells() * problem.time() / (0.4 * grid.spacing()))
                .sum();
        if (updates > MOST_CELL_UPDATES) {
            throw new InputException("it would take minutes on these grids; use synge study --scheme hllc");
        }
        Series ours = Study.of(solved)
                .grids(grids)
                .schemes(Schemes.HLLC)
                .execution(updates > VECTORS_REPAY ? Execution.fastest() : new Execution(Kernels.scalar(), 1))
                .laidAlong(only.orElse(Direction.X))
                .progress(progress)
                .run()
                .series()
                .get(0);
        return new Series(NAME, ours.grids(), ours.gate(), ours.estimates(), ours.brief());
    }
}
