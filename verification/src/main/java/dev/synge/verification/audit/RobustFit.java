package dev.synge.verification.audit;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/** Fits by least absolute values, so that the few cells in which a limiter clips do not count. */
final class RobustFit {
    /** Reweighting settles to far better than the three decimals that are reported. */
    private static final int ROUNDS = 25;

    private RobustFit() {}

    /** Returns the coefficients of the columns that come nearest to the values, by iteratively reweighted least squares. */
    static double[] coefficients(List<double[]> columns, double[] values) {
        int m = columns.size();
        double[] weights = new double[values.length];
        Arrays.fill(weights, 1);
        double[] fit = new double[m];
        for (int round = 0; round < ROUNDS; round++) {
            double[][] normal = new double[m][m];
            double[] right = new double[m];
            for (int i = 0; i < m; i++) {
                right[i] = product(columns.get(i), values, weights);
                for (int j = 0; j <= i; j++) {
                    normal[i][j] = product(columns.get(i), columns.get(j), weights);
                    normal[j][i] = normal[i][j];
                }
            }
            fit = new SingularValueDecomposition(new Array2DRowRealMatrix(normal, false))
                    .getSolver()
                    .solve(new ArrayRealVector(right, false))
                    .toArray();
            double[] left = remainder(columns, fit, values);
            double least = 0.1 * size(left);
            if (least == 0) {
                break;
            }
            Arrays.setAll(weights, k -> 1 / Math.max(least, Math.abs(left[k])));
        }
        return fit;
    }

    static double[] remainder(List<double[]> columns, double[] coefficients, double[] values) {
        double[] left = values.clone();
        for (int i = 0; i < coefficients.length; i++) {
            for (int k = 0; k < left.length; k++) {
                left[k] -= coefficients[i] * columns.get(i)[k];
            }
        }
        return left;
    }

    /** Returns the size of what the best fit leaves. */
    static double leftBy(List<double[]> columns, double[] values) {
        return size(remainder(columns, coefficients(columns, values), values));
    }

    /** Returns the median of the absolute values. */
    static double size(double[] values) {
        double[] sizes = new double[values.length];
        Arrays.setAll(sizes, k -> Math.abs(values[k]));
        return new Median().evaluate(sizes);
    }

    private static double product(double[] a, double[] b, double[] weights) {
        double sum = 0;
        for (int k = 0; k < a.length; k++) {
            sum += a[k] * b[k] * weights[k];
        }
        return sum;
    }
}
