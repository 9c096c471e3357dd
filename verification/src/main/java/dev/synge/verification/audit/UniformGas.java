package dev.synge.verification.audit;

import dev.synge.verification.exact.Densities;
import dev.synge.verification.exact.FlowState;
import dev.synge.verification.grading.Cell;
import dev.synge.verification.grading.Field;
import dev.synge.verification.grading.FieldError;
import dev.synge.verification.grading.internal.Threshold;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Explains a failure on uniform gas. No flux changes that, which leaves the boundaries, the recovery and the output. */
final class UniformGas {
    /** A recovery that stops early is off by less than this; a mistake in its algebra, by more. */
    private static final double LOOSE = 2e-3;

    private UniformGas() {}

    static Optional<String> notUniform(Failure failure) {
        return worst(failure)
                .filter(error -> error.linf() > Threshold.GROWTH.value() * error.l1())
                .map(error -> "Uniform gas does not stay uniform in "
                        + failure.result().name() + ", so the cells at the ends are wrong.");
    }

    static Optional<String> slightlyOff(Failure failure) {
        return worst(failure)
                .filter(error -> error.relative() < LOOSE)
                .map(error -> String.format(
                        Locale.ROOT,
                        "Uniform gas comes back with %s off by up to %.1e, as when the recovery of the primitive variables stops too early.",
                        names(wrong(failure)),
                        error.relative()));
    }

    static Optional<String> oneVariable(Failure failure) {
        List<Field> wrong = wrong(failure);
        return Optional.of(wrong)
                .filter(fields -> fields.size() == 1
                        || (!fields.isEmpty() && fields.stream().allMatch(Field::isVelocity)))
                .map(fields -> "Uniform gas comes back with a wrong " + names(fields)
                        + ", although all other variables are right" + writtenInstead(failure.result(), fields) + ".");
    }

    static Optional<String> shearedState(Failure failure) {
        return oneVariable(failure).isPresent()
                ? Optional.empty()
                : Optional.of(
                        failure.seen()
                                + " With a tangential velocity, converting to conserved variables and back does not give the same state.");
    }

    private static Optional<FieldError> worst(Failure failure) {
        return failure.result().grids().stream()
                .flatMap(grid -> grid.errors().values().stream())
                .max(Comparator.comparingDouble(FieldError::relative));
    }

    private static List<Field> wrong(Failure failure) {
        return worst(failure).stream()
                .flatMap(worst -> Field.ALL.stream()
                        .filter(field -> failure.result()
                                .grids()
                                .get(0)
                                .error(field)
                                .filter(error -> error.relative() > 1e-3 * worst.relative())
                                .isPresent()))
                .toList();
    }

    private static String names(List<Field> fields) {
        return fields.stream().map(Field::label).collect(Collectors.joining(", "));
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
        return String.format(
                        Locale.ROOT, ": %s is %.6g instead of %.6g", field.label(), found.value(field), field.of(state))
                + others.entrySet().stream()
                        .filter(other -> Math.abs(found.value(field) / other.getValue() - 1) < 1e-4)
                        .map(other -> ", which is " + other.getKey())
                        .findFirst()
                        .orElse("");
    }
}
