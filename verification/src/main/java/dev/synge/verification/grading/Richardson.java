package dev.synge.verification.grading;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/**
 * Orders and error bands from the differences between grids, after Celik et al. (2008) and Roache.
 *
 * @deprecated This is a detail of how Synge judges. It keeps working, but programs should not need it.
 */
@Deprecated(since = "0.3.0")
public final class Richardson {
    private static final double DESIGN_ORDER = 2;
    private static final double ORDER_RANGE = 50;

    private Richardson() {}

    /**
     * The change of a quantity between two grids.
     *
     * @param coarse the cell size of one
     * @param fine that of the other
     * @param size the size of the change
     */
    public record Difference(double coarse, double fine, double size) {}

    /**
     * Returns Roache's band for the finer of two grids: 1.25 times the Richardson error, or 3 times at the design order if the
     * observed one is too high to believe. Without an order there is none, and it is NaN.
     */
    public static double band(double change, double ratio, double order) {
        if (Double.isNaN(order)) {
            return Double.NaN;
        }
        if (order <= 0) {
            return Double.POSITIVE_INFINITY;
        }
        boolean plausible = order <= 2 * DESIGN_ORDER;
        return (plausible ? 1.25 : 3) * Math.abs(change) / (Math.pow(ratio, plausible ? order : DESIGN_ORDER) - 1);
    }

    /**
     * Returns the p for which the sizes, divided by (coarse^p - fine^p) / p, show no trend with the spacing. For two
     * differences that is Celik's equation with s = 1, without the absolute value that would hide divergence.
     */
    public static double order(List<Difference> differences) {
        return solve(differences, (p, logRatio) -> p == 0 ? logRatio : Math.expm1(p * logRatio) / p);
    }

    /** Returns the same for errors that alternate in sign, whose differences go as coarse^p + fine^p: Celik's s = -1. */
    public static double oscillatingOrder(List<Difference> differences) {
        return solve(differences, (p, logRatio) -> Math.exp(p * logRatio) + 1);
    }

    private static double solve(List<Difference> differences, DoubleBinaryOperator overFine) {
        DoubleUnaryOperator trend = p -> {
            SimpleRegression line = new SimpleRegression();
            for (Difference difference : differences) {
                double logRatio = Math.log(difference.coarse() / difference.fine());
                double model = p * Math.log(difference.fine()) + Math.log(overFine.applyAsDouble(p, logRatio));
                line.addData(Math.log(difference.coarse()), Math.log(difference.size()) - model);
            }
            return line.getSlope();
        };
        if (!(trend.applyAsDouble(-ORDER_RANGE) * trend.applyAsDouble(ORDER_RANGE) < 0)) {
            return Double.NaN;
        }
        double order = new BrentSolver(1e-13).solve(200, trend::applyAsDouble, -ORDER_RANGE, ORDER_RANGE);
        return Math.abs(order) < 1e-9 ? 0 : order;
    }
}
