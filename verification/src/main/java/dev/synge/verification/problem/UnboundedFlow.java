package dev.synge.verification.problem;

import dev.synge.verification.InputException;
import dev.synge.verification.exact.Box;
import dev.synge.verification.exact.Direction;
import dev.synge.verification.exact.ExactField;
import dev.synge.verification.exact.Gas;
import dev.synge.verification.exact.Vector3;
import dev.synge.verification.exact.internal.CoordinateField;
import dev.synge.verification.grading.Features;
import dev.synge.verification.grading.Reference;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A flow that is defined in all of Cartesian space, and is sampled on a domain of any geometry. The sides of the domain
 * need not suit it: it is the solution wherever light from an unsuitable side has not yet arrived.
 */
interface UnboundedFlow extends SpatialFlow {
    int PROBES = 96;

    /** Returns it at Cartesian positions, with Cartesian velocities. */
    ExactField inSpace(Gas gas, Domain domain);

    /** Returns its place in the case file, for messages. */
    String place();

    @Override
    default ExactField field(Gas gas, Domain domain) {
        ExactField space = inSpace(gas, domain);
        Vector3 middle = domain.box().centre();
        ExactField everywhere = new CoordinateField(space, domain.geometry(), EnumSet.allOf(Direction.class), middle);
        Set<Direction> varying = EnumSet.noneOf(Direction.class);
        for (Direction axis : Direction.ALL) {
            if (domain.geometry().isCurved() ? varies(everywhere, domain, axis) : space.variesAlong(axis)) {
                varying.add(axis);
                if (!domain.axes().contains(axis)) {
                    throw new InputException(place() + ": the flow varies along "
                            + domain.geometry().label(axis) + ", which the domain lacks; give " + axis.label()
                            + " = [min, max] under [domain]");
                }
            }
        }
        return domain.geometry().isCurved() ? new CoordinateField(space, domain.geometry(), varying, middle) : space;
    }

    @Override
    default Optional<String> whyNotExact(Gas gas, Domain domain, double time) {
        List<Reference.Surface> sides = disturbing(gas, domain, time);
        return undisturbedShare(sides, domain, time) > 0
                ? Optional.empty()
                : Optional.of(
                        "light from the " + names(sides, domain)
                                + ", where the flow does not obey the boundary condition, reaches the whole domain before the end");
    }

    @Override
    default List<String> caveats(Gas gas, Domain domain, double time) {
        List<Reference.Surface> sides = disturbing(gas, domain, time);
        return sides.isEmpty()
                ? List.of()
                : List.of(String.format(
                        Locale.ROOT,
                        "The exact flow does not obey the boundary condition at the %s. So errors count only where no signal from there can have arrived: in about %.0f%% of the cells.",
                        names(sides, domain),
                        100 * undisturbedShare(sides, domain, time)));
    }

    @Override
    default Features features(Gas gas, Domain domain, double time) {
        return SmoothFlows.features(field(gas, domain), domain, time);
    }

    /** Returns the sides whose boundary conditions it does not obey. */
    default List<Reference.Surface> disturbing(Gas gas, Domain domain, double time) {
        ExactField flow = field(gas, domain);
        return domain.axes().stream()
                .flatMap(axis -> Stream.of(false, true)
                        .filter(upper -> !fits(flow, domain, axis, upper, time))
                        .map(upper -> new Reference.Surface(axis, domain.end(axis, upper))))
                .toList();
    }

    private static boolean fits(ExactField flow, Domain domain, Direction axis, boolean upper, double time) {
        Side side = domain.side(axis, upper);
        return domain.geometry().coordinate(axis).isOnAxis(domain.end(axis, upper))
                || switch (side.end()) {
                    case PERIODIC ->
                        CoordinateRanges.isFullTurn(domain.geometry(), axis, domain.range(axis))
                                || SmoothFlows.repeats(flow, domain, axis, time);
                    case WALL -> !SmoothFlows.crosses(flow, domain, axis, upper, time);
                    case OPEN -> !flow.variesAlong(axis) || SmoothFlows.isFlat(flow, domain, axis, upper, time);
                    case FED ->
                        side.inflow().orElseThrow().span().isEmpty()
                                && SmoothFlows.isFlat(flow, domain, axis, upper, time)
                                && !SmoothFlows.changes(flow, domain, axis, upper, time)
                                && !SmoothFlows.startsOffInflow(flow, domain, axis, upper);
                };
    }

    /** Compares pairs of points that differ in one coordinate. An angle that the domain lacks takes any value. */
    private static boolean varies(ExactField flow, Domain domain, Direction axis) {
        Box box = domain.box();
        double size = domain.x().length();
        return IntStream.range(0, PROBES).anyMatch(k -> {
            Vector3 point = Vector3.of(own -> (domain.axes().contains(own) ? box.probe(k) : box.centre()).along(own));
            double share = (k + 0.5) / PROBES;
            double other = domain.axes().contains(axis)
                    ? box.probe(PROBES + 5 * k).along(axis)
                    : domain.geometry().isStraight(axis) ? 0.01 * size * share : Math.PI * share;
            // A flow that starts uniform may come to vary.
            double t = k % 2 == 0 ? 0 : size * share;
            return !SmoothFlows.agree(flow.at(point, t), flow.at(point.with(axis, other), t));
        });
    }

    private static double undisturbedShare(List<Reference.Surface> sides, Domain domain, double time) {
        int probes = 16 * PROBES;
        Box box = domain.box();
        return (double) IntStream.range(0, probes)
                        .filter(k ->
                                sides.stream().noneMatch(side -> side.reaches(domain.geometry(), box.probe(k), time)))
                        .count()
                / probes;
    }

    private static String names(List<Reference.Surface> sides, Domain domain) {
        return sides.stream()
                        .map(side -> Domain.sideName(side.axis(), side.position() == domain.end(side.axis(), true)))
                        .collect(Collectors.joining(", "))
                        .replaceFirst(", (?=\\w+$)", " and ")
                + (sides.size() == 1 ? " side" : " sides");
    }
}
