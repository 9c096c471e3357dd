package dev.synge.verification.study;

import dev.synge.solver.Axis;
import dev.synge.solver.Grid;
import dev.synge.verification.exact.Direction;
import dev.synge.verification.exact.ExactField;
import dev.synge.verification.exact.Rotation;
import dev.synge.verification.grading.CellSource;
import dev.synge.verification.grading.Finding;
import dev.synge.verification.grading.LaidCells;
import dev.synge.verification.grading.Measurement;
import dev.synge.verification.grading.Measurer;
import dev.synge.verification.grading.Reason;
import dev.synge.verification.grading.Reference;
import dev.synge.verification.problem.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Runs one solver on the grids of a study, and measures what it returns. */
final class SolverSeries {
    /** A sum of time steps is off by rounding. */
    private static final double SAME = 1e-9;

    private final Problem solved;
    private final Direction along;
    private final Reference reference;

    /** The solver gets {@code solved}; its result is laid along the axis, and held against the reference. */
    SolverSeries(Problem solved, Direction along, Reference reference) {
        this.solved = solved;
        this.along = along;
        this.reference = reference;
    }

    List<GridResult> run(Solver solver, List<Grid> grids, Consumer<String> progress) {
        List<List<Finding>> breaches = new ArrayList<>();
        Function<Grid, Solver.Outcome> solve = grid -> {
            progress.accept(solver.name() + " on " + grid.label() + " cells");
            Solver.Outcome outcome = solver.solve(solved, grid);
            breaches.add(breaches(grid, outcome.solution()));
            return outcome;
        };
        List<GridResult> results = reference.exact()
                ? grids.stream()
                        .map(solve)
                        .map(outcome -> GridResult.of(
                                measure(outcome.solution(), Optional.empty()), outcome.cost(), Optional.empty()))
                        .toList()
                : SelfConvergence.measure(grids, solve, this::measure);
        return IntStream.range(0, results.size())
                .mapToObj(k -> GridResult.of(
                        results.get(k).measurement().with(breaches.get(k)),
                        results.get(k).cost(),
                        Optional.empty()))
                .toList();
    }

    private Measurement measure(Solution solution, Optional<ExactField> finer) {
        CellSource own =
                SolutionCells.of(solution, solved.time(), solved.domain().geometry());
        CellSource cells = along == Direction.X ? own : new LaidCells(own, along);
        return finer.map(values -> Measurer.measure(
                        cells, reference, along == Direction.X ? values : values.turned(Rotation.cyclic(along))))
                .orElseGet(() -> Measurer.measure(cells, reference));
    }

    private List<Finding> breaches(Grid asked, Solution solution) {
        List<Finding> breaches = new ArrayList<>();
        Grid given = solution.grid();
        if (!given.shape().equals(asked.shape())
                || !spans(given.x(), asked.x())
                || (asked.dimensions() == 2 && !spans(given.y(), asked.y()))) {
            breaches.add(new Finding(
                    Finding.Subject.GRID,
                    Optional.empty(),
                    Finding.Status.MISSED,
                    (double) given.cells(),
                    (double) asked.cells(),
                    "the solver returned " + describe(given) + ", but was asked for " + describe(asked),
                    Reason.WRONG_GRID));
        }
        if (!(Math.abs(solution.time() - solved.time()) <= SAME * solved.time())) {
            breaches.add(new Finding(
                    Finding.Subject.TIME,
                    Optional.empty(),
                    Finding.Status.MISSED,
                    solution.time(),
                    solved.time(),
                    "on " + asked.label() + " cells the solver returned t = " + solution.time()
                            + ", but was asked for t = " + solved.time(),
                    Reason.WRONG_TIME));
        }
        return breaches;
    }

    private static boolean spans(Axis given, Axis asked) {
        return Math.abs(given.min() - asked.min()) + Math.abs(given.max() - asked.max()) <= SAME * asked.length();
    }

    private static String describe(Grid grid) {
        return grid.label() + " cells on "
                + Stream.of(grid.x(), grid.y())
                        .limit(grid.dimensions())
                        .map(axis -> "[" + axis.min() + ", " + axis.max() + "]")
                        .collect(Collectors.joining(" x "));
    }
}
