package dev.synge.verification.grading;

import java.util.stream.Stream;

/** A sum that carries its own rounding error along (Knuth's two-sum), so that the order of the terms all but never shows. */
final class Sum {
    private double sum;
    private double error;

    void add(double term) {
        double next = sum + term;
        double taken = next - sum;
        error += (sum - (next - taken)) + (term - taken);
        sum = next;
    }

    /** Adds the first n products of two arrays. */
    void add(double[] values, double[] weights, int n) {
        double total = sum;
        double lost = error;
        for (int k = 0; k < n; k++) {
            double term = values[k] * weights[k];
            double next = total + term;
            double taken = next - total;
            lost += (total - (next - taken)) + (term - taken);
            total = next;
        }
        sum = total;
        error = lost;
    }

    void add(Sum other) {
        add(other.sum);
        error += other.error;
    }

    double value() {
        return Double.isFinite(sum) ? sum + error : sum;
    }

    static Sum[] array(int count) {
        return Stream.generate(Sum::new).limit(count).toArray(Sum[]::new);
    }

    static void addAll(Sum[] sums, Sum[] others) {
        for (int k = 0; k < sums.length; k++) {
            sums[k].add(others[k]);
        }
    }
}
