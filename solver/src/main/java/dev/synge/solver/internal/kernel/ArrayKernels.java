package dev.synge.solver.internal.kernel;

import static dev.synge.solver.internal.kernel.Jvm.fma;

/** Functions and searches over plain arrays. */
public class ArrayKernels {
    /** Beyond this exponent {@link #decay} gives 0: exp(-60) is lost even beside a gas 1e10 times thinner. */
    public static final double NEGLIGIBLE_EXPONENT = 60;

    protected static final double LOG2_E = 1.4426950408889634;
    protected static final double LN_2 = 0.6931471805599453;

    /** Adding this rounds a small number to an integer k, and leaves the biased exponent of 2^k in the lowest bits. */
    protected static final double ROUNDER = 0x1.8p52 + 1023;

    protected static final int EXP_DEGREE = 12;
    protected static final double[] INVERSE_FACTORIALS = inverseFactorials();

    /** Reads x; writes the function's values to {@code out}. */
    public void rational(Rational function, double[] x, double[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = function.at(x[i]);
        }
    }

    /**
     * Reads z; writes exp(-z) to {@code out}, to 1e-14 for z above -700. It splits off a power of 2, and sums the
     * Taylor series of the rest. The JDK's vector exp gives other bits before and after compilation.
     */
    public void decay(double[] z, double[] out, int n) {
        for (int i = 0; i < n; i++) {
            double rounded = fma(z[i], -LOG2_E, ROUNDER);
            double rest = fma(rounded - ROUNDER, -LN_2, -z[i]);
            double square = rest * rest;
            double cube = square * rest;
            double fourth = square * square;
            double sum = INVERSE_FACTORIALS[EXP_DEGREE];
            for (int k = EXP_DEGREE - 4; k >= 0; k -= 4) {
                sum = fma(sum, fourth, Rational.cubic(INVERSE_FACTORIALS, k, rest, square, cube));
            }
            double power = Double.longBitsToDouble(Double.doubleToRawLongBits(rounded) << 52);
            out[i] = z[i] < NEGLIGIBLE_EXPONENT ? sum * power : 0;
        }
    }

    /** Returns the first index from {@code from} on whose margin is not positive (NaN is not), or else {@code n}. */
    public final int nextFailure(double[] margin, int from, int n) {
        return nextNotAbove(0, margin, from, n);
    }

    /** Returns the first index from {@code from} on whose value is not above a bound, or else {@code n}. */
    public int nextNotAbove(double bound, double[] values, int from, int n) {
        int i = from;
        while (i < n && values[i] > bound) {
            i++;
        }
        return i;
    }

    /** Returns the largest of the entries {@code from} to {@code n - 1}, or 0 if that is larger. */
    public double largest(double[] values, int from, int n) {
        double largest = 0;
        for (int i = from; i < n; i++) {
            largest = values[i] > largest ? values[i] : largest;
        }
        return largest;
    }

    private static double[] inverseFactorials() {
        double[] values = new double[EXP_DEGREE + 1];
        double factorial = 1;
        for (int k = 0; k <= EXP_DEGREE; k++) {
            values[k] = 1 / factorial;
            factorial *= k + 1;
        }
        return values;
    }
}
