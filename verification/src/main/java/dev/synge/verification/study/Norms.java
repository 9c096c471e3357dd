package dev.synge.verification.study;

import dev.synge.verification.grading.FieldError;

/**
 * The size of an error over the cells; NaN or infinite if any value was.
 *
 * @param l1 the mean absolute error
 * @param l2 the root of the mean squared error
 * @param linf the largest absolute error
 * @param roundOff the L1 error that rounding alone may cause
 */
public record Norms(double l1, double l2, double linf, double roundOff) {
    /** The norms of what was not measured: a variable that a file lacks, or a grid with nothing to be compared with. */
    public static final Norms NONE = new Norms(Double.NaN, Double.NaN, Double.NaN, -1);

    static Norms of(FieldError error) {
        return new Norms(error.l1(), error.l2(), error.linf(), error.noise().roundOff());
    }

    /** Returns whether the error is no more than rounding, and so has no order. */
    public boolean isExact() {
        return l1 <= roundOff;
    }

    /** Returns whether all values were finite. */
    public boolean isFinite() {
        return Double.isFinite(l1 + l2 + linf);
    }
}
