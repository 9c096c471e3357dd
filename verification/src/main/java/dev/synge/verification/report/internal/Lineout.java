package dev.synge.verification.report.internal;

import dev.synge.verification.exact.Box;
import dev.synge.verification.exact.Direction;
import dev.synge.verification.exact.ExactField;
import dev.synge.verification.exact.Vector3;
import dev.synge.verification.grading.Cell;
import dev.synge.verification.grading.Field;
import dev.synge.verification.study.Profile;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** The fields along one line, for plots. A field that is not known is NaN. */
record Lineout(double[] positions, Map<Field, double[]> values) {
    private static final int EXACT_POINTS = 2000;

    static Lineout of(Profile profile) {
        Map<Field, double[]> values = new EnumMap<>(Map.of(Field.VZ, new double[profile.x().length]));
        profile.values().forEach((variable, row) -> values.put(variable.field(), row));
        return new Lineout(profile.x(), values);
    }

    /** Returns cells by their distance along a direction. */
    static Lineout of(List<Cell> cells, Vector3 direction, Predicate<Field> known) {
        Map<Field, double[]> values = new EnumMap<>(Field.class);
        Field.ALL.forEach(field -> values.put(
                field,
                cells.stream()
                        .mapToDouble(cell -> known.test(field) ? cell.value(field) : Double.NaN)
                        .toArray()));
        return new Lineout(
                cells.stream().mapToDouble(cell -> direction.dot(cell.centre())).toArray(), values);
    }

    /** Returns a flow on the line through a point, as far as the box reaches along its direction, finely enough to draw as a curve. */
    static Lineout of(ExactField flow, Box box, Vector3 through, Vector3 direction, double time) {
        double reach = Direction.ALL.stream()
                .mapToDouble(axis -> Math.abs(direction.along(axis)) * box.length(axis))
                .sum();
        double offset = direction.dot(box.centre().plus(-1, through));
        return of(
                IntStream.range(0, EXACT_POINTS)
                        .mapToObj(k -> through.plus(offset + reach * ((k + 0.5) / EXACT_POINTS - 0.5), direction))
                        .map(point -> Cell.of(point, Vector3.ZERO, flow.at(point, time)))
                        .toList(),
                direction,
                field -> true);
    }

    double[] of(Field field) {
        return Objects.requireNonNull(values.get(field));
    }

    /** Returns its part within a reach of a position. */
    Lineout near(double centre, double reach) {
        int[] kept = IntStream.range(0, positions.length)
                .filter(k -> Math.abs(positions[k] - centre) < reach)
                .toArray();
        UnaryOperator<double[]> part =
                all -> Arrays.stream(kept).mapToDouble(k -> all[k]).toArray();
        Map<Field, double[]> parts = new EnumMap<>(Field.class);
        values.forEach((field, all) -> parts.put(field, part.apply(all)));
        return new Lineout(part.apply(positions), parts);
    }
}
