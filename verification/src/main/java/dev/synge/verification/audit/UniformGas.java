package dev.synge.verification.audit;

import dev.synge.verification.exact.Densities;
import dev.synge.verification.exact.FlowState;
import dev.synge.verification.grading.Cell;
import dev.synge.verification.grading.Field;
import dev.synge.verification.grading.FieldError;
import dev.synge.verification.problem.Side;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Explains a failure on uniform gas. No flux changes that, which leaves the boundaries, the recovery and the output. */
final class UniformGas {
    /** A recovery that stops early is off by less than this; a mistake in its algebra, by more. */
    private static final double LOOSE = 2e-3;

    private UniformGas() {}

    static List<Indication> explain(Entry entry, ProblemResult result) {
        Map<Field, FieldError> errors = result.grids().get(0).errors();
        FieldError worst = Collections.max(errors.values(), Comparator.comparingDouble(FieldError::relative));
        List<Field> wrong = Field.ALL.stream()
                .filter(field -> errors.containsKey(field)
                        && Objects.requireNonNull(errors.get(field)).relative() > 1e-3 * worst.relative())
                .toList();
        String names = wrong.stream().map(Field::label).collect(Collectors.joining(", "));
        if (worst.linf() > 1.5 * worst.l1()) {
            boolean periodic = result.problem().domain().left().kind() == Side.Kind.PERIODIC;
            Part part =
                    entry.part() == Part.TANGENTIAL ? Part.TANGENTIAL : periodic ? Part.PERIODIC : Part.CONSERVATION;
            return List.of(new Indication(
                    part,
                    "Uniform gas does not stay uniform in " + result.name() + ", so the ghost cells at the "
                            + (periodic ? "periodic" : "outflow") + " ends are wrong."));
        }
        if (worst.relative() < LOOSE && entry.part() != Part.TANGENTIAL) {
            String text = String.format(
                    Locale.ROOT, "Uniform gas comes back with %s off by up to %.1e", names, worst.relative());
            return List.of(
                    new Indication(Part.CONSERVATION, text + ", as when the recovery stops too early."),
                    new Indication(Part.GAS, text + ", as when two routines have slightly different gases."));
        }
        if (wrong.size() == 1 || wrong.stream().allMatch(Field::isVelocity)) {
            return List.of(new Indication(
                    Part.OUTPUT,
                    "Uniform gas comes back with a wrong " + names + " and all else right"
                            + writtenInstead(result, wrong) + "."));
        }
        String text = "Uniform gas comes back with a wrong " + names + " in " + result.name()
                + ", so the recovery does not undo the way to the conserved densities";
        return entry.part() == Part.TANGENTIAL
                ? List.of(new Indication(Part.TANGENTIAL, text + " once the gas moves along the faces."))
                : List.of(
                        new Indication(Part.GAS, text + "."),
                        new Indication(Part.OUTPUT, "Several variables may be written wrongly."));
    }

    private static String writtenInstead(ProblemResult result, List<Field> wrong) {
        Cell found = result.grids().get(0).evidence().sample().cells().get(0);
        FlowState state = result.problem().field().at(found.centre(), 0);
        Field field = wrong.get(0);
        Densities densities = Densities.of(result.problem().gas(), state);
        double energy = result.problem().gas().at(state.theta()).enthalpy() - 1 - state.theta();
        Map<String, Double> others = new TreeMap<>(Map.of(
                field.isVelocity() ? "the four-velocity" : field.label() + " times the Lorentz factor",
                field.of(state) * state.lorentz(),
                "the internal energy density",
                state.rho() * energy,
                "the specific internal energy",
                energy,
                "the temperature",
                state.theta(),
                "the total energy",
                densities.energy(),
                "its negative",
                -field.of(state)));
        Field.ALL.stream()
                .filter(other -> other.of(state) != 0)
                .forEach(other -> others.put(other.label(), other.of(state)));
        return String.format(Locale.ROOT, ": %s is %.6g for %.6g", field.label(), found.value(field), field.of(state))
                + others.entrySet().stream()
                        .filter(other -> Math.abs(found.value(field) / other.getValue() - 1) < 1e-4)
                        .map(other -> ", which is " + other.getKey())
                        .findFirst()
                        .orElse("");
    }
}
