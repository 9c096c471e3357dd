package dev.synge.verification.grading;

import dev.synge.verification.exact.Direction;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * All that one pass over a grid's cells has found.
 *
 * @param errors of each field that could be compared; empty if there was nothing to compare with
 * @param defects what fails it whatever the limits are
 * @param balance its totals, if they are known
 * @param motion its distance from the initial data, if those are known
 * @param asymmetry for each symmetry that it should have, half the mean difference between rho and its image
 * @param farField the errors near the edges, if the solution is known only there
 * @param means its means, if there is no exact solution
 * @param evidence what is kept of its cells
 */
public record Measurement(
        Map<Field, FieldError> errors,
        List<Finding> defects,
        Optional<Balance> balance,
        Optional<Motion> motion,
        Map<Symmetry, Double> asymmetry,
        Map<Field, FieldError> farField,
        Optional<Means> means,
        Evidence evidence) {
    /** Returns the measurement of a grid of which only the errors are known. */
    public static Measurement of(Mesh mesh, double time, Map<Field, FieldError> errors) {
        List<Finding> defects = errors.entrySet().stream()
                .filter(entry -> !Double.isFinite(entry.getValue().l1()
                        + entry.getValue().l2()
                        + entry.getValue().linf()))
                .map(entry -> new Finding(
                        Finding.Subject.ADMISSIBLE,
                        Optional.of(entry.getKey()),
                        Finding.Status.MISSED,
                        entry.getValue().l1(),
                        Double.NaN,
                        entry.getKey().label() + " is not finite on the grid of " + mesh.label() + " cells",
                        Reason.NOT_FINITE))
                .toList();
        CellList none = new CellList(mesh, time, errors.keySet(), Precision.DOUBLES, List.of());
        return new Measurement(
                errors,
                defects,
                Optional.empty(),
                Optional.empty(),
                Map.of(),
                Map.of(),
                Optional.empty(),
                new Evidence(none, Direction.X, List.of(), List.of(), Optional.empty(), List.of()));
    }

    /** Returns the mesh. */
    public Mesh mesh() {
        return evidence.sample().mesh();
    }

    /** Returns the time at which it was compared. */
    public double time() {
        return evidence.sample().time();
    }

    /** Returns how finely its values were stored. */
    public Precision precision() {
        return evidence.sample().precision();
    }

    /** Returns whether its source has a field. */
    boolean has(Field field) {
        return evidence.sample().fields().contains(field);
    }

    /** Returns the error of one field, if it was measured. */
    public Optional<FieldError> error(Field field) {
        return Optional.ofNullable(errors.get(field));
    }

    /** Returns the imbalance of its totals; NaN if they are not known. */
    public double imbalance() {
        return balance.map(Balance::imbalance).orElse(Double.NaN);
    }

    /** Returns this measurement with further defects. */
    public Measurement with(List<Finding> more) {
        return new Measurement(
                errors,
                Stream.concat(more.stream(), defects.stream()).toList(),
                balance,
                motion,
                asymmetry,
                farField,
                means,
                evidence);
    }
}
