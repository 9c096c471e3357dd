package dev.synge.solver.internal.kernel;

import static dev.synge.solver.internal.kernel.Jvm.fma;

import java.util.Arrays;

/** A ratio of polynomials in rising powers, of degrees {@code DEGREE - 1} and {@link GasFits#DEGREE}. */
public final class Rational {
    public final double[] numerator;
    public final double[] denominator;

    public Rational(double[] numerator, double[] denominator) {
        this.numerator = Arrays.copyOf(numerator, GasFits.DEGREE);
        this.denominator = Arrays.copyOf(denominator, GasFits.DEGREE + 1);
    }

    /** Even and odd powers are summed apart. Four short chains keep a processor busy, where two long ones stall it. */
    public double at(double x) {
        double square = x * x;
        double evenAbove = numerator[GasFits.DEGREE - 1];
        double oddAbove = numerator[GasFits.DEGREE - 2];
        double evenBelow = denominator[GasFits.DEGREE - 1];
        double oddBelow = denominator[GasFits.DEGREE];
        for (int k = GasFits.DEGREE - 3; k > 0; k -= 2) {
            evenAbove = fma(evenAbove, square, numerator[k]);
            oddAbove = fma(oddAbove, square, numerator[k - 1]);
            evenBelow = fma(evenBelow, square, denominator[k]);
            oddBelow = fma(oddBelow, square, denominator[k + 1]);
        }
        double above = fma(evenAbove, square, fma(oddAbove, x, numerator[0]));
        return above / fma(fma(oddBelow, square, denominator[1]), x, fma(evenBelow, square, denominator[0]));
    }
}
