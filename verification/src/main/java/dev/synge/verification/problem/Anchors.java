package dev.synge.verification.problem;

import dev.synge.verification.exact.Box;
import dev.synge.verification.exact.Direction;
import dev.synge.verification.exact.ExactField;
import dev.synge.verification.exact.FlowState;
import dev.synge.verification.exact.Tube;
import dev.synge.verification.exact.Vector3;
import dev.synge.verification.grading.End;
import dev.synge.verification.grading.Reference;
import dev.synge.verification.grading.Symmetry;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** Finds what is known of a problem that has no exact solution. */
final class Anchors {
    private static final int PROBES = 512;

    private Anchors() {}

    static Reference.Anchors of(Problem problem, ExactField initial) {
        return new Reference.Anchors(
                isSteady(problem.domain(), initial), symmetries(problem.domain()), quadrants(problem, initial));
    }

    /** The pressure is uniform, and the gas moves only along straight axes on which nothing varies and no wall stands. */
    private static boolean isSteady(Domain domain, ExactField initial) {
        List<FlowState> states = IntStream.range(0, PROBES)
                .mapToObj(k -> initial.at(domain.box().probe(k), 0))
                .toList();
        return states.stream()
                        .allMatch(state -> SmoothFlows.agree(
                                        state.p(), states.get(0).p())
                                && Direction.ALL.stream()
                                        .allMatch(axis -> domain.geometry().isStraight(axis)
                                                || state.fourVelocity().along(axis) == 0))
                && SmoothFlows.side(
                                domain,
                                (axis, upper) -> domain.side(axis, upper).end() == End.FED
                                        || ((initial.variesAlong(axis)
                                                        || domain.side(axis, upper)
                                                                        .end()
                                                                == End.WALL)
                                                && states.stream()
                                                        .anyMatch(state -> state.fourVelocity()
                                                                        .along(axis)
                                                                != 0)))
                        .isEmpty();
    }

    private static List<Symmetry> symmetries(Domain domain) {
        return domain.axes().stream()
                .flatMap(first ->
                        domain.axes().stream().skip(first.ordinal()).map(second -> new Symmetry(first, second)))
                .filter(symmetry -> symmetry.first() == symmetry.second()
                        ? domain.geometry().isReflection(domain.box(), symmetry.first())
                        : !domain.geometry().isCurved())
                .filter(symmetry -> Math.abs(domain.range(symmetry.first()).length()
                                        / domain.range(symmetry.second()).length()
                                - 1)
                        < 1e-12)
                .filter(symmetry -> SmoothFlows.side(domain, (axis, upper) -> !keeps(domain, symmetry, axis, upper))
                        .isEmpty())
                .toList();
    }

    /** Of inflows, only one that a mirror takes onto itself counts, as a jet's does. */
    private static boolean keeps(Domain domain, Symmetry symmetry, Direction axis, boolean upper) {
        Side side = domain.side(axis, upper);
        Vector3 outwards = symmetry.apply(axis.unit().times(upper ? 1 : -1));
        Direction image = outwards.axis().orElseThrow();
        if (side.inflow().isEmpty()) {
            return side.equals(domain.side(image, outwards.along(image) > 0));
        }
        Direction mirrored = symmetry.first();
        Side.Inflow inflow = side.inflow().get();
        Interval range = domain.range(mirrored);
        return mirrored == symmetry.second()
                && mirrored != axis
                && FlowState.of(inflow.state()).fourVelocity().along(mirrored) == 0
                && inflow.span()
                        .filter(span -> Math.abs(span.at(0.5) - range.at(0.5)) > 1e-12 * range.length())
                        .isEmpty();
    }

    /** Four uniform quadrants with open sides: beyond the reach of light from their corner, each jump is a 1D problem. */
    private static Optional<Reference.FarField> quadrants(Problem problem, ExactField initial) {
        Domain domain = problem.domain();
        if (!(problem.flow() instanceof RegionFlow regions)
                || !regions.isPiecewiseConstant()
                || domain.dimensions() != 2
                || domain.geometry().isCurved()
                || SmoothFlows.side(
                                domain,
                                (axis, upper) -> domain.side(axis, upper).end() != End.OPEN)
                        .isPresent()) {
            return Optional.empty();
        }
        List<ExactField.Front> inner = initial.fronts(0).stream()
                .filter(front -> {
                    Interval range = domain.range(front.normal().axis().orElseThrow());
                    return front.distance() > range.min() && front.distance() < range.max();
                })
                .toList();
        if (inner.size() != 2 || inner.get(0).normal().equals(inner.get(1).normal())) {
            return Optional.empty();
        }
        Vector3 corner = inner.get(0)
                .normal()
                .times(inner.get(0).distance())
                .plus(inner.get(1).distance(), inner.get(1).normal());
        double room = domain.axes().stream()
                .mapToDouble(axis -> Math.min(
                        corner.along(axis) - domain.range(axis).min(),
                        domain.range(axis).max() - corner.along(axis)))
                .min()
                .orElseThrow();
        if (problem.time() >= room) {
            return Optional.empty();
        }
        // A scheme's signals run a few cells ahead of light, so the band begins halfway to the nearest side.
        double reach = (problem.time() + room) / 2;
        BiFunction<Direction, Integer, Tube> edge = (axis, side) -> {
            Vector3 middle = corner.plus(side * reach, (axis == Direction.X ? Direction.Y : Direction.X).unit());
            return new Tube(
                    problem.gas(),
                    axis.unit(),
                    corner.along(axis),
                    initial.at(middle.plus(-reach, axis.unit()), 0),
                    initial.at(middle.plus(reach, axis.unit()), 0));
        };
        Tube bottom = edge.apply(Direction.X, -1);
        Tube top = edge.apply(Direction.X, 1);
        Tube left = edge.apply(Direction.Y, -1);
        Tube right = edge.apply(Direction.Y, 1);
        ExactField edges = (x, y, z, t) -> (Math.abs(y - corner.y()) >= Math.abs(x - corner.x())
                        ? y < corner.y() ? bottom : top
                        : x < corner.x() ? left : right)
                .at(x, y, z, t);
        Vector3 half = new Vector3(reach, reach, 0);
        return Optional.of(new Reference.FarField(edges, new Box(corner.plus(-1, half), corner.plus(1, half))));
    }
}
