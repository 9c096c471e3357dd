package dev.synge.solver.internal.kernel;

import static dev.synge.solver.internal.kernel.Jvm.fma;

import java.util.Arrays;

/** A ratio of polynomials in rising powers, of degrees up to {@link GasFits#DEGREE}. */
public final class Rational {
    public final double[] numerator;
    public final double[] denominator;

    public Rational(double[] numerator, double[] denominator) {
        this.numerator = Arrays.copyOf(numerator, GasFits.DEGREE + 1);
        this.denominator = Arrays.copyOf(denominator, GasFits.DEGREE + 1);
    }

    /** Each polynomial is a sum of cubics. Their short chains keep a processor busy, where Horner's long one stalls it. */
    public double at(double x) {
        double square = x * x;
        double cube = square * x;
        double fourth = square * square;
        double above = cubic(numerator, GasFits.DEGREE - 3, x, square, cube);
        double below = cubic(denominator, GasFits.DEGREE - 3, x, square, cube);
        for (int k = GasFits.DEGREE - 7; k >= 0; k -= 4) {
            above = fma(above, fourth, cubic(numerator, k, x, square, cube));
            below = fma(below, fourth, cubic(denominator, k, x, square, cube));
        }
        return above / below;
    }

    /** Returns the cubic whose coefficients begin at entry k. */
    static double cubic(double[] coefficients, int k, double x, double square, double cube) {
        double linear = fma(x, coefficients[k + 1], coefficients[k]);
        return fma(cube, coefficients[k + 3], fma(square, coefficients[k + 2], linear));
    }
}
