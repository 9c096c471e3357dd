package dev.synge.solver.fit;

import java.util.Arrays;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.QRDecomposition;

/**
 * Fits P(x)/Q(x), with Q(0) = 1, in relative error. Each round solves the linearised problem weighted by the last
 * denominator (Sanathanan and Koerner) and moves weight to the worst points (Lawson).
 */
final class RationalFitter {
    private static final int ROUNDS = 120;
    private static final int ROUNDS_BEFORE_LAWSON = 20;

    record Fit(double[] numerator, double[] denominator, double largestError) {}

    private RationalFitter() {}

    static Fit fit(double[] x, double[] y, int numeratorDegree, int denominatorDegree) {
        double[] emphasis = new double[x.length];
        Arrays.fill(emphasis, 1);
        double[] lastDenominator =
                Arrays.stream(x).map(v -> Math.pow(1 + v, denominatorDegree)).toArray();
        Fit best = new Fit(new double[0], new double[0], Double.POSITIVE_INFINITY);
        for (int round = 0; round < ROUNDS; round++) {
            double[][] rows = new double[x.length][numeratorDegree + 1 + denominatorDegree];
            double[] target = new double[x.length];
            for (int i = 0; i < x.length; i++) {
                target[i] = Math.sqrt(emphasis[i]) / Math.abs(lastDenominator[i]);
                for (int k = 0; k <= numeratorDegree; k++) {
                    rows[i][k] = target[i] * Math.pow(x[i], k) / y[i];
                }
                for (int k = 1; k <= denominatorDegree; k++) {
                    rows[i][numeratorDegree + k] = -target[i] * Math.pow(x[i], k);
                }
            }
            double[] solution = new QRDecomposition(new Array2DRowRealMatrix(rows))
                    .getSolver()
                    .solve(new ArrayRealVector(target))
                    .toArray();
            double[] numerator = Arrays.copyOf(solution, numeratorDegree + 1);
            double[] denominator = Arrays.copyOfRange(solution, numeratorDegree, solution.length);
            denominator[0] = 1;
            double[] errors = new double[x.length];
            for (int i = 0; i < x.length; i++) {
                lastDenominator[i] = new PolynomialFunction(denominator).value(x[i]);
                errors[i] = Math.abs(new PolynomialFunction(numerator).value(x[i]) / lastDenominator[i] / y[i] - 1);
            }
            double largest = Arrays.stream(errors).max().orElseThrow();
            if (largest < best.largestError()) {
                best = new Fit(numerator, denominator, largest);
            }
            for (int i = 0; i < x.length && round >= ROUNDS_BEFORE_LAWSON; i++) {
                emphasis[i] *= 0.5 + errors[i] / largest;
            }
        }
        return best;
    }
}
