package dev.synge.solver;

import java.util.Locale;

/** How the slope of each characteristic variable follows from its differences to the neighbouring cells. */
public enum Limiter {
    /** The harmonic mean, or zero at an extremum; the paper's choice. */
    VAN_LEER,
    /** The smaller difference, or zero at an extremum. */
    MINMOD,
    /** Monotonised central: the mean, but at most twice the smaller difference. */
    MC,
    /** Third-order face values where the curvature is steady, and van Leer's elsewhere; it keeps smooth extrema. */
    SMOOTH,
    /** The mean, unlimited; for smooth flows only. */
    NONE;

    /** Returns the name that users type, such as {@code van-leer}. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
