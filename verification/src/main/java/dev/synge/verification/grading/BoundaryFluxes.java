package dev.synge.verification.grading;

import dev.synge.verification.exact.Box;
import dev.synge.verification.exact.Densities;
import dev.synge.verification.exact.Direction;
import dev.synge.verification.exact.FlowState;
import dev.synge.verification.exact.Gas;
import dev.synge.verification.exact.Geometry;
import dev.synge.verification.exact.Vector3;
import dev.synge.verification.grading.internal.Threshold;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How the boundaries of a box change the totals in it.
 *
 * @param rate the net flux into the box
 * @param pushed the axes along which a wall or a geometric source term changes the momentum by an amount that is not
 *     known
 * @param open whether a side whose flux was taken for constant is open, so that numerical diffusion may carry some of
 *     the totals out
 * @param exposed whether a spurious wave has had time to leave through one of them
 * @param freeAzimuth the axis of phi, if no side changes the angular momentum
 */
record BoundaryFluxes(
        Densities rate, Set<Direction> pushed, boolean open, boolean exposed, Optional<Direction> freeAzimuth) {
    private static final int PROBES = 512;

    record Side(Geometry geometry, Direction axis, boolean upper) {
        /** Returns the coordinate that lies some way inwards from it. */
        double inside(Box box, double depth) {
            return upper ? box.high().along(axis) - depth : box.low().along(axis) + depth;
        }

        /** Returns how far inwards, in its coordinate, light may get in some time. Near the axis it may get to any angle. */
        double reach(Box box, double time) {
            double shortest = Math.min(
                    geometry.scaleFactor(box.low(), axis),
                    geometry.scaleFactor(box.high().with(Direction.X, box.low().x()), axis));
            return !geometry.coordinate(axis).isAngle()
                    ? time
                    : time < shortest ? Math.asin(time / shortest) : Double.POSITIVE_INFINITY;
        }

        /** Returns point k of a sequence that covers the plane at that depth. */
        Vector3 probe(Box box, double depth, int k) {
            return box.probe(k).with(axis, inside(box, depth));
        }
    }

    /** Returns nothing if gas crosses a side at a rate that is not known, or if the mesh is only a slice of the flow. */
    static Optional<BoundaryFluxes> of(Reference reference, Mesh mesh, double time) {
        Densities rate = Densities.ZERO;
        Set<Direction> pushed = EnumSet.noneOf(Direction.class);
        List<Side> quiet = new ArrayList<>();
        Box box = mesh.extent();
        Geometry geometry = mesh.geometry();
        Optional<Direction> freeAzimuth = geometry.azimuth();
        for (Direction axis : Direction.ALL) {
            if (!geometry.isStraight(axis)) {
                pushed.add(axis);
            }

            boolean periodic = reference.end(axis, false) == End.PERIODIC;
            if (!reference.flow().variesAlong(axis) && (reference.exact() || periodic)) {
                continue;
            }
            if (!mesh.shape().axes().contains(axis) || mesh.kind() == Mesh.Kind.NODES) {
                return Optional.empty();
            }
            for (Side side : periodic
                    ? List.<Side>of()
                    : List.of(new Side(geometry, axis, false), new Side(geometry, axis, true))) {
                double area = geometry.area(box, axis, side.upper());
                if (area == 0) {
                    continue;
                }
                Optional<Densities> flux = steadyFlux(reference, box, side, time);
                freeAzimuth = freeAzimuth.filter(phi -> phi != axis
                        && flux.filter(known -> known.momentum().along(phi) != 0)
                                .isEmpty());
                if (flux.isPresent()) {
                    rate = rate.plus((side.upper() ? -1 : 1) * area, flux.get());
                    quiet.add(side);
                } else if (reference.end(axis, side.upper()) == End.WALL) {
                    pushed.add(axis);
                } else {
                    return Optional.empty();
                }
            }
        }
        boolean open = quiet.stream().anyMatch(side -> reference.end(side.axis(), side.upper()) != End.WALL);
        boolean exposed = quiet.stream().anyMatch(side -> isExposed(reference, box, side, time));
        return Optional.of(new BoundaryFluxes(withoutPushed(rate, pushed), pushed, open, exposed, freeAzimuth));
    }

    /** A code's errors start where the flow varies, and travel at most at the speed of light. */
    private static boolean isExposed(Reference reference, Box box, Side side, double time) {
        return reference.end(side.axis(), side.upper()) != End.WALL
                && startWithinReach(reference, box, side, time).distinct().count() > 1;
    }

    /** Probes the initial data from which light gets to a side in time. */
    private static Stream<FlowState> startWithinReach(Reference reference, Box box, Side side, double time) {
        double reach = Math.min(side.reach(box, time), box.length(side.axis())) * (1 - 1e-9);
        return IntStream.rangeClosed(1, PROBES)
                .mapToObj(k -> reference.flow().at(side.probe(box, reach * k / PROBES, k), 0));
    }

    Densities known(Densities totals) {
        return withoutPushed(totals, pushed);
    }

    private static Densities withoutPushed(Densities totals, Set<Direction> pushed) {
        return new Densities(
                totals.mass(),
                Vector3.of(axis -> pushed.contains(axis) ? 0 : totals.momentum().along(axis)),
                totals.energy());
    }

    /**
     * With an exact solution the side itself is watched until the end. Without one, the initial data must have the same
     * fluxes everywhere within the distance that light travels.
     */
    private static Optional<Densities> steadyFlux(Reference reference, Box box, Side side, double time) {
        Direction axis = side.axis();
        End end = reference.end(axis, side.upper());
        if (!reference.exact() && (end == End.FED || side.reach(box, time) >= box.length(axis))) {
            return Optional.empty();
        }
        double position = side.inside(box, 0);
        if (reference.disturbing().stream()
                .anyMatch(other ->
                        other.axis() == axis && Math.abs(other.position() - position) < box.length(axis) / 2)) {
            return Optional.empty();
        }
        double skin = 1e-12 * box.length(axis);
        FlowState first = reference.flow().at(side.probe(box, skin, 0), 0);
        if (end == End.WALL && first.fourVelocity().along(axis) != 0) {
            return Optional.empty();
        }
        // An outflow boundary copies the last cell, which is right only if the gas beside it is uniform.
        FlowState inner = reference.flow().at(side.probe(box, box.length(axis) / PROBES, 0), 0);
        if (end == End.OPEN && Math.abs(inner.rho() / first.rho() - 1) > Threshold.ROUNDING.value()) {
            return Optional.empty();
        }
        // Uniform gas that moves along a curved axis does not stay uniform.
        if (!reference.exact()
                && Direction.ALL.stream()
                        .anyMatch(other -> !side.geometry().isStraight(other)
                                && first.fourVelocity().along(other) != 0)) {
            return Optional.empty();
        }
        Stream<FlowState> later = reference.exact()
                ? IntStream.rangeClosed(1, PROBES)
                        .mapToObj(k -> reference.flow().at(side.probe(box, skin, k), time * k / PROBES))
                : startWithinReach(reference, box, side, time);
        return later.allMatch(state -> state.equals(first) || hasSameFluxes(reference.gas(), state, first))
                ? Optional.of(Densities.flux(reference.gas(), first, axis))
                : Optional.empty();
    }

    private static boolean hasSameFluxes(Gas gas, FlowState state, FlowState other) {
        Densities scale = Densities.of(gas, other);
        return Direction.ALL.stream()
                .map(axis -> Densities.flux(gas, state, axis).plus(-1, Densities.flux(gas, other, axis)))
                .allMatch(gap -> gap.relativeTo(scale) < 1e-14);
    }
}
