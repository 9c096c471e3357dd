package dev.synge.verification.formats.internal.data;

import dev.synge.verification.formats.Rounding;
import dev.synge.verification.formats.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** Recognises points that come in rows, columns and planes. */
public final class Lattice {
    private static final int BATCH = 2048;

    private Lattice() {}

    /** Returns the rising values of each coordinate, if the points run through them all, with the first coordinate fastest. */
    public static Optional<List<double[]>> of(List<Values> coordinates, long count) {
        List<double[]> axes = new ArrayList<>();
        long stride = 1;
        for (Values values : coordinates) {
            double[] ticks = rising(values, stride, count);
            if (!repeats(values, ticks, stride, count)) {
                return Optional.empty();
            }
            axes.add(ticks);
            stride *= ticks.length;
        }
        return stride == count ? Optional.of(axes) : Optional.empty();
    }

    /** Returns one coordinate of points in rows, columns and planes: it moves to its next value after every {@code stride} points. */
    public static Values spread(double[] ticks, long stride, Rounding rounding) {
        return Values.rounded(
                (first, count, into, at) -> {
                    for (int k = 0; k < count; k++) {
                        into[at + k] = ticks[(int) ((first + k) / stride % ticks.length)];
                    }
                },
                rounding);
    }

    private static double[] rising(Values values, long stride, long count) {
        DoubleStream.Builder ticks = DoubleStream.builder();
        double last = Double.NEGATIVE_INFINITY;
        for (long first = 0; first < count; ) {
            double[] batch = values.get(first, stride == 1 ? (int) Math.min(BATCH, count - first) : 1);
            for (double value : batch) {
                if (!(value > last)) {
                    return ticks.build().toArray();
                }
                ticks.add(value);
                last = value;
            }
            first += stride * batch.length;
        }
        return ticks.build().toArray();
    }

    private static boolean repeats(Values values, double[] ticks, long stride, long count) {
        double[] batch = new double[(int) Math.min(BATCH, count)];
        int tick = 0;
        long left = stride;
        for (long first = 0; first < count && ticks.length > 0; first += BATCH) {
            int size = (int) Math.min(BATCH, count - first);
            values.read(first, size, batch, 0);
            for (int k = 0; k < size; k++) {
                if (batch[k] != ticks[tick]) {
                    return false;
                }
                if (--left == 0) {
                    left = stride;
                    tick = tick + 1 == ticks.length ? 0 : tick + 1;
                }
            }
        }
        return ticks.length > 0;
    }
}
