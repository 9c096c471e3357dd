package dev.synge.verification.study;

import dev.synge.verification.grading.Richardson;
import java.util.List;
import java.util.Locale;

/**
 * Richardson extrapolation and the grid convergence index of one quantity, after Celik et al. (2008). What cannot be
 * said is NaN.
 *
 * @param quantity its name
 * @param kind how it converges
 * @param finest its value on the finest grid
 * @param order the observed order
 * @param extrapolated its value on an infinitely fine grid
 * @param index the grid convergence index: an error band for {@code finest}, as a fraction of it
 */
public record Extrapolation(
        String quantity, Kind kind, double finest, double order, double extrapolated, double index) {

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
            return new Extrapolation(quantity, Kind.UNKNOWN, finest, Double.NaN, Double.NaN, Double.NaN);
        }
        double earlier = values[last - 2] - values[last - 1];
        boolean oscillates = Math.signum(change) * Math.signum(earlier) < 0;
        List<Richardson.Difference> differences = List.of(
                new Richardson.Difference(spacings[last - 2], spacings[last - 1], Math.abs(earlier)),
                new Richardson.Difference(spacings[last - 1], spacings[last], Math.abs(change)));
        double order = oscillates ? Richardson.oscillatingOrder(differences) : Richardson.order(differences);
        if (!(order > 0)) {
            return new Extrapolation(
                    quantity, oscillates ? Kind.OSCILLATORY : Kind.DIVERGENT, finest, order, Double.NaN, Double.NaN);
        }
        return new Extrapolation(
                quantity,
                oscillates ? Kind.OSCILLATORY : Kind.MONOTONE,
                finest,
                order,
                finest - change / (Math.pow(ratio, order) - 1),
                Richardson.band(change / finest, ratio, order));
    }
}
