package dev.synge.verification.formats.internal.mesh;

import dev.synge.verification.InputException;
import dev.synge.verification.exact.Direction;
import dev.synge.verification.formats.Values;
import dev.synge.verification.grading.CellBlock;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.LongFunction;

/** The rows of a table, each of which is a cell with its centre, and the different values of each coordinate. */
final class Rows {
    private static final int BATCH = CellBlock.CAPACITY;

    final long count;
    final LongFunction<String> place;
    private final Map<Direction, Values> coordinates;
    private final Map<Direction, Ticks> ticks = new EnumMap<>(Direction.class);

    /** Takes the rows one by one. */
    @FunctionalInterface
    interface Visitor {
        /** Takes a row with the index of each of its coordinates among that axis' points. */
        void visit(long row, int[] point);
    }

    Rows(long count, Map<Direction, Values> coordinates, LongFunction<String> place) {
        this.count = count;
        this.coordinates = coordinates;
        this.place = place;
        double[] batch = new double[BATCH];
        coordinates.forEach((axis, values) -> {
            Ticks found = new Ticks();
            for (long first = 0; first < count; first += BATCH) {
                int size = (int) Math.min(BATCH, count - first);
                values.read(first, size, batch, 0);
                for (int k = 0; k < size; k++) {
                    if (!(Math.abs(batch[k]) < 1e150)) {
                        throw new InputException(place.apply(first + k) + ": a coordinate is " + batch[k]);
                    }
                    found.add(batch[k]);
                }
            }
            found.finish(values.rounding()::of);
            ticks.put(axis, found);
        });
    }

    /** Returns the number of different values of a coordinate; 0 if there is no such column. */
    int distinct(Direction axis) {
        return ticks.containsKey(axis) ? ticks(axis).count() : 0;
    }

    Ticks ticks(Direction axis) {
        return Objects.requireNonNull(ticks.get(axis));
    }

    /** Finds the index of each row's coordinate among the points; {@code scratch} is overwritten. */
    void points(Direction axis, long first, int size, double[] scratch, int[] into) {
        if (distinct(axis) < 2) {
            Arrays.fill(into, 0, size, 0);
        } else {
            Objects.requireNonNull(coordinates.get(axis)).read(first, size, scratch, 0);
            ticks(axis).indices(scratch, size, into);
        }
    }

    void forEach(Visitor visitor) {
        double[] scratch = new double[BATCH];
        int[][] points = new int[3][BATCH];
        int[] point = new int[3];
        for (long first = 0; first < count; first += BATCH) {
            int size = (int) Math.min(BATCH, count - first);
            for (Direction axis : Direction.ALL) {
                points(axis, first, size, scratch, points[axis.ordinal()]);
            }
            for (int k = 0; k < size; k++) {
                point[0] = points[0][k];
                point[1] = points[1][k];
                point[2] = points[2][k];
                visitor.visit(first + k, point);
            }
        }
    }
}
