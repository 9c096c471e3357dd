package dev.synge.verification.problem;

import dev.synge.verification.InputException;
import dev.synge.verification.grading.Calibration;
import dev.synge.verification.grading.Criterion;
import dev.synge.verification.grading.Criterion.Measure;
import dev.synge.verification.grading.Field;
import dev.synge.verification.internal.toml.Section;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** Reads a case file's {@code [gate]}. */
final class GateReader {
    private static final List<Measure> OF_A_FIELD =
            List.of(Measure.MIN_ORDER, Measure.MIN_FINEST_ORDER, Measure.MAX_ERROR);

    private GateReader() {}

    static Gate read(Section section, boolean builtIn) {
        section.allowing(Stream.of(
                        Stream.of(Measure.values()).map(Measure::label),
                        Stream.of("order", "set_for"),
                        Field.ALL.stream().map(Field::label))
                .flatMap(keys -> keys)
                .toList());
        Gate gate = with(Gate.OPEN, section, Field.RHO, List.of(Measure.values()));
        for (Field field : Field.ALL) {
            Optional<Section> own = section.section(field.label());
            if (own.isPresent()) {
                gate = with(
                        gate,
                        own.get()
                                .allowing(
                                        OF_A_FIELD.stream().map(Measure::label).toList()),
                        field,
                        OF_A_FIELD);
            }
        }
        Gate plain = gate;
        Gate calibrated = section.section("set_for")
                .map(basis -> new Gate(
                        plain.minOrder(),
                        plain.minFinestOrder(),
                        plain.maxError(),
                        plain.further(),
                        plain.designOrder(),
                        Optional.of(calibration(basis, plain, builtIn))))
                .orElse(plain);
        return section.value("order", order -> calibrated.withDesignOrder(Section.toNumber(order)))
                .orElse(calibrated);
    }

    private static Gate with(Gate gate, Section section, Field field, List<Measure> measures) {
        Gate grown = gate;
        for (Measure measure : measures) {
            Optional<Criterion> criterion =
                    section.value(measure.label(), limit -> new Criterion(measure, field, Section.toNumber(limit)));
            grown = criterion.isPresent() ? grown.with(criterion.get()) : grown;
        }
        return grown;
    }

    private static Calibration calibration(Section basis, Gate gate, boolean builtIn) {
        basis.allowing(List.of("order", "cells", "second_order"));
        if (gate.minOrder().isEmpty()) {
            throw new InputException(basis.place() + ": this key needs a min_order");
        }
        return new Calibration(
                basis.number("order").orElse(1.0),
                basis.number("cells").orElse(0.0).intValue(),
                basis.number("second_order").map(OptionalDouble::of).orElse(OptionalDouble.empty()),
                builtIn);
    }
}
