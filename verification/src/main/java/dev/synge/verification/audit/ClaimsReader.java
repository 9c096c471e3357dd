package dev.synge.verification.audit;

import dev.synge.verification.InputException;
import dev.synge.verification.exact.Gas;
import dev.synge.verification.exact.Geometry;
import dev.synge.verification.grading.Sampling;
import dev.synge.verification.internal.Choices;
import dev.synge.verification.internal.toml.Section;
import dev.synge.verification.problem.Side;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads what a code file says that its code can do. */
final class ClaimsReader {
    static final List<Side> SIDES = Stream.concat(Stream.of(Side.Kind.values()).map(Side::of), Stream.of(Side.AXIS))
            .toList();

    private ClaimsReader() {}

    static Claims read(Section root, Gas gas) {
        int dimensions = root.value("dimensions", ClaimsReader::oneToThree).orElse(1);
        int velocities = root.value("velocities", ClaimsReader::oneToThree).orElse(dimensions);
        Claims usual = root.at("velocities", () -> Claims.of(gas, dimensions, velocities));
        double order = root.value(
                        "order",
                        value -> usual.withOrder(Section.toNumber(value)).order())
                .orElse(usual.order());
        List<Side> sides = root.list("boundaries", entry -> Choices.named("boundary", text(entry), SIDES, Side::label))
                .orElse(SIDES.subList(0, SIDES.size() - 1));
        return new Claims(
                gas,
                order,
                dimensions,
                velocities,
                sides.stream().filter(side -> !side.isAxis()).map(Side::kind).collect(Collectors.toSet()),
                root.text("starts", text -> Choices.named("start", text, List.of("file", "tube"), word -> word))
                        .orElse("file")
                        .equals("tube"),
                root.text(
                                "values",
                                text -> Choices.named(
                                        "kind of values", text, List.of(Sampling.values()), Sampling::label))
                        .orElse(usual.values()),
                flag(root, "conservative").orElse(true),
                root.section("range").map(ClaimsReader::range).orElse(usual.range()),
                flag(root, "symmetric").orElse(true),
                root.text(
                                "mesh",
                                text -> Choices.named(
                                        "kind of mesh",
                                        text,
                                        List.of(Claims.Placement.values()),
                                        kind -> kind.name().toLowerCase(Locale.ROOT)))
                        .orElse(usual.mesh()),
                flag(root, "overshoots").orElse(false),
                root.list("geometries", entry -> Geometry.parse(text(entry)))
                        .map(Set::copyOf)
                        .orElse(usual.geometries()),
                sides.contains(Side.AXIS));
    }

    private static Optional<Boolean> flag(Section root, String key) {
        return root.value(key, value -> Section.as(Boolean.class, value, "true or false"));
    }

    private static String text(Object entry) {
        return Section.as(String.class, entry, "text in quotes");
    }

    private static Claims.Range range(Section range) {
        range.allowing(List.of("lorentz", "theta", "rho"));
        double lorentz = range.number("lorentz").orElse(Claims.Range.USUAL.lorentz());
        double theta = range.number("theta").orElse(Claims.Range.USUAL.theta());
        double rho = range.number("rho").orElse(Claims.Range.USUAL.rho());
        return range.here(() -> new Claims.Range(lorentz, theta, rho));
    }

    private static int oneToThree(Object value) {
        double number = Section.toNumber(value);
        if (number != 1 && number != 2 && number != 3) {
            throw new InputException("expected 1, 2 or 3, but found " + value);
        }
        return (int) number;
    }
}
