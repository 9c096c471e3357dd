package dev.synge.verification.audit;

import java.util.Locale;

/** A part of a code that an audit can suspect. {@link Cause} tells more of them apart. */
public enum Part {
    /** The equation of state. */
    GAS,
    /** The time at which a run stops. */
    END_TIME,
    /** Convergence below the design order. */
    ACCURACY,
    /** The totals of mass, momentum and energy. */
    CONSERVATION,
    /** The velocities along a face. */
    TANGENTIAL,
    /** What is done along y. */
    Y_DIRECTION,
    /** What is done along z. */
    Z_DIRECTION,
    /** Periodic boundaries. */
    PERIODIC,
    /** Reflecting walls. */
    WALL,
    /** A variable that is written wrongly. */
    OUTPUT,
    /** Floors and caps. */
    RANGE,
    /** A run that gives no result. */
    CRASH;

    /** Returns its name in reports. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
