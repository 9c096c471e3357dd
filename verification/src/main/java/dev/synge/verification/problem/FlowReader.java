package dev.synge.verification.problem;

import dev.synge.verification.InputException;
import dev.synge.verification.exact.Direction;
import dev.synge.verification.exact.Vector3;
import dev.synge.verification.internal.Choices;
import dev.synge.verification.internal.toml.Section;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads the initial data of a case file. */
final class FlowReader {
    /** Each kind of flow, by the key of its table. */
    static final List<Kind> KINDS = List.of(
            Kind.ofTable("riemann", TubeFlow::read),
            Kind.ofTable("exact", FormulaFlow::read),
            Kind.ofTable("simple_wave", SimpleWaveFlow::read),
            Kind.ofTable("vortex", VortexFlow::read),
            Kind.ofTable("expansion", ExpansionFlow::read),
            Kind.ofTable("implosion", ImplosionFlow::read),
            Kind.ofTable("stream", StreamFlow::read),
            new Kind("region", "[[region]]", RegionFlow::read));

    private static final Set<String> ALWAYS_CARTESIAN = Set.of("vortex", "expansion", "implosion");

    private FlowReader() {}

    record Kind(String key, String heading, BiFunction<Section, Domain, Flow> fromRoot) {
        static Kind ofTable(String key, BiFunction<Section, Domain, Flow> reader) {
            return new Kind(
                    key,
                    "[" + key + "]",
                    (root, domain) -> reader.apply(root.section(key).orElseThrow(), domain));
        }
    }

    static Flow read(Section root, Domain domain) {
        List<Kind> given = KINDS.stream().filter(kind -> root.has(kind.key())).toList();
        if (given.size() != 1) {
            throw new InputException(root.place() + ": give exactly one of "
                    + KINDS.stream().map(Kind::heading).collect(Collectors.joining(", "))
                    + (given.isEmpty()
                            ? ""
                            : ", not " + given.stream().map(Kind::key).collect(Collectors.joining(" and "))));
        }
        Kind kind = given.get(0);
        boolean cartesian = root.text(
                        "flow_coordinates",
                        name -> Choices.named("coordinates", name, List.of("domain", "cartesian"), known -> known))
                .filter("cartesian"::equals)
                .isPresent();
        return cartesian && !ALWAYS_CARTESIAN.contains(kind.key())
                ? new CartesianFlow(kind.fromRoot().apply(root, CartesianFlow.around(domain)), root.place())
                : CartesianFlow.placed(kind.fromRoot().apply(root, domain), domain);
    }

    /** Reads {@code dimensions}: 1 for a flow from a plane, 2 from an axis and 3 from a point. */
    static Optional<Integer> dimensions(Section section) {
        return section.value("dimensions", value -> {
            double number = Section.toNumber(value);
            if (number != 1 && number != 2 && number != 3) {
                throw new InputException("expected 1, 2 or 3, but found " + value);
            }
            return (int) number;
        });
    }

    /** Returns the number of dimensions of space that a domain's axes sweep out. */
    static int spanned(Domain domain) {
        return switch (domain.geometry()) {
            case CARTESIAN -> domain.dimensions();
            case CYLINDRICAL -> Math.max(2, domain.dimensions());
            case AXISYMMETRIC -> Math.min(3, domain.dimensions() + 1);
            case SPHERICAL -> 3;
        };
    }

    /** Returns the names of a domain's coordinates, and any others. */
    static Set<String> variables(Domain domain, String... others) {
        return Stream.concat(domain.axes().stream().map(Direction::label), Stream.of(others))
                .collect(Collectors.toSet());
    }

    /** Reads {@code direction}: an axis, "right" or "left", or a vector within the domain's axes. It is x by default. */
    static Vector3 direction(Section section, Domain domain) {
        Vector3 direction = section.hasText("direction")
                ? section.text("direction", FlowReader::named).orElseThrow()
                : vector(section, "direction").orElse(Direction.X.unit());
        return section.at("direction", () -> {
            if (direction.length() == 0) {
                throw new InputException("the direction must not be zero");
            }
            Direction.ALL.stream()
                    .filter(axis -> direction.along(axis) != 0 && !domain.axes().contains(axis))
                    .findFirst()
                    .ifPresent(axis -> {
                        throw new InputException("the direction leads along " + axis.label()
                                + ", which the domain lacks; give " + axis.label() + " = [min, max] under [domain]");
                    });
            return direction;
        });
    }

    /** Reads two or three numbers. */
    static Optional<Vector3> vector(Section section, String key) {
        return section.list(key, Section::toNumber)
                .map(parts -> section.at(key, () -> {
                    if (parts.size() < 2 || parts.size() > 3) {
                        throw new InputException(
                                "expected two or three numbers, such as [1, 2], but found " + parts.size());
                    }
                    return new Vector3(parts.get(0), parts.get(1), parts.size() > 2 ? parts.get(2) : 0);
                }));
    }

    private static Vector3 named(String name) {
        String word = Choices.named("direction", name, List.of("x", "y", "z", "right", "left"), known -> known);
        return word.equals("left")
                ? new Vector3(-1, 0, 0)
                : Direction.ALL.get(Math.max(0, "xyz".indexOf(word))).unit();
    }
}
