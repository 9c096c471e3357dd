package dev.synge.verification.grading;

import java.util.Map;

/**
 * How finely a source stored its numbers.
 *
 * @param basis what it stored
 * @param relative the largest rounding error of a stored number, as a fraction of it
 * @param absolute the largest rounding error that a fixed number of decimals makes; 0 for other formats
 * @param description a few words, such as "6 digits" or "floats"
 * @param finer the fields that were printed with more digits than that
 */
public record Precision(
        Basis basis, double relative, double absolute, String description, Map<Field, Precision> finer) {
    /** Doubles that hold three-velocities. */
    public static final Precision DOUBLES = new Precision(Basis.THREE_VELOCITY, 0x1p-53, 0, "doubles");

    /** Doubles that hold four-velocities. */
    public static final Precision FOUR_VELOCITIES = new Precision(Basis.FOUR_VELOCITY, 0x1p-53, 0, "doubles");

    /** Creates the precision of a source that stored all its fields alike. */
    public Precision(Basis basis, double relative, double absolute, String description) {
        this(basis, relative, absolute, description, Map.of());
    }

    /** What a source stored, which decides how rounding grows on the way to other variables. */
    public enum Basis {
        /** rho, p and the three-velocity. */
        THREE_VELOCITY,
        /** rho, p, and the four-velocity or the Lorentz factor. */
        FOUR_VELOCITY,
        /** Mass, momentum and energy. */
        CONSERVED
    }

    /** Returns the precision of one field. */
    public Precision forField(Field field) {
        return finer.getOrDefault(field, this);
    }

    /** Returns whether the numbers have the 24 bits of floats, which no count of decimal digits matches. */
    public boolean isFloats() {
        return relative >= 0x1p-24 && relative <= 0x1p-23;
    }

    /** Returns the largest rounding error of a stored number of this size. */
    public double of(double value) {
        return Math.max(absolute, relative * Math.abs(value));
    }
}
