package dev.synge.verification.problem;

import dev.synge.solver.CollisionTime;
import dev.synge.solver.Grid;
import dev.synge.solver.Limiter;
import dev.synge.solver.Numerics;
import dev.synge.verification.exact.Gas;
import dev.synge.verification.internal.Names;
import dev.synge.verification.internal.toml.GasSection;
import dev.synge.verification.internal.toml.Section;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;

/** Reads the TOML of a case file, as docs/case-files.md describes it. */
final class CaseFile {
    private static final List<String> KEYS = List.of(
            "description",
            "time",
            "cells",
            "run_cells",
            "gas",
            "domain",
            "numerics",
            "gate",
            "riemann",
            "exact",
            "simple_wave",
            "region");

    private CaseFile() {}

    /** {@code source} names the text in messages. */
    static Problem parse(String name, String source, String text) {
        Section root = Section.root(source, text).allowing(KEYS);
        Domain domain = root.section("domain").map(DomainReader::read).orElse(Domain.UNIT);
        Gas gas = root.section("gas").map(GasSection::read).orElse(Gas.SYNGE);
        Flow flow = FlowReader.read(root, domain);
        double time = root.number("time").orElseThrow(() -> root.missing("time"));
        String description = root.text("description", String::strip).orElse("");
        Problem.Settings settings = settings(root, domain);
        return root.at("time", () -> new Problem(name, description, gas, domain, flow, time, settings));
    }

    private static Problem.Settings settings(Section root, Domain domain) {
        Problem.Settings defaults = Problem.Settings.defaults(domain);
        List<Grid> grids = root.list("cells", cells -> grid(domain, cells)).orElse(defaults.studyGrids());
        Grid finest = Collections.max(grids, Comparator.comparingLong(Grid::cells));
        return new Problem.Settings(
                grids,
                root.value("run_cells", cells -> grid(domain, cells)).orElse(finest),
                root.section("numerics").map(CaseFile::numerics).orElse(defaults.numerics()),
                root.section("gate").map(CaseFile::gate).orElse(defaults.gate()));
    }

    private static Grid grid(Domain domain, Object cells) {
        if (cells instanceof String text && text.toLowerCase(Locale.ROOT).matches("[\\d\\s]*x[\\d\\s]*")) {
            return domain.grid(text);
        }
        return domain.grid(
                BigDecimal.valueOf(Section.toNumber(cells)).stripTrailingZeros().toPlainString());
    }

    private static Numerics numerics(Section section) {
        section.allowing(List.of("limiter", "cfl", "c1", "alpha1", "c2", "alpha2"));
        Numerics usual = Numerics.DEFAULT;
        Limiter limiter = section.text("limiter", Names::limiter).orElse(usual.limiter());
        double cfl = section.number("cfl").orElse(usual.cfl());
        double c1 = section.number("c1").orElse(usual.collisionTime().c1());
        double alpha1 = section.number("alpha1").orElse(usual.collisionTime().alpha1());
        double c2 = section.number("c2").orElse(usual.collisionTime().c2());
        double alpha2 = section.number("alpha2").orElse(usual.collisionTime().alpha2());
        return section.here(
                () -> new Numerics(usual.scheme(), limiter, new CollisionTime(c1, alpha1, c2, alpha2), cfl));
    }

    private static Gate gate(Section section) {
        section.allowing(List.of("min_order", "min_finest_order", "max_error"));
        OptionalDouble order = optional(section.number("min_order"));
        OptionalDouble finestOrder = optional(section.number("min_finest_order"));
        OptionalDouble error = optional(section.number("max_error"));
        return section.here(() -> new Gate(order, finestOrder, error));
    }

    private static OptionalDouble optional(Optional<Double> value) {
        return value.map(OptionalDouble::of).orElse(OptionalDouble.empty());
    }
}
