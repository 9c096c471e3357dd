package dev.synge.verification.exact;

import java.util.List;
import java.util.Locale;

/** An axis of space. */
public enum Direction {
    /** The first axis. */
    X,
    /** The second axis. */
    Y,
    /** The third axis. */
    Z;

    /** The three, in order. */
    public static final List<Direction> ALL = List.of(values());

    /** Returns the name that users type. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Returns the axis after this one, in the cycle x, y, z. */
    public Direction next() {
        return ALL.get((ordinal() + 1) % 3);
    }

    /** Returns the unit vector along it. */
    public Vector3 unit() {
        return Vector3.ZERO.with(this, 1);
    }
}
