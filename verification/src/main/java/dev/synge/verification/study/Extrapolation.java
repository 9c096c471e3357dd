package dev.synge.verification.study;

import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/**
 * Richardson extrapolation and the grid convergence index of one quantity, after Celik et al. (2008). What cannot be
 * said is NaN.
 *
 * @param quantity its name
 * @param kind how it converges
 * @param finest its value on the finest grid
 * @param order the observed order
 * @param extrapolated its value on an infinitely fine grid
 * @param index the grid convergence index: an error band for {@code finest}, as a share of it
 */
public record Extrapolation(
        String quantity, Kind kind, double finest, double order, double extrapolated, double index) {
    private static final double DESIGN_ORDER = 2;
    private static final double ORDER_RANGE = 50;

    /** The kinds of convergence. */
    public enum Kind {
        /** The changes shrink and keep their sign. */
        MONOTONE,
        /** The changes alternate in sign. */
        OSCILLATORY,
        /** The changes do not shrink. */
        DIVERGENT,
        /** The two finest grids agree to rounding. */
        CONSTANT,
        /** Two grids cannot tell. */
        UNKNOWN;

        /** Returns its name in reports. */
        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** The size of the change between two grids of the given spacings. */
    record Difference(double coarse, double fine, double size) {}

    /** Analyses the values on two or more grids, given from coarse to fine; only the three finest count. */
    public static Extrapolation of(String quantity, double[] spacings, double[] values) {
        int last = values.length - 1;
        double finest = values[last];
        double change = values[last - 1] - finest;
        double ratio = spacings[last - 1] / spacings[last];
        if (Math.abs(change) <= 1e-12 * Math.abs(finest)) {
            return new Extrapolation(quantity, Kind.CONSTANT, finest, Double.NaN, finest, 0);
        }
        if (last == 1 || Double.isNaN(change)) {
            return new Extrapolation(
                    quantity, Kind.UNKNOWN, finest, Double.NaN, Double.NaN, band(change / finest, ratio, Double.NaN));
        }
        double earlier = values[last - 2] - values[last - 1];
        if (Math.signum(change) * Math.signum(earlier) < 0) {
            return new Extrapolation(quantity, Kind.OSCILLATORY, finest, Double.NaN, Double.NaN, Double.NaN);
        }
        double order = order(List.of(
                new Difference(spacings[last - 2], spacings[last - 1], Math.abs(earlier)),
                new Difference(spacings[last - 1], spacings[last], Math.abs(change))));
        if (!(order > 0)) {
            return new Extrapolation(quantity, Kind.DIVERGENT, finest, order, Double.NaN, Double.NaN);
        }
        return new Extrapolation(
                quantity,
                Kind.MONOTONE,
                finest,
                order,
                finest - change / (Math.pow(ratio, order) - 1),
                band(change / finest, ratio, order));
    }

    /** Roache's band: 1.25 times the Richardson error, or 3 times at the design order if the observed one is no use. */
    static double band(double change, double ratio, double order) {
        if (order <= 0) {
            return Double.POSITIVE_INFINITY;
        }
        boolean plausible = order <= 2 * DESIGN_ORDER;
        return (plausible ? 1.25 : 3) * Math.abs(change) / (Math.pow(ratio, plausible ? order : DESIGN_ORDER) - 1);
    }

    /**
     * Returns the p for which the sizes, divided by (coarse^p - fine^p) / p, show no trend with the spacing. For two
     * differences that is Celik's equation, without the absolute value that would hide divergence.
     */
    static double order(List<Difference> differences) {
        DoubleUnaryOperator trend = p -> {
            SimpleRegression line = new SimpleRegression();
            for (Difference difference : differences) {
                double logRatio = Math.log(difference.coarse() / difference.fine());
                double model =
                        p * Math.log(difference.fine()) + Math.log(p == 0 ? logRatio : Math.expm1(p * logRatio) / p);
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
