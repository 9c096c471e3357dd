package dev.synge.verification.audit;

import dev.synge.verification.exact.Box;
import dev.synge.verification.exact.Direction;
import dev.synge.verification.exact.ExactField;
import dev.synge.verification.exact.FlowState;
import dev.synge.verification.grading.CellList;
import dev.synge.verification.grading.Field;
import dev.synge.verification.grading.Finding;
import dev.synge.verification.grading.Reason;
import dev.synge.verification.grading.internal.Threshold;
import dev.synge.verification.problem.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** How two runs of one problem differ, cell by cell, and which usual fault that looks like. */
final class Difference {
    /** A shock amplifies the rounding of a float, 6e-8, but not beyond this value. */
    private static final double FLOATS_AT_MOST = 1e-5;

    private static final double FLOATS_AT_LEAST = 1e-9;

    private final Problem problem;
    private final CellList usual;
    private final CellList other;
    private final double tolerance;

    /** For each field and cell, the difference as a fraction of the value; for a velocity, of the largest speed. */
    private final double[][] shares = new double[Field.ALL.size()][];

    private final List<Field> differing = new ArrayList<>();
    private final Field worst;
    private final int worstCell;

    Difference(Problem problem, CellList usual, CellList other, double tolerance) throws RunFailure {
        this.problem = problem;
        this.usual = usual;
        this.other = other;
        this.tolerance = tolerance;
        int count = usual.cells().size();
        if (other.cells().size() != count) {
            throw new RunFailure(
                    Reason.DIFFERS,
                    "the output has " + other.cells().size() + " cells, where the usual command's has " + count,
                    List.of());
        }
        double speed = usual.cells().stream()
                .mapToDouble(cell -> cell.velocity().length())
                .max()
                .orElseThrow();
        for (Field field : Field.ALL) {
            double[] share = new double[count];
            boolean differs = false;
            for (int k = 0; k < count; k++) {
                double value = usual.cells().get(k).value(field);
                double gap = other.cells().get(k).value(field) - value;
                double scale = field.isVelocity() ? speed : value;
                double digits = tolerance == 0
                        ? 0
                        : usual.precision().forField(field).of(value)
                                + other.precision().forField(field).of(value);
                share[k] = gap == 0 ? 0 : gap / scale;
                differs |= Math.abs(gap) > tolerance * scale + digits;
            }
            shares[field.ordinal()] = share;
            if (differs) {
                differing.add(field);
            }
        }
        worst = Collections.max(
                differing.isEmpty() ? Field.ALL : differing,
                Comparator.comparingDouble(field -> size(field, largestCell(field))));
        worstCell = largestCell(worst);
    }

    boolean isWithinLimit() {
        return differing.isEmpty();
    }

    Finding finding(String who) {
        if (isWithinLimit()) {
            return new Finding(
                    Finding.Subject.ERROR,
                    Optional.empty(),
                    Finding.Status.MET,
                    largest(),
                    tolerance,
                    who
                            + (largest() == 0
                                    ? " gives the same answer in every digit"
                                    : String.format(
                                            Locale.ROOT,
                                            " gives the same answer to %.1e, within the tolerance and the printed digits",
                                            largest())),
                    Reason.WITHIN_LIMIT);
        }
        String text = who + " differs from the usual one " + extent();
        if (largest() < FLOATS_AT_LEAST) {
            return missed(
                    Reason.DIFFERS,
                    text
                            + ". That is the size of double rounding, as when an iteration starts from another guess or stops a step earlier. If you expect that, raise the tolerance in the code file");
        }
        if (differing.size() == 1) {
            return missed(
                    Reason.DIFFERS_IN_ONE_VARIABLE,
                    text
                            + ". Only that one variable differs, as when it is left out of what is stored, sent or written");
        }
        if (largest() <= FLOATS_AT_MOST && isWidespread()) {
            return missed(
                    Reason.DIFFERS_BY_FLOATS,
                    text
                            + ". That is the size of float rounding, as when a value passes through single precision or six to eight digits");
        }
        return otherTime()
                .map(time -> missed(
                        Reason.WRONG_TIME,
                        text
                                + String.format(
                                        Locale.ROOT,
                                        ". It looks like the result at another end time, about t = %.3g instead of %.3g",
                                        time,
                                        usual.time())))
                .or(() -> blockEdges()
                        .map(edges -> missed(
                                Reason.DIFFERS_AT_BLOCK_EDGES,
                                text + ". The differences lie at the edges of " + edges
                                        + ", as when ghost cells are not updated")))
                .orElseGet(() -> missed(Reason.DIFFERS, text));
    }

    Finding asUnrepeatable() {
        return missed(
                Reason.NOT_REPEATABLE,
                "the results are not repeatable: two runs of the same command differ " + extent()
                        + ". So no other run can be compared with it");
    }

    Illustration picture(String name) {
        String title = "Difference: " + name + " minus the usual run";
        String quantity = "relative difference of " + worst.label();
        double[] share = shares[worst.ordinal()];
        if (problem.varyingAxes().size() > 1) {
            return RunCells.plane(usual, title, quantity, k -> share[k]);
        }
        Direction axis = problem.varyingAxes().iterator().next();
        int[] order = IntStream.range(0, share.length)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> position(k, axis)))
                .mapToInt(Integer::intValue)
                .toArray();
        return new Illustration.Graph(
                title,
                axis.label(),
                quantity,
                List.of(new Illustration.Line(
                        name,
                        Arrays.stream(order).mapToDouble(k -> position(k, axis)).toArray(),
                        Arrays.stream(order).mapToDouble(k -> share[k]).toArray())));
    }

    private String extent() {
        String place = usual.mesh().shape().axes().stream()
                .map(axis -> String.format(Locale.ROOT, "%s = %.4g", axis.label(), position(worstCell, axis)))
                .collect(Collectors.joining(", "));
        return String.format(
                Locale.ROOT,
                "in %s. The relative difference is largest in %s: %.1e at %s, where the tolerance is %s",
                differing.stream().map(Field::label).collect(Collectors.joining(", ")),
                worst.label(),
                largest(),
                place,
                tolerance == 0 ? "0" : String.format(Locale.ROOT, "%.1e", tolerance));
    }

    /** Rounding touches every cell that has changed, and a stale ghost cell only a few. */
    private boolean isWidespread() {
        return blockEdges().isEmpty() && otherTime().isEmpty();
    }

    /** In a tube or a short run, the distance from the initial data grows in proportion to the time, in every variable. */
    private Optional<Double> otherTime() {
        ExactField flow = problem.field();
        List<FlowState> start =
                usual.cells().stream().map(cell -> flow.at(cell.centre(), 0)).toList();
        ToDoubleBiFunction<CellList, Field> moved = (run, field) -> IntStream.range(0, start.size())
                .mapToDouble(k -> Math.abs(run.cells().get(k).value(field) - field.of(start.get(k))))
                .sum();
        DoubleSummaryStatistics gains = Field.ALL.stream()
                .filter(field -> moved.applyAsDouble(usual, field) > Threshold.RECOVERY.value() * start.size())
                .mapToDouble(field -> moved.applyAsDouble(other, field) / moved.applyAsDouble(usual, field) - 1)
                .summaryStatistics();
        double gap = IntStream.range(0, start.size())
                .mapToDouble(k -> Math.abs(
                        other.cells().get(k).value(worst) - usual.cells().get(k).value(worst)))
                .sum();
        double gain = gains.getAverage();
        boolean alike = gains.getMax() - gains.getMin() <= Math.abs(gain);
        boolean explains = Threshold.CONSTANT.value() * gap <= Math.abs(gain) * moved.applyAsDouble(usual, worst);
        return Optional.of(usual.time() * (1 + gain)).filter(time -> alike && explains);
    }

    /** Finds the fewest equal blocks whose edges hold far larger differences than the rest. */
    private Optional<String> blockEdges() {
        Box box = usual.mesh().extent();
        List<Direction> axes = problem.varyingAxes().stream().sorted().toList();
        for (int blocks = 2; blocks <= 8; blocks *= 2) {
            int count = blocks;
            List<Direction> cut = axes.stream()
                    .filter(axis -> {
                        // Geometric means keep the few large differences at a shock from deciding.
                        Map<Boolean, Double> logarithms = IntStream.range(
                                        0, usual.cells().size())
                                .boxed()
                                .collect(Collectors.partitioningBy(
                                        k -> {
                                            double place = count
                                                    * (position(k, axis)
                                                            - box.low().along(axis))
                                                    / box.length(axis);
                                            return Math.abs(place - Math.rint(place)) < 0.25;
                                        },
                                        Collectors.averagingDouble(k ->
                                                Math.log(size(worst, k) + Threshold.NEGLIGIBLE.value() * largest()))));
                        return logarithms.getOrDefault(true, 0.0) - logarithms.getOrDefault(false, 0.0)
                                        > Math.log(Threshold.CLEAR_OF_NOISE.value())
                                && peaksOnEdge(axis, count);
                    })
                    .toList();
            if (!cut.isEmpty()) {
                return Optional.of(blocks + " blocks along "
                        + cut.stream().map(Direction::label).collect(Collectors.joining(" and ")));
            }
        }
        return Optional.empty();
    }

    /** Whether the layer with the largest sum of differences lies within a sixteenth of the domain, and a quarter of a block, of an edge. */
    private boolean peaksOnEdge(Direction axis, int blocks) {
        int layers = usual.mesh().shape().along(axis);
        double[] sums = new double[layers];
        for (int k = 0; k < usual.cells().size(); k++) {
            sums[Math.max(0, Math.min(layers - 1, RunCells.index(usual.cells().get(k), usual.mesh(), axis)))] +=
                    size(worst, k);
        }
        int peak = IntStream.range(0, layers)
                .boxed()
                .max(Comparator.comparingDouble(k -> sums[k]))
                .orElseThrow();
        double place = blocks * (peak + 0.5) / layers;
        return Math.abs(place - Math.rint(place)) < Math.min(0.25, blocks / 16.0);
    }

    private Finding missed(Reason reason, String text) {
        return new Finding(
                Finding.Subject.ERROR, Optional.of(worst), Finding.Status.MISSED, largest(), tolerance, text, reason);
    }

    private double position(int cell, Direction axis) {
        return usual.cells().get(cell).centre().along(axis);
    }

    private double largest() {
        return size(worst, worstCell);
    }

    private double size(Field field, int cell) {
        return Math.abs(shares[field.ordinal()][cell]);
    }

    private int largestCell(Field field) {
        int best = 0;
        for (int k = 0; k < usual.cells().size(); k++) {
            best = size(field, k) > size(field, best) ? k : best;
        }
        return best;
    }
}
