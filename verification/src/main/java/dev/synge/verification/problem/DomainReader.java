package dev.synge.verification.problem;

import dev.synge.verification.InputException;
import dev.synge.verification.exact.Direction;
import dev.synge.verification.exact.FlowState;
import dev.synge.verification.internal.Choices;
import dev.synge.verification.internal.toml.Section;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Reads a case file's {@code [domain]}. */
final class DomainReader {
    private DomainReader() {}

    static Domain read(Section domain) {
        domain.allowing(List.of("x", "y", "z", "boundary"));
        Interval x = domain.pair("x", Interval::new).orElse(Domain.UNIT.x());
        Optional<Interval> z = domain.pair("z", Interval::new);
        Optional<Interval> y = domain.pair("y", Interval::new).or(() -> z.map(given -> Domain.UNIT.x()));
        int dimensions = z.isPresent() ? 3 : y.isPresent() ? 2 : 1;
        List<String> names = Direction.ALL.stream()
                .flatMap(axis -> Stream.of(Domain.sideName(axis, false), Domain.sideName(axis, true)))
                .toList();
        Section owner = domain.hasTable("boundary")
                ? domain.section("boundary").orElseThrow().allowing(names.subList(0, 2 * dimensions))
                : domain;
        List<Side> sides = names.stream()
                .map(name -> domain.hasTable("boundary")
                        ? side(owner, name, dimensions)
                        : Side.of(domain.text("boundary", DomainReader::kind).orElse(Side.Kind.OUTFLOW)))
                .toList();
        return owner.here(() -> z.isEmpty()
                ? new Domain(x, y, sides.get(0), sides.get(1), sides.get(2), sides.get(3))
                : new Domain(
                        x,
                        y,
                        sides.get(0),
                        sides.get(1),
                        sides.get(2),
                        sides.get(3),
                        z,
                        sides.get(4),
                        sides.get(5),
                        Set.of()));
    }

    private static Side side(Section sides, String name, int dimensions) {
        if (!sides.hasTable(name)) {
            return Side.of(sides.text(name, DomainReader::kind).orElse(Side.Kind.OUTFLOW));
        }
        Section side = sides.section(name).orElseThrow();
        side.allowing(dimensions == 2 ? List.of("inflow", "span", "elsewhere") : List.of("inflow"));
        Side.Kind elsewhere = side.text("elsewhere", DomainReader::kind).orElse(Side.Kind.WALL);
        if (elsewhere == Side.Kind.PERIODIC) {
            throw new InputException(side.place() + ": a side with an inflow cannot be periodic");
        }
        FlowState state = StateFormulas.uniform(side, "inflow");
        if (state.uz() != 0) {
            throw new InputException(side.place() + ": an inflow cannot move along z");
        }
        return new Side(elsewhere, Optional.of(new Side.Inflow(state.inPlane(), side.pair("span", Interval::new))));
    }

    private static Side.Kind kind(String name) {
        return Choices.named(
                "boundary",
                name,
                List.of(Side.Kind.values()),
                kind -> kind.name().toLowerCase(Locale.ROOT));
    }
}
