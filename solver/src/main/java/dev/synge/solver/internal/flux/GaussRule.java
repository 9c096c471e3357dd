package dev.synge.solver.internal.flux;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.EigenDecomposition;

/** The nodes, in falling order, and weights of a Gauss rule, from its three-term recurrence (Golub and Welsch). */
public record GaussRule(double[] nodes, double[] weights) {

    /** For the weight 1 on [-1, 1]. */
    public static GaussRule legendre(int count) {
        return of(count, k -> 0, k -> k / Math.sqrt(4.0 * k * k - 1), 2);
    }

    /** The positive nodes of a Legendre rule twice as long: integrates an even function over [0, 1]. */
    static GaussRule evenLegendre(int count) {
        GaussRule whole = legendre(2 * count);
        return new GaussRule(Arrays.copyOf(whole.nodes, count), Arrays.copyOf(whole.weights, count));
    }

    /** For the weight t^power exp(-t) on the positive axis, where the power is 0 or 1. */
    static GaussRule laguerre(int count, int power) {
        return of(count, k -> 2 * k + 1 + power, k -> Math.sqrt((double) k * (k + power)), 1);
    }

    private static GaussRule of(int count, IntToDoubleFunction diagonal, IntToDoubleFunction beside, double total) {
        EigenDecomposition jacobi = new EigenDecomposition(
                IntStream.range(0, count).mapToDouble(diagonal).toArray(),
                IntStream.range(1, count).mapToDouble(beside).toArray());
        double[] weights = IntStream.range(0, count)
                .mapToDouble(k -> jacobi.getEigenvector(k).getEntry(0))
                .map(first -> total * first * first)
                .toArray();
        return new GaussRule(jacobi.getRealEigenvalues(), weights);
    }

    int size() {
        return nodes.length;
    }
}
