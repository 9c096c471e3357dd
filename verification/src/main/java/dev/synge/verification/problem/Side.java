package dev.synge.verification.problem;

import dev.synge.solver.Boundary;
import dev.synge.solver.State;
import dev.synge.verification.InputException;
import dev.synge.verification.exact.FlowState;
import dev.synge.verification.exact.FluidState;
import dev.synge.verification.grading.End;
import java.util.Locale;
import java.util.Optional;

/**
 * One side of a domain.
 *
 * @param kind what lies beyond it, outside any inflow
 * @param inflow a fixed state beyond all or part of it
 * @param isAxis whether it is the polar axis or the origin, which mirrors the cells as a wall does and also reverses the velocity along phi
 */
public record Side(Kind kind, Optional<Inflow> inflow, boolean isAxis) {
    /** The polar axis or the origin. Its kind is {@link Kind#WALL}. */
    public static final Side AXIS = new Side(Kind.WALL, Optional.empty(), true);

    /** Refuses an axis that is not a plain wall. */
    public Side {
        if (isAxis && (kind != Kind.WALL || inflow.isPresent())) {
            throw new InputException("the axis has the kind WALL, and no inflow");
        }
    }

    /** Creates a side that is not the axis. */
    public Side(Kind kind, Optional<Inflow> inflow) {
        this(kind, inflow, false);
    }

    /** The boundaries that need no data. */
    public enum Kind {
        /** Zero gradient. */
        OUTFLOW,
        /** The opposite side. */
        PERIODIC,
        /** A reflecting wall. */
        WALL
    }

    /**
     * A fixed state.
     *
     * @param state the state
     * @param span the part of the side that it covers; all of it if empty
     */
    public record Inflow(FluidState state, Optional<Interval> span) {}

    /** Returns a side without inflow. */
    public static Side of(Kind kind) {
        return new Side(kind, Optional.empty());
    }

    /** Returns the name that case files have for it, outside any inflow. */
    public String label() {
        return isAxis ? "axis" : kind.name().toLowerCase(Locale.ROOT);
    }

    /** Returns it for a domain in which x and y have changed places. */
    Side crossed() {
        return new Side(
                kind,
                inflow.map(fed -> new Inflow(
                        new FluidState(
                                fed.state().rho(),
                                fed.state().uy(),
                                fed.state().ux(),
                                fed.state().p()),
                        fed.span())));
    }

    End end() {
        return inflow.isPresent()
                ? End.FED
                : kind == Kind.OUTFLOW ? End.OPEN : kind == Kind.WALL ? End.WALL : End.PERIODIC;
    }

    Boundary boundary() {
        Boundary plain = switch (kind) {
            case OUTFLOW -> Boundary.OUTFLOW;
            case PERIODIC -> Boundary.PERIODIC;
            case WALL -> Boundary.WALL;
        };
        return inflow.map(fixed -> {
                    State state = Problem.toSolver(FlowState.of(fixed.state()));

                    return fixed.span()
                            .map(span -> Boundary.nozzle(state, span.min(), span.max(), plain))
                            .orElse(Boundary.inflow(state));
                })
                .orElse(plain);
    }
}
