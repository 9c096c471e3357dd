package dev.synge.verification.grading;

import dev.synge.verification.exact.Box;
import dev.synge.verification.exact.Densities;
import dev.synge.verification.exact.Direction;
import dev.synge.verification.exact.FlowState;
import dev.synge.verification.exact.Vector3;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * What the sides of a box do to the totals in it.
 *
 * @param rate the net flux into the box
 * @param pushed the axes along which a wall changes the momentum by an amount that is not known
 * @param quiet the sides whose flux was taken for constant, and which a precursor may yet reach
 * @param exposed whether a wave of a code's own making has had the time to leave by one of them
 */
record Budget(Densities rate, Set<Direction> pushed, List<Side> quiet, boolean exposed) {
    private static final int PROBES = 512;

    record Side(Direction axis, boolean upper) {}

    /** Returns nothing if gas crosses a side at a rate that is not known, or if the mesh is only a slice of the flow. */
    static Optional<Budget> of(Reference reference, Mesh mesh, double time) {
        Densities rate = Densities.ZERO;
        Set<Direction> pushed = EnumSet.noneOf(Direction.class);
        List<Side> quiet = new ArrayList<>();
        Box box = mesh.extent();
        for (Direction axis : Direction.ALL) {
            boolean periodic = reference.end(axis, false) == End.PERIODIC;
            if (!reference.flow().variesAlong(axis) && (reference.exact() || periodic)) {
                continue;
            }
            if (!mesh.shape().axes().contains(axis) || mesh.kind() == Mesh.Kind.NODES) {
                return Optional.empty();
            }
            for (Side side : periodic ? List.<Side>of() : List.of(new Side(axis, false), new Side(axis, true))) {
                Optional<Densities> flux = steadyFlux(reference, box, side, time);
                if (flux.isPresent()) {
                    rate = rate.plus((side.upper() ? -1 : 1) * box.volume() / box.length(axis), flux.get());
                    quiet.add(side);
                } else if (reference.end(axis, side.upper()) == End.WALL) {
                    pushed.add(axis);
                } else {
                    return Optional.empty();
                }
            }
        }
        boolean exposed = quiet.stream().anyMatch(side -> isExposed(reference, box, side, time));
        return Optional.of(new Budget(withoutPushed(rate, pushed), pushed, quiet, exposed));
    }

    /** A code's errors start where the flow varies, and travel at most at the speed of light. */
    private static boolean isExposed(Reference reference, Box box, Side side, double time) {
        Direction axis = side.axis();
        double position = (side.upper() ? box.high() : box.low()).along(axis);
        double reach = (side.upper() ? -1 : 1) * Math.min(time, box.length(axis)) * (1 - 1e-9);
        return reference.end(axis, side.upper()) != End.WALL
                && IntStream.rangeClosed(1, PROBES)
                                .mapToObj(k ->
                                        reference.flow().at(box.probe(k).with(axis, position + reach * k / PROBES), 0))
                                .distinct()
                                .count()
                        > 1;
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
        if (!reference.exact() && (end == End.FED || time >= box.length(axis))) {
            return Optional.empty();
        }
        double inwards = side.upper() ? -1 : 1;
        double position = (side.upper() ? box.high() : box.low()).along(axis) + inwards * 1e-12 * box.length(axis);
        FlowState first = reference.flow().at(box.probe(0).with(axis, position), 0);
        if (end == End.WALL && first.fourVelocity().along(axis) != 0) {
            return Optional.empty();
        }
        Densities scale = Densities.of(reference.gas(), first);
        for (int k = 1; k <= PROBES; k++) {
            double share = (double) k / PROBES;
            FlowState state = reference.exact()
                    ? reference.flow().at(box.probe(k).with(axis, position), share * time)
                    : reference.flow().at(box.probe(k).with(axis, position + inwards * share * time * (1 - 1e-9)), 0);
            for (Direction along : state.equals(first) ? List.<Direction>of() : Direction.ALL) {
                if (!(Densities.flux(reference.gas(), state, along)
                                .plus(-1, Densities.flux(reference.gas(), first, along))
                                .relativeTo(scale)
                        < 1e-14)) {
                    return Optional.empty();
                }
            }
        }
        return Optional.of(Densities.flux(reference.gas(), first, axis));
    }
}
