package dev.synge.verification.formats.internal.mesh;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** The different values that a coordinate takes, in rising order. Values that differ only by rounding count as one. */
final class Ticks {
    private double[] raw = {};
    private double[] fresh = new double[64];
    private int freshCount;
    private int hint;
    private int[] merged = {};
    private double[] points = {};
    private double error;

    /** Adds a finite value. Rows mostly come in order, so the last index or the next is tried first. */
    void add(double value) {
        int found = search(value, hint);
        if (found >= 0) {
            hint = found;
        } else if (freshCount == 0 || fresh[freshCount - 1] != value) {
            fresh[freshCount++] = value + 0.0;
            if (freshCount == fresh.length) {
                absorb();
            }
        }
    }

    /** Ends the adding; {@code rounding} gives the error of a value of some size. */
    void finish(DoubleUnaryOperator rounding) {
        absorb();
        fresh = new double[0];
        double size = Math.max(Math.abs(raw[0]), Math.abs(raw[raw.length - 1]));
        error = rounding.applyAsDouble(size * (1 - 1e-9));
        double widest = IntStream.range(1, raw.length)
                .mapToDouble(k -> raw[k] - raw[k - 1])
                .max()
                .orElse(0);
        double same = Math.max(
                Math.max(1e-9 * (raw[raw.length - 1] - raw[0]), 1e-14 * size), Math.min(2.1 * error, 0.01 * widest));
        merged = new int[raw.length];
        for (int k = 1; k < raw.length; k++) {
            merged[k] = merged[k - 1] + (raw[k] - raw[k - 1] > same ? 1 : 0);
        }
        points = merged[raw.length - 1] == raw.length - 1
                ? raw
                : IntStream.range(0, raw.length)
                        .filter(k -> k == 0 || merged[k] > merged[k - 1])
                        .mapToDouble(k -> raw[k])
                        .toArray();
    }

    double[] points() {
        return points;
    }

    int count() {
        return points.length;
    }

    double error() {
        return error;
    }

    int index(double value) {
        return merged[search(value, 0)];
    }

    /** Finds the indices among the points of values that were added. */
    void indices(double[] values, int count, int[] into) {
        int at = 0;
        for (int k = 0; k < count; k++) {
            at = search(values[k], at);
            into[k] = merged[at];
        }
    }

    private int search(double value, int near) {
        if (near < raw.length && raw[near] == value) {
            return near;
        }
        return near + 1 < raw.length && raw[near + 1] == value ? near + 1 : Arrays.binarySearch(raw, value + 0.0);
    }

    private void absorb() {
        double[] all = Arrays.copyOf(raw, raw.length + freshCount);
        System.arraycopy(fresh, 0, all, raw.length, freshCount);
        Arrays.sort(all);
        raw = IntStream.range(0, all.length)
                .filter(k -> k == 0 || all[k] != all[k - 1])
                .mapToDouble(k -> all[k])
                .toArray();
        fresh = new double[Math.max(64, raw.length)];
        freshCount = 0;
    }
}
