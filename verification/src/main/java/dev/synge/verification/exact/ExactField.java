package dev.synge.verification.exact;

import java.util.List;

/** A solution of the relativistic Euler equations in three dimensions. Several threads may use it at once. */
@FunctionalInterface
public interface ExactField {
    /** Returns the state at a place and time. */
    FlowState at(double x, double y, double z, double t);

    /** Returns the state at a place and time. */
    default FlowState at(Vector3 point, double t) {
        return at(point.x(), point.y(), point.z(), t);
    }

    /** Returns false only if no state depends on that coordinate. */
    default boolean variesAlong(Direction axis) {
        return true;
    }

    /** Returns the planes on which it is known to jump or to have a kink. */
    default List<Front> fronts(double t) {
        return List.of();
    }

    /** Returns whether it may also jump where {@link #fronts} does not say. */
    default boolean hasHiddenJumps() {
        return false;
    }

    /** Returns the same flow, turned about the origin. */
    default ExactField turned(Rotation rotation) {
        return new TurnedField(this, rotation);
    }

    /** Returns the same flow, as seen from a frame in which its own frame has the given four-velocity. */
    default ExactField boosted(Vector3 fourVelocity) {
        return new BoostedField(this, fourVelocity);
    }

    /** Returns its cut at z = 0, without the motion along z. */
    default ExactSolution inPlane() {
        return (x, y, t) -> at(x, y, 0, t).inPlane();
    }

    /** Returns a solution in 1 or 2 dimensions, which is the same along the others. */
    static ExactField of(ExactSolution plane, int dimensions) {
        return new ExactField() {
            @Override
            public FlowState at(double x, double y, double z, double t) {
                return FlowState.of(plane.at(x, dimensions == 1 ? 0 : y, t));
            }

            @Override
            public boolean variesAlong(Direction axis) {
                return axis.ordinal() < dimensions;
            }
        };
    }

    /**
     * The plane of the points x with {@code normal . x = distance}.
     *
     * @param normal of length 1
     * @param distance from the origin
     */
    record Front(Vector3 normal, double distance) {}
}
