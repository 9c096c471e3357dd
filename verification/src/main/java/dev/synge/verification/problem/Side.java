package dev.synge.verification.problem;

import dev.synge.solver.Boundary;
import dev.synge.solver.State;
import dev.synge.verification.exact.FlowState;
import dev.synge.verification.exact.FluidState;
import dev.synge.verification.grading.End;
import java.util.Optional;

/**
 * One side of a domain.
 *
 * @param kind what lies beyond it, outside any inflow
 * @param inflow a fixed state beyond all or part of it
 */
public record Side(Kind kind, Optional<Inflow> inflow) {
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
