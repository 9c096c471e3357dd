package dev.synge.verification.exact.internal;

/** A flow that gives many points at once faster than one at a time. */
public interface RowField {
    /** Fills the arrays that it was made for. */
    @FunctionalInterface
    interface Filler {
        /** Sets the states of the first {@code count} points. */
        void fill(double time, int count);
    }

    /** Returns a filler for one thread. It reads x, y and z from {@code points}, and writes rho, the three-velocity, p and the Lorentz factor to {@code states}. */
    Filler filler(double[][] points, double[][] states);
}
