package dev.synge.verification.exact;

/** Inverse hyperbolic functions to a few units in the last place; Commons Math's lose digits for small arguments. */
final class Hyperbolic {
    private Hyperbolic() {}

    static double asinh(double x) {
        double size = Math.abs(x);
        return Math.copySign(Math.log1p(size + size * (size / (1 + Math.hypot(1, size)))), x);
    }

    static double atanh(double x) {
        return 0.5 * (Math.log1p(x) - Math.log1p(-x));
    }
}
