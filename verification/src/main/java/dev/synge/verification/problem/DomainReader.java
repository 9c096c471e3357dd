package dev.synge.verification.problem;

import dev.synge.verification.InputException;
import dev.synge.verification.exact.Direction;
import dev.synge.verification.exact.FlowState;
import dev.synge.verification.exact.Geometry;
import dev.synge.verification.internal.Choices;
import dev.synge.verification.internal.toml.Section;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Reads a case file's {@code [domain]}. */
final class DomainReader {
    private static final List<Side> PLAIN = Stream.concat(
                    Stream.of(Side.Kind.values()).map(Side::of), Stream.of(Side.AXIS))
            .toList();

    private final Section domain;
    private final Geometry geometry;
    private final List<Optional<Interval>> ranges;
    private final int dimensions;
    private final Section owner;

    private DomainReader(Section domain) {
        this.domain = domain.allowing(List.of("x", "y", "z", "boundary", "geometry"));
        geometry = domain.text("geometry", Geometry::parse).orElse(Geometry.CARTESIAN);
        Interval x = domain.pair("x", Interval::new).orElse(Domain.UNIT.x());
        Optional<Interval> z = domain.pair("z", Interval::new);
        Optional<Interval> y = domain.pair("y", Interval::new)
                .or(() -> z.map(given -> geometry.isStraight(Direction.Y)
                        ? Domain.UNIT.x()
                        : CoordinateRanges.unused(geometry, Direction.Y)));
        ranges = List.of(Optional.of(x), y, z);
        dimensions = z.isPresent() ? 3 : y.isPresent() ? 2 : 1;
        List<String> names = Direction.ALL.stream()
                .limit(dimensions)
                .flatMap(axis -> Stream.of(Domain.sideName(axis, false), Domain.sideName(axis, true)))
                .toList();
        owner = domain.hasTable("boundary")
                ? domain.section("boundary").orElseThrow().allowing(names)
                : domain;
    }

    static Domain read(Section domain) {
        return new DomainReader(domain).domain();
    }

    private Domain domain() {
        List<Side> sides = Direction.ALL.stream()
                .flatMap(axis -> Stream.of(side(axis, false), side(axis, true)))
                .toList();
        return owner.here(() -> new Domain(
                ranges.get(0).orElseThrow(),
                ranges.get(1),
                sides.get(0),
                sides.get(1),
                sides.get(2),
                sides.get(3),
                ranges.get(2),
                sides.get(4),
                sides.get(5),
                Set.of(),
                geometry));
    }

    /**
     * A single boundary for all sides does not apply to the sides that the geometry fixes: the axis, and the seam of a
     * full or unused angle.
     */
    private Side side(Direction axis, boolean upper) {
        String name = Domain.sideName(axis, upper);
        Optional<Interval> range = ranges.get(axis.ordinal());
        if (domain.hasTable("boundary") && owner.has(name)) {
            return owner.hasTable(name)
                    ? fed(owner.section(name).orElseThrow())
                    : owner.text(name, DomainReader::plain).orElseThrow();
        }
        if (range.filter(ends -> geometry.coordinate(axis).isOnAxis(upper ? ends.max() : ends.min()))
                .isPresent()) {
            return Side.AXIS;
        }
        boolean unused = !domain.has(axis.label())
                && (axis == Direction.Z || geometry.coordinate(axis).isAngle());
        if (unused
                || range.filter(ends -> CoordinateRanges.isFullTurn(geometry, axis, ends))
                        .isPresent()) {
            return Side.of(Side.Kind.PERIODIC);
        }
        Optional<Side> all =
                domain.hasTable("boundary") ? Optional.empty() : domain.text("boundary", DomainReader::plain);
        return all.orElse(Side.of(Side.Kind.OUTFLOW));
    }

    private Side fed(Section side) {
        side.allowing(dimensions == 2 ? List.of("inflow", "span", "elsewhere") : List.of("inflow"));
        Side elsewhere = side.text("elsewhere", DomainReader::plain).orElse(Side.of(Side.Kind.WALL));
        if (elsewhere.kind() == Side.Kind.PERIODIC || elsewhere.isAxis()) {
            throw new InputException(side.place() + ": a side with an inflow cannot be "
                    + (elsewhere.isAxis() ? "the axis" : "periodic"));
        }
        FlowState state = StateFormulas.uniform(side, "inflow");
        if (state.uz() != 0) {
            throw new InputException(side.place() + ": an inflow cannot move along z");
        }
        return new Side(
                elsewhere.kind(), Optional.of(new Side.Inflow(state.inPlane(), side.pair("span", Interval::new))));
    }

    private static Side plain(String name) {
        return Choices.named("boundary", name, PLAIN, Side::label);
    }
}
