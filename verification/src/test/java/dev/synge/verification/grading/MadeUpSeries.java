package dev.synge.verification.grading;

import dev.synge.verification.exact.Box;
import dev.synge.verification.exact.Densities;
import dev.synge.verification.exact.Direction;
import dev.synge.verification.exact.Vector3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A series whose measurements a test states, so that each rule can be met and missed by a hair. */
final class MadeUpSeries {
    static final Densities TOTALS = new Densities(1, Vector3.ZERO, 1);
    private static final FieldError.Noise VARYING = new FieldError.Noise(1e-14, 1e-14, 1, 1);
    private static final FieldError.Noise UNIFORM = new FieldError.Noise(1e-14, 1e-14, 1, 0);

    private final int[] cells;
    private final Map<Field, double[]> errors = new EnumMap<>(Field.class);
    private final Map<Field, FieldError.Noise> noise = new EnumMap<>(Field.class);
    private final List<Criterion> criteria = new ArrayList<>();
    IntFunction<Balance> balance = k -> null;
    IntFunction<Motion> motion = k -> null;
    IntFunction<List<Finding>> defects = k -> List.of();
    IntToDoubleFunction time = k -> 1;
    double[] asymmetry;
    double[] farField;
    double askedTime = 1;
    Mesh.Kind kind = Mesh.Kind.UNIFORM;
    Precision precision = Precision.DOUBLES;
    Features features = Features.UNKNOWN;
    Brief.Conservation conservation = Brief.Conservation.FILES;
    OptionalDouble designOrder = OptionalDouble.empty();
    Calibration calibration;
    boolean selfConvergence;
    List<Cell> exactLine = List.of();

    /** Rho converges at first order, and the other variables are uniform and exact. */
    MadeUpSeries(int... cells) {
        this.cells = cells;
        for (Field field : Field.ALL) {
            errors.put(field, new double[cells.length]);
            noise.put(field, UNIFORM);
        }
        errors(Field.RHO, Arrays.stream(cells).mapToDouble(n -> 4.0 / n).toArray());
    }

    /** Has one grid for each number, from 100 cells up. */
    static MadeUpSeries of(Field field, String errors) {
        double[] values = numbers(errors);
        return grids(values.length).errors(field, values);
    }

    static MadeUpSeries grids(int count) {
        return new MadeUpSeries(IntStream.range(0, count).map(k -> 100 << k).toArray());
    }

    static double[] numbers(String text) {
        return Arrays.stream(text.trim().split(" +"))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    /** NaN stands for a grid that lacks the variable. */
    MadeUpSeries errors(Field field, double... values) {
        errors.put(field, values);
        noise.put(field, VARYING);
        return this;
    }

    MadeUpSeries noise(Field field, double floor, double size, double range) {
        noise.put(field, new FieldError.Noise(1e-14, floor, size, range));
        return this;
    }

    MadeUpSeries limit(Criterion.Measure measure, Field field, double limit) {
        criteria.add(new Criterion(measure, field, limit));
        return this;
    }

    MadeUpSeries with(Consumer<MadeUpSeries> change) {
        change.accept(this);
        return this;
    }

    Judgement judge() {
        Set<Direction> varying = Set.of(Direction.X);
        return Grader.judge(
                new Convergence(
                        IntStream.range(0, cells.length).mapToObj(this::grid).toList(), selfConvergence, varying),
                new Limits(criteria, designOrder, Optional.ofNullable(calibration)),
                new Brief(askedTime, varying, features, conservation));
    }

    /** Returns the verdict, and the reasons of the findings on some subjects that are not plainly within their limits. */
    String verdict(Finding.Subject... subjects) {
        Judgement judgement = judge();
        return judgement.findings().stream()
                .filter(finding ->
                        List.of(subjects).contains(finding.subject()) && finding.reason() != Reason.WITHIN_LIMIT)
                .map(finding -> " " + finding.reason())
                .collect(Collectors.joining("", judgement.outcome().word(), ""));
    }

    Finding finding(Finding.Subject subject, Field field) {
        return judge().findings().stream()
                .filter(finding ->
                        finding.subject() == subject && finding.field().equals(Optional.ofNullable(field)))
                .findFirst()
                .orElseThrow();
    }

    private Measurement grid(int k) {
        Mesh uniform = Mesh.uniform(new Box(Vector3.ZERO, new Vector3(1, 1, 1)), Shape.of(cells[k]));
        Mesh mesh = new Mesh(kind, uniform.extent(), uniform.shape(), uniform.leafCells(), uniform.finestWidth());
        Map<Field, FieldError> measured = new EnumMap<>(Field.class);
        errors.forEach((field, values) -> {
            if (!Double.isNaN(values[k])) {
                measured.put(field, new FieldError(values[k], values[k], values[k], noise.get(field)));
            }
        });
        CellList sample = new CellList(mesh, time.applyAsDouble(k), measured.keySet(), precision, List.of());
        return new Measurement(
                selfConvergence && k == cells.length - 1 ? Map.of() : measured,
                defects.apply(k),
                Optional.ofNullable(balance.apply(k)),
                Optional.ofNullable(motion.apply(k)),
                asymmetry == null ? Map.of() : Map.of(new Symmetry(Direction.X, Direction.X), asymmetry[k]),
                farField == null || Double.isNaN(farField[k])
                        ? Map.of()
                        : Map.of(Field.P, new FieldError(farField[k], 0, 0, VARYING)),
                Optional.empty(),
                new Evidence(sample, Direction.X, exactLine, exactLine, Optional.empty(), List.of()));
    }
}
