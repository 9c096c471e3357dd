package dev.synge.verification.grading;

import java.util.Collections;
import java.util.OptionalDouble;

/**
 * The codes and grids for which a minimum order of rho was set. On coarser or fewer grids, a general limit replaces it.
 *
 * @param designOrder the lowest design order of the correct codes that reach it
 * @param cells the cells that the finest of three or more grids must have, along the axis that has most
 * @param secondOrder what codes of second order and more reach on such grids, if the limit itself is for first order
 * @param builtIn whether it is a built-in problem's, and so no limit that the user set
 * @deprecated This is a detail of how Synge judges. It keeps working, but programs should not need it.
 */
@Deprecated(since = "0.3.0")
public record Calibration(double designOrder, int cells, OptionalDouble secondOrder, boolean builtIn) {
    /** Returns whether a series is fine enough. Very coarse grids pull a fit down, so the first one counts too. */
    boolean isMetBy(Convergence series) {
        double finest = longestSide(series.finest().mesh());
        double coarsest = longestSide(series.grids().get(0).mesh());
        return finest >= cells && 2 * Math.sqrt(finest * coarsest) >= cells;
    }

    private static int longestSide(Mesh mesh) {
        return Collections.max(mesh.shape().counts());
    }
}
