package dev.synge.verification.problem;

import dev.synge.verification.InputException;
import dev.synge.verification.internal.Names;
import dev.synge.verification.internal.toml.Section;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Reads a case file's {@code [domain]}. */
final class DomainReader {
    private DomainReader() {}

    static Domain read(Section domain) {
        domain.allowing(List.of("x", "y", "boundary"));
        Interval x = domain.pair("x", Interval::new).orElse(Domain.UNIT.x());
        Optional<Interval> y = domain.pair("y", Interval::new);
        if (!domain.hasTable("boundary")) {
            return Domain.uniform(
                    x, y, domain.text("boundary", DomainReader::kind).orElse(Side.Kind.OUTFLOW));
        }
        Section sides = domain.section("boundary").orElseThrow();
        boolean plane = y.isPresent();
        sides.allowing(plane ? List.of("left", "right", "bottom", "top") : List.of("left", "right"));
        Side left = side(sides, "left", plane);
        Side right = side(sides, "right", plane);
        Side bottom = side(sides, "bottom", plane);
        Side top = side(sides, "top", plane);
        return sides.here(() -> new Domain(x, y, left, right, bottom, top));
    }

    private static Side side(Section sides, String name, boolean plane) {
        if (!sides.hasTable(name)) {
            return Side.of(sides.text(name, DomainReader::kind).orElse(Side.Kind.OUTFLOW));
        }
        Section side = sides.section(name).orElseThrow();
        side.allowing(plane ? List.of("inflow", "span", "elsewhere") : List.of("inflow"));
        Side.Kind elsewhere = side.text("elsewhere", DomainReader::kind).orElse(Side.Kind.WALL);
        if (elsewhere == Side.Kind.PERIODIC) {
            throw new InputException(side.place() + ": a side with an inflow cannot be periodic");
        }
        Side.Inflow inflow = new Side.Inflow(FlowReader.uniformState(side, "inflow"), side.pair("span", Interval::new));
        return new Side(elsewhere, Optional.of(inflow));
    }

    private static Side.Kind kind(String name) {
        return Names.choice(
                "boundary",
                name,
                List.of(Side.Kind.values()),
                kind -> kind.name().toLowerCase(Locale.ROOT));
    }
}
