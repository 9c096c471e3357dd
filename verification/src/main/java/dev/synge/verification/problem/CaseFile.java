package dev.synge.verification.problem;

import dev.synge.solver.CollisionTime;
import dev.synge.solver.Limiter;
import dev.synge.solver.Numerics;
import dev.synge.verification.exact.Direction;
import dev.synge.verification.exact.Gas;
import dev.synge.verification.grading.Shape;
import dev.synge.verification.internal.toml.Section;
import dev.synge.verification.problem.internal.GasSection;
import dev.synge.verification.problem.internal.SolverParts;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads the TOML of a case file, as docs/case-files.md describes it. */
final class CaseFile {
    private static final List<String> KEYS = Stream.concat(
                    Stream.of(
                            "description",
                            "time",
                            "cells",
                            "run_cells",
                            "gas",
                            "domain",
                            "numerics",
                            "gate",
                            "flow_coordinates"),
                    FlowReader.KINDS.stream().map(FlowReader.Kind::key))
            .toList();

    private CaseFile() {}

    /** {@code source} names the text in messages. */
    static Problem parse(String name, String source, String text, boolean builtIn) {
        Section root = Section.root(source, text).allowing(KEYS);
        Domain whole = root.section("domain").map(DomainReader::read).orElse(Domain.UNIT);
        Gas gas = root.section("gas").map(GasSection::read).orElse(Gas.SYNGE);
        Flow flow = FlowReader.read(root, whole);
        Domain domain = whole.withFree(freeAxes(root, whole, flow, gas));
        double time = root.number("time").orElseThrow(() -> root.missing("time"));
        String description = root.text("description", String::strip).orElse("");
        Problem.Settings settings = settings(root, domain, builtIn);
        return root.at("time", () -> new Problem(name, description, gas, domain, flow, time, settings));
    }

    /** A case that gives only z, or lays a tube along y, need not give the axes before it. */
    private static Set<Direction> freeAxes(Section root, Domain domain, Flow flow, Gas gas) {
        if (domain.dimensions() == 1
                || (domain.dimensions() == 2 && flow.asTube().isEmpty())) {
            return Set.of();
        }
        Section given = root.section("domain").orElseThrow();
        return domain.axes().stream()
                .filter(axis ->
                        !given.has(axis.label()) && !flow.field(gas, domain).variesAlong(axis))
                .collect(Collectors.toSet());
    }

    private static Problem.Settings settings(Section root, Domain domain, boolean builtIn) {
        Problem.Settings defaults = Problem.Settings.defaults(domain);
        List<Shape> shapes = root.list("cells", cells -> shape(domain, cells)).orElse(defaults.studyShapes());
        Shape finest = Collections.max(shapes, Comparator.comparingLong(Shape::cells));
        return Problem.Settings.of(
                domain,
                shapes,
                root.value("run_cells", cells -> shape(domain, cells)).orElse(finest),
                root.section("numerics").map(CaseFile::numerics).orElse(defaults.numerics()),
                root.section("gate").map(gate -> GateReader.read(gate, builtIn)).orElse(defaults.gate()));
    }

    private static Shape shape(Domain domain, Object cells) {
        if (cells instanceof String text && text.toLowerCase(Locale.ROOT).matches("[\\d\\s]*x[\\d\\sx]*")) {
            return domain.shape(text);
        }
        return domain.shape(
                BigDecimal.valueOf(Section.toNumber(cells)).stripTrailingZeros().toPlainString());
    }

    private static Numerics numerics(Section section) {
        section.allowing(List.of("limiter", "cfl", "c1", "alpha1", "c2", "alpha2"));
        Numerics usual = Numerics.DEFAULT;
        Limiter limiter = section.text("limiter", SolverParts::limiter).orElse(usual.limiter());
        double cfl = section.number("cfl").orElse(usual.cfl());
        double c1 = section.number("c1").orElse(usual.collisionTime().c1());
        double alpha1 = section.number("alpha1").orElse(usual.collisionTime().alpha1());
        double c2 = section.number("c2").orElse(usual.collisionTime().c2());
        double alpha2 = section.number("alpha2").orElse(usual.collisionTime().alpha2());
        return section.here(
                () -> new Numerics(usual.scheme(), limiter, new CollisionTime(c1, alpha1, c2, alpha2), cfl));
    }
}
