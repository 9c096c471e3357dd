package dev.synge.verification.grading;

import java.util.Locale;

/** What a cell's values stand for. */
public enum Sampling {
    /** The state at its centre. */
    POINTS,
    /** The state with its mean conserved densities. */
    AVERAGES;

    /** Returns the name that users type. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
