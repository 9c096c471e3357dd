package dev.synge.verification.internal.math;

/** Inverse hyperbolic functions to a few units in the last place; Commons Math's lose digits for small arguments. */
public final class Hyperbolic {
    /** Above this, asinh(x) and acosh(x) are ln(2x) to rounding, and 2x may overflow. */
    private static final double LARGE = 1e150;

    private Hyperbolic() {}

    public static double asinh(double x) {
        double size = Math.abs(x);
        return Math.copySign(
                size > LARGE ? logOfTwice(size) : Math.log1p(size + size * (size / (1 + Math.hypot(1, size)))), x);
    }

    public static double acosh(double x) {
        return x > LARGE ? logOfTwice(x) : Math.log1p((x - 1) + Math.sqrt(x - 1) * Math.sqrt(x + 1));
    }

    public static double atanh(double x) {
        return 0.5 * (Math.log1p(x) - Math.log1p(-x));
    }

    private static double logOfTwice(double x) {
        return Math.log(x) + Math.log(2);
    }
}
