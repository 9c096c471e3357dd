package dev.synge.verification.problem;

import dev.synge.verification.InputException;

/**
 * A range of a coordinate.
 *
 * @param min the lower end
 * @param max the upper end, above {@code min}
 */
public record Interval(double min, double max) {
    /** Refuses an empty or endless range. */
    public Interval {
        if (!(max > min && Double.isFinite(max - min))) {
            throw new InputException("the lower end must be below the upper one, but they are " + min + " and " + max);
        }
    }

    /** Returns its length. */
    public double length() {
        return max - min;
    }

    /** Returns the point at the given fraction of the way from {@code min} to {@code max}. */
    public double at(double fraction) {
        return min + fraction * length();
    }

    boolean contains(double value) {
        return value >= min && value <= max;
    }

    double wrap(double value) {
        return value - length() * Math.floor((value - min) / length());
    }
}
