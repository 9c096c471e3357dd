package dev.synge.verification.exact.internal;

import dev.synge.verification.exact.Direction;
import dev.synge.verification.exact.ExactField;
import dev.synge.verification.exact.FlowState;
import dev.synge.verification.exact.Geometry;
import dev.synge.verification.exact.Vector3;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A flow in Cartesian space, as a function of a geometry's coordinates and with velocities along its local unit vectors.
 *
 * @param varying the coordinates that it depends on; the others take their values from {@code anchor}, so that rounding cannot make it depend on them
 */
public record CoordinateField(ExactField space, Geometry geometry, Set<Direction> varying, Vector3 anchor)
        implements ExactField {
    /** A component below this fraction of the velocity is the rounding of a unit vector. */
    private static final double ROUNDING = 1e-14;

    @Override
    public FlowState at(double x, double y, double z, double t) {
        Vector3 point = new Vector3(
                variesAlong(Direction.X) ? x : anchor.x(),
                variesAlong(Direction.Y) ? y : anchor.y(),
                variesAlong(Direction.Z) ? z : anchor.z());
        FlowState state = space.at(geometry.position(point), t);
        Vector3 local = geometry.toLocal(point, state.fourVelocity());
        double least = ROUNDING * Math.sqrt(local.dot(local));
        return state.moving(Vector3.of(axis -> Math.abs(local.along(axis)) <= least ? 0 : local.along(axis)));
    }

    @Override
    public boolean variesAlong(Direction axis) {
        return varying.contains(axis);
    }

    @Override
    public List<Front> fronts(double t) {
        return space.fronts(t).stream()
                .flatMap(front -> inCoordinates(front).stream())
                .toList();
    }

    @Override
    public boolean hasHiddenJumps() {
        return space.hasHiddenJumps()
                || space.fronts(1).stream()
                        .anyMatch(front -> inCoordinates(front).isEmpty());
    }

    /** A plane stays one if its normal lies along straight axes. */
    private Optional<Front> inCoordinates(Front front) {
        boolean plane = !geometry.isCurved()
                || (geometry != Geometry.SPHERICAL && front.normal().axis().equals(Optional.of(Direction.Z)));
        return plane
                ? Optional.of(new Front(geometry.toLocal(anchor, front.normal()), front.distance()))
                : Optional.empty();
    }
}
