package dev.synge.verification.audit;

import dev.synge.verification.exact.Direction;
import dev.synge.verification.grading.CellList;
import dev.synge.verification.grading.CellSource;
import dev.synge.verification.grading.Field;
import dev.synge.verification.grading.Finding;
import dev.synge.verification.grading.Measurer;
import dev.synge.verification.grading.Mesh;
import dev.synge.verification.grading.Reason;
import dev.synge.verification.grading.Shape;
import dev.synge.verification.grading.internal.Threshold;
import dev.synge.verification.problem.Problem;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Checks that a code used the grid and the end time that it was given, and wrote every variable. For a plane flow, one
 * line of cells is enough.
 */
final class Breaches {
    private Breaches() {}

    static List<Finding> of(Claims claims, Problem problem, Run asked, CellSource found, Set<Field> known) {
        List<Finding> breaches = new ArrayList<>();
        String cells = asked.shape().label();
        Shape shape = found.mesh().shape();
        boolean nodes = found.mesh().kind() == Mesh.Kind.NODES;
        int spare = nodes ? 1 : 0;
        if (nodes && claims.mesh() != Claims.Placement.NODES) {
            breaches.add(ProblemResult.fault(
                    Finding.Subject.GRID,
                    Reason.ON_NODES,
                    "the positions in the output lie on the faces of the " + cells
                            + " cells, and not at their centres"));
        } else if (asked.shape().axes().stream()
                .anyMatch(
                        axis -> (shape.along(axis) > 1 || problem.varyingAxes().contains(axis))
                                && shape.along(axis) != asked.shape().along(axis)
                                && shape.along(axis) != asked.shape().along(axis) + spare)) {
            breaches.add(ProblemResult.fault(
                    Finding.Subject.GRID,
                    Reason.WRONG_GRID,
                    "the output has " + shape.label() + " cells, where " + cells + " were asked for"));
        }
        // A code that overshoots may end one step late. It gets no problem that is shorter than a step.
        double step = claims.overshoots() ? asked.time() : 0;
        double late = found.time() - asked.time();
        double slack = Threshold.EXACT_TIME.value() * asked.time();
        if (!(late >= -slack && late <= slack + step)) {
            Reason reason = found.time() < Threshold.LEAST_TIME.value() * asked.time()
                    ? Reason.STOPPED_EARLY
                    : Reason.WRONG_TIME;
            breaches.add(new Finding(
                    Finding.Subject.TIME,
                    Optional.empty(),
                    Finding.Status.MISSED,
                    found.time(),
                    asked.time(),
                    "the output on " + cells + " cells is at t = " + (float) found.time() + ", where " + asked.time()
                            + " was asked for",
                    reason));
        }
        String absent = Field.ALL.stream()
                .filter(field -> !known.contains(field))
                .map(Field::label)
                .collect(Collectors.joining(" and "));
        if (!absent.isEmpty()) {
            breaches.add(
                    ProblemResult.fault(Finding.Subject.OUTPUT, Reason.MISSING_VARIABLE, "the output lacks " + absent));
        }
        return breaches;
    }

    /** Returns the cells of a single run, if they are physical and what was asked for. */
    static CellList requireNone(Claims claims, Problem problem, Run asked, CellList cells, List<String> log)
            throws RunFailure {
        Set<Field> known = EnumSet.copyOf(cells.fields());
        for (Direction axis : Direction.ALL) {
            if (TestCase.states(problem, 0)
                            .allMatch(state -> state.fourVelocity().along(axis) == 0)
                    && !problem.varyingAxes().contains(axis)) {
                known.add(Field.velocity(axis));
            }
        }
        List<Finding> faults = new ArrayList<>(of(claims, problem, asked, cells, known));
        if (!cells.cells().stream()
                .allMatch(cell -> cell.rho() > 0
                        && cell.p() >= 0
                        && Double.isFinite(cell.rho()
                                + cell.p()
                                + cell.lorentz()
                                + cell.velocity().length()))) {
            faults.addAll(Measurer.measure(cells).defects());
        }
        if (!faults.isEmpty()) {
            throw new RunFailure(faults, log);
        }
        return cells;
    }
}
