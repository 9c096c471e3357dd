package dev.synge.verification.audit;

import dev.synge.verification.exact.Box;
import dev.synge.verification.exact.Direction;
import dev.synge.verification.exact.FlowState;
import dev.synge.verification.exact.Geometry;
import dev.synge.verification.internal.io.AtomicFiles;
import dev.synge.verification.problem.Side;
import java.util.List;
import java.util.Optional;

/**
 * One run of a problem, as a program is told of it.
 *
 * @param caseFile the text of the problem's case file
 * @param box the domain; [0, 1] along an unused axis
 * @param boundaries those at the lower and the upper end of x, y and z; periodic along an unused axis
 * @param tube the two states and the jump, if the initial data are no more than that
 * @param initial writes the table of initial data
 */
record Setup(
        String problem,
        Run run,
        String caseFile,
        Geometry geometry,
        Box box,
        List<Side> boundaries,
        Optional<Tube> tube,
        AtomicFiles.Content initial) {
    record Tube(Direction direction, double at, FlowState left, FlowState right) {}

    Side boundary(Direction axis, boolean upper) {
        return boundaries.get(2 * axis.ordinal() + (upper ? 1 : 0));
    }
}
