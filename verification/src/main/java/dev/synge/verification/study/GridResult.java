package dev.synge.verification.study;

import dev.synge.solver.Axis;
import dev.synge.solver.Grid;
import dev.synge.verification.exact.Direction;
import dev.synge.verification.exact.ExactField;
import dev.synge.verification.exact.ExactSolution;
import dev.synge.verification.exact.Geometry;
import dev.synge.verification.grading.Evidence;
import dev.synge.verification.grading.Field;
import dev.synge.verification.grading.FieldError;
import dev.synge.verification.grading.Measurement;
import dev.synge.verification.grading.Measurer;
import dev.synge.verification.grading.Mesh;
import dev.synge.verification.runner.internal.snapshot.SolverCells;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

/**
 * One grid of a series. The measurement has all that was found; the first four components are views of it.
 *
 * @param grid the grid; of a 3D, stretched or refined mesh, equal cells with its counts along x and y
 * @param time the time at which it was compared
 * @param errors the error of each variable but vz
 * @param profile its values along one row
 * @param cost what it took, if that is known
 * @param source the file that it came from, if any
 * @param measurement what the grading core found
 */
public record GridResult(
        Grid grid,
        double time,
        Map<Variable, Norms> errors,
        Profile profile,
        Optional<Cost> cost,
        Optional<String> source,
        Measurement measurement) {
    /** Creates the result of a grid of which only the errors are known. */
    public GridResult(
            Grid grid,
            double time,
            Map<Variable, Norms> errors,
            Profile profile,
            Optional<Cost> cost,
            Optional<String> source) {
        this(
                grid,
                time,
                errors,
                profile,
                cost,
                source,
                Measurement.of(SolverCells.mesh(grid), time, fieldErrors(errors, profile)));
    }

    /** Measures a solution against the exact one at the given time. Without the problem there are no totals. */
    public static GridResult measure(Solver.Outcome outcome, ExactSolution exact, double time) {
        Solution solution = outcome.solution();
        return of(
                Measurer.measure(SolutionCells.of(solution, time, Geometry.CARTESIAN), ExactField.of(exact, 2)),
                outcome.cost(),
                Optional.empty());
    }

    /** Returns a measurement with its views. */
    public static GridResult of(Measurement measurement, Optional<Cost> cost, Optional<String> source) {
        Mesh mesh = measurement.mesh();
        Function<Direction, Axis> axis = along -> new Axis(
                mesh.extent().low().along(along),
                mesh.extent().high().along(along),
                mesh.shape().along(along));
        Axis x = axis.apply(Direction.X);
        Grid grid = mesh.shape().axes().contains(Direction.Y)
                ? Grid.plane(x, axis.apply(Direction.Y))
                : Grid.line(x.min(), x.max(), x.cells());
        Map<Variable, Norms> errors = new EnumMap<>(Variable.class);
        Map<Variable, double[]> values = new EnumMap<>(Variable.class);
        Evidence evidence = measurement.evidence();
        for (Variable variable : Variable.values()) {
            Optional<FieldError> error = measurement.error(variable.field());
            boolean known = error.isPresent() || evidence.sample().fields().contains(variable.field());
            errors.put(variable, error.map(Norms::of).orElse(Norms.NONE));
            values.put(
                    variable,
                    evidence.line().stream()
                            .mapToDouble(cell -> known ? cell.value(variable.field()) : Double.NaN)
                            .toArray());
        }
        double y = evidence.line().isEmpty() || grid.dimensions() == 1
                ? 0
                : evidence.line().get(0).centre().y();
        return new GridResult(
                grid,
                measurement.time(),
                errors,
                new Profile(y, evidence.positions(), values),
                cost,
                source,
                measurement);
    }

    /** Returns the error of one variable. */
    public Norms error(Variable variable) {
        return Objects.requireNonNull(errors.get(variable));
    }

    /** Returns the number of repairs, or 0 if it is not known. */
    public long repairs() {
        return cost.map(known -> known.repairs().total()).orElse(0L);
    }

    private static Map<Field, FieldError> fieldErrors(Map<Variable, Norms> errors, Profile profile) {
        Map<Field, FieldError> fields =
                new EnumMap<>(Map.of(Field.VZ, new FieldError(0, 0, 0, new FieldError.Noise(0, 0, 1, 0))));
        errors.forEach((variable, norms) -> {
            if (!norms.equals(Norms.NONE)) {
                double size = variable.field().isVelocity()
                        ? 1
                        : Arrays.stream(profile.values().getOrDefault(variable, new double[0]))
                                .average()
                                .orElse(1);
                fields.put(
                        variable.field(),
                        new FieldError(
                                norms.l1(),
                                norms.l2(),
                                norms.linf(),
                                new FieldError.Noise(norms.roundOff(), norms.roundOff(), size, 0)));
            }
        });
        return fields;
    }
}
