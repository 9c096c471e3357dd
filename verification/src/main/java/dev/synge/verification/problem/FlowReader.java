package dev.synge.verification.problem;

import dev.synge.verification.InputException;
import dev.synge.verification.exact.FluidState;
import dev.synge.verification.internal.Names;
import dev.synge.verification.internal.toml.Section;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Reads the initial data of a case file. */
final class FlowReader {
    private static final List<String> KINDS = List.of("riemann", "exact", "simple_wave", "region");

    private FlowReader() {}

    static Flow read(Section root, Domain domain) {
        List<String> given = KINDS.stream().filter(root::has).toList();
        if (given.size() != 1) {
            throw new InputException(
                    root.place() + ": give exactly one of [riemann], [exact], [simple_wave] and [[region]]"
                            + (given.isEmpty() ? "" : ", not " + String.join(" and ", given)));
        }
        Set<String> space = domain.dimensions() == 1 ? Set.of("x") : Set.of("x", "y");
        String kind = given.get(0);
        if (kind.equals("region")) {
            return new RegionFlow(
                    root.sections(kind).stream()
                            .map(region -> region(region, space))
                            .toList(),
                    root.place());
        }
        Section section = root.section(kind).orElseThrow();
        return switch (kind) {
            case "riemann" -> riemann(section, domain);
            case "simple_wave" -> simpleWave(section, space);
            default -> {
                Set<String> variables = domain.dimensions() == 1 ? Set.of("x", "t") : Set.of("x", "y", "t");
                yield new FormulaFlow(state(section.allowing(StateFormulas.KEYS), variables), section.place());
            }
        };
    }

    static FluidState uniformState(Section parent, String key) {
        Section section = parent.section(key).orElseThrow(() -> parent.missing(key));
        return state(section.allowing(StateFormulas.KEYS), Set.of()).at(0, 0, 0);
    }

    private static StateFormulas state(Section section, Set<String> variables) {
        Map<String, Formula> parts = new HashMap<>();
        StateFormulas.KEYS.forEach(
                key -> Formula.read(section, key, variables).ifPresent(formula -> parts.put(key, formula)));
        StateFormulas state = section.here(() -> new StateFormulas(parts));
        if (state.isConstant()) {
            section.here(() -> state.at(0, 0, 0));
        }
        return state;
    }

    private static Flow riemann(Section section, Domain domain) {
        section.allowing(List.of("at", "left", "right"));
        double at = section.number("at").orElse(domain.x().at(0.5));
        if (!domain.x().contains(at)) {
            throw new InputException(section.place() + ": the jump at " + at + " lies outside the domain");
        }
        return new RiemannFlow(at, uniformState(section, "left"), uniformState(section, "right"));
    }

    private static Flow simpleWave(Section section, Set<String> space) {
        section.allowing(List.of("rho", "reference", "direction"));
        Formula density = Formula.read(section, "rho", space).orElseThrow(() -> section.missing("rho"));
        List<Double> direction = section.hasText("direction")
                ? section.text("direction", FlowReader::direction).orElseThrow()
                : section.pair("direction", (x, y) -> direction(x, y, space.size()))
                        .orElse(direction("right"));
        FluidState reference = uniformState(section, "reference");
        return new SimpleWaveFlow(density, reference, direction.get(0), direction.get(1), section.place());
    }

    private static List<Double> direction(String name) {
        boolean right = Names.choice("direction", name, List.of("right", "left"), word -> word)
                .equals("right");
        return List.of(right ? 1.0 : -1.0, 0.0);
    }

    private static List<Double> direction(double x, double y, int dimensions) {
        if ((x == 0 && y == 0) || (dimensions == 1 && y != 0)) {
            throw new InputException("the direction must not be zero, and in 1D must lie along x");
        }
        return List.of(x, y);
    }

    private static RegionFlow.Region region(Section section, Set<String> space) {
        section.allowing(Stream.of(new TreeSet<>(space), List.of("where"), StateFormulas.KEYS)
                .flatMap(Collection::stream)
                .toList());
        return new RegionFlow.Region(
                section.pair("x", Interval::new),
                section.pair("y", Interval::new),
                Formula.read(section, "where", space).orElse(Formula.constant(1)),
                state(section, space),
                section.place());
    }
}
