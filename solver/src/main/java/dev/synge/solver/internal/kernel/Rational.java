package dev.synge.solver.internal.kernel;

import java.util.Arrays;

/** A ratio of polynomials in rising powers, of degrees {@code DEGREE - 1} and {@link GasFits#DEGREE}. */
public final class Rational {
    public final double[] numerator;
    public final double[] denominator;

    public Rational(double[] numerator, double[] denominator) {
        this.numerator = Arrays.copyOf(numerator, GasFits.DEGREE);
        this.denominator = Arrays.copyOf(denominator, GasFits.DEGREE + 1);
    }

    public double at(double x) {
        double above = numerator[GasFits.DEGREE - 1];
        double below = Jvm.fma(x, denominator[GasFits.DEGREE], denominator[GasFits.DEGREE - 1]);
        for (int k = GasFits.DEGREE - 2; k >= 0; k--) {
            above = Jvm.fma(above, x, numerator[k]);
            below = Jvm.fma(below, x, denominator[k]);
        }
        return above / below;
    }
}
