package dev.synge.verification.internal.readers;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;

/** The values of one quantity, and how finely they were stored. */
final class Column {
    static final int SINGLE_DIGITS = 7;
    static final int DOUBLE_DIGITS = 16;

    private double[] values = new double[256];
    private int size;
    private int digits;
    private int lowestPlace = Integer.MAX_VALUE;

    /** Adds a value with its count of significant digits, and the power of ten of its last one. */
    void add(double value, int valueDigits, int lastPlace) {
        if (size == values.length) {
            values = Arrays.copyOf(values, size + size / 2);
        }
        values[size++] = value;
        if (valueDigits > 0) {
            digits = Math.max(digits, valueDigits);
            lowestPlace = Math.min(lowestPlace, lastPlace);
        }
    }

    double get(int row) {
        return values[row];
    }

    int size() {
        return size;
    }

    int digits() {
        return digits;
    }

    /** Returns one unit in the last stored digit of a value of this size, whether digits or decimals were fixed. */
    double resolution(double value) {
        return digits == 0
                ? 0
                : Math.pow(10, Math.max(lowestPlace, Math.floor(Math.log10(Math.abs(value))) + 1 - digits));
    }

    double[] distinct() {
        // Whole rows of equal or repeating coordinates would make a sort of everything the dearest step.
        Set<Double> seen = new HashSet<>();
        for (int row = 0; row < size; row++) {
            if (row == 0 || values[row] != values[row - 1]) {
                seen.add(values[row] + 0.0);
            }
        }
        return seen.stream().mapToDouble(Double::doubleValue).sorted().toArray();
    }
}
