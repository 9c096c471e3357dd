package dev.synge.verification.grading;

import dev.synge.verification.exact.Box;
import dev.synge.verification.exact.Direction;
import dev.synge.verification.exact.ExactField;
import dev.synge.verification.exact.Gas;
import dev.synge.verification.exact.Geometry;
import dev.synge.verification.exact.Vector3;
import java.util.List;
import java.util.Optional;

/**
 * All that is known of the flow that a code should have computed.
 *
 * @param gas the equation of state
 * @param flow the solution, which in any case is right at t = 0
 * @param exact whether it is right until the end
 * @param lower what lies beyond the lower end of x, y and z
 * @param upper what lies beyond the upper ends
 * @param sampling what the code's values stand for
 * @param anchors what is known although there is no exact solution
 * @param disturbing the sides whose boundary conditions the exact solution does not obey; errors count only where their light has not come
 */
public record Reference(
        Gas gas,
        ExactField flow,
        boolean exact,
        List<End> lower,
        List<End> upper,
        Sampling sampling,
        Anchors anchors,
        List<Surface> disturbing) {
    /** Creates a reference that holds in every cell. */
    public Reference(
            Gas gas,
            ExactField flow,
            boolean exact,
            List<End> lower,
            List<End> upper,
            Sampling sampling,
            Anchors anchors) {
        this(gas, flow, exact, lower, upper, sampling, anchors, List.of());
    }

    /**
     * The points at which one coordinate has a given value.
     *
     * @param axis the coordinate
     * @param position its value
     */
    public record Surface(Direction axis, double position) {
        /** Returns whether light from it can be at a point by the given time. */
        public boolean reaches(Geometry geometry, Vector3 point, double time) {
            return geometry.distance(point, axis, position) < time;
        }
    }

    /**
     * What holds without an exact solution.
     *
     * @param steady whether the initial data stay as they are
     * @param symmetries those that the boundaries have; each is judged if the initial data have it too
     * @param farField the solution near the edges, if it is known there
     */
    public record Anchors(boolean steady, List<Symmetry> symmetries, Optional<FarField> farField) {
        /** Nothing. */
        public static final Anchors NONE = new Anchors(false, List.of(), Optional.empty());
    }

    /**
     * A solution that holds where no signal from the middle has come yet.
     *
     * @param flow the solution
     * @param middle the part of x and y in which it does not hold
     */
    public record FarField(ExactField flow, Box middle) {}

    /** Returns what lies beyond one side. */
    public End end(Direction axis, boolean upperSide) {
        return (upperSide ? upper : lower).get(axis.ordinal());
    }

    /** Returns whether light from a disturbing side can be at a point by the given time. */
    public boolean isDisturbed(Geometry geometry, Vector3 point, double time) {
        for (Surface side : disturbing) {
            if (side.reaches(geometry, point, time)) {
                return true;
            }
        }
        return false;
    }
}
