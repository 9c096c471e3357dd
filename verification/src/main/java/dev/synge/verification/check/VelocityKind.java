package dev.synge.verification.check;

import java.util.Locale;

/** What a table's velocities are. */
public enum VelocityKind {
    /** v, below 1. */
    THREE,
    /** gamma v. */
    FOUR;

    /** Returns the name that users type. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
