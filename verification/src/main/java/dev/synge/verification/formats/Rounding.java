package dev.synge.verification.formats;

/**
 * How finely some numbers were stored.
 *
 * @param kind how they were stored
 * @param digits the significant digits of the longest
 * @param place the power of ten of the smallest digit printed
 */
public record Rounding(Kind kind, int digits, int place) {
    /** Binary numbers of 8 bytes. */
    public static final Rounding DOUBLES = new Rounding(Kind.DOUBLES, 17, -400);

    /** Binary numbers of 4 bytes. */
    public static final Rounding FLOATS = new Rounding(Kind.FLOATS, 7, -400);

    /** A way to store numbers. */
    public enum Kind {
        /** Binary, in 8 bytes. */
        DOUBLES,
        /** Binary, in 4 bytes. */
        FLOATS,
        /** Printed to a number of significant digits. */
        DIGITS,
        /** Printed to a number of decimals. */
        DECIMALS,
        /** Printed, but with too few different values to show the format; they may be short because they are exact. */
        FEW_VALUES
    }

    /** Returns whether the numbers were printed. */
    public boolean isText() {
        return kind != Kind.DOUBLES && kind != Kind.FLOATS;
    }

    /** Returns the largest error of a number of this size. */
    public double of(double value) {
        double size = Math.abs(value);
        if (!isText()) {
            return size * (kind == Kind.FLOATS ? 0x1p-24 : 0x1p-53);
        }
        return digits == 0 ? 0 : Math.pow(10, Math.max(place, Math.floor(Math.log10(size)) + 1 - digits)) / 2;
    }
}
