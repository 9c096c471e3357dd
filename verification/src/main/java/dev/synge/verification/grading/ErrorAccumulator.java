package dev.synge.verification.grading;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The norms of each field's error, and rho's by level of refinement. */
final class ErrorAccumulator implements Accumulator<ErrorAccumulator> {
    private static final int MOST_LEVELS = 64;
    private static final double[] ONES =
            DoubleStream.generate(() -> 1).limit(CellBlock.CAPACITY).toArray();

    private final Sum volume = new Sum();
    private final Sum[] absolute = Sum.array(Field.ALL.size());
    private final Sum[] square = Sum.array(Field.ALL.size());
    private final double[] largest = new double[Field.ALL.size()];
    private final long[] levelCells = new long[MOST_LEVELS];
    private final double[] levelVolume = new double[MOST_LEVELS];
    private final double[] levelError = new double[MOST_LEVELS];
    private final boolean byLevel;

    ErrorAccumulator(boolean byLevel) {
        this.byLevel = byLevel;
    }

    @Override
    public void add(Comparison block) {
        add(block, block.expected, block.judged);
    }

    void add(Comparison block, CellBlock expected, double[] weights) {
        int n = block.size();
        volume.add(weights, ONES, n);
        for (Field field : Field.ALL) {
            double[] errors = block.distance(field, expected);
            absolute[field.ordinal()].add(errors, weights, n);
            if (byLevel && field == Field.RHO) {
                addByLevel(block.cells.levels(), errors, weights, n);
            }
            double most = largest[field.ordinal()];
            for (int k = 0; k < n; k++) {
                most = errors[k] > most ? errors[k] : most;
                errors[k] *= errors[k];
            }
            largest[field.ordinal()] = most;
            square[field.ordinal()].add(errors, weights, n);
        }
    }

    private void addByLevel(int[] levels, double[] errors, double[] weights, int n) {
        for (int k = 0; k < n; k++) {
            int level = Math.min(MOST_LEVELS - 1, levels[k]);
            levelCells[level]++;
            levelVolume[level] += weights[k];
            levelError[level] += errors[k] * weights[k];
        }
    }

    @Override
    public void join(ErrorAccumulator other) {
        volume.add(other.volume);
        Sum.addAll(absolute, other.absolute);
        Sum.addAll(square, other.square);
        Arrays.setAll(largest, k -> Math.max(largest[k], other.largest[k]));
        Arrays.setAll(levelCells, k -> levelCells[k] + other.levelCells[k]);
        Arrays.setAll(levelVolume, k -> levelVolume[k] + other.levelVolume[k]);
        Arrays.setAll(levelError, k -> levelError[k] + other.levelError[k]);
    }

    /** Returns the errors of some fields; none if no cell was compared. */
    Map<Field, FieldError> errors(Set<Field> fields, NoiseFloor noise) {
        Map<Field, FieldError> errors = new EnumMap<>(Field.class);
        for (Field field : Field.ALL) {
            int k = field.ordinal();
            double l1 = absolute[k].value() / volume.value();
            if (volume.value() > 0 && fields.contains(field)) {
                errors.put(
                        field,
                        new FieldError(
                                l1,
                                Math.sqrt(square[k].value() / volume.value()),
                                Double.isNaN(l1) ? l1 : largest[k],
                                noise.of(field)));
            }
        }
        return errors;
    }

    boolean isZero(Field field) {
        return volume.value() > 0 && absolute[field.ordinal()].value() == 0;
    }

    List<Evidence.Level> levels() {
        return IntStream.range(0, MOST_LEVELS)
                .filter(level -> levelCells[level] > 0)
                .mapToObj(level -> new Evidence.Level(
                        level,
                        levelCells[level],
                        levelVolume[level] / volume.value(),
                        levelError[level] / levelVolume[level]))
                .toList();
    }
}
