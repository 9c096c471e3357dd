package dev.synge.verification.audit.testcode;

import static dev.synge.verification.audit.testcode.Fluid.P;
import static dev.synge.verification.audit.testcode.Fluid.SIZE;

/** The flux through a face, from limited slopes of the primitives. */
final class LinearFluxes {
    private final RiemannFlux riemann;
    private final Variant.Slopes slopes;
    private final Bug bug;
    private final double[] left = new double[SIZE];
    private final double[] right = new double[SIZE];

    LinearFluxes(RiemannFlux riemann, Variant.Slopes slopes, Bug bug) {
        this.riemann = riemann;
        this.slopes = bug == Bug.NO_SLOPES ? Variant.Slopes.NONE : slopes;
        this.bug = bug;
    }

    /** Finds the flux through the lower face of a cell, whose neighbours are {@code step} apart. */
    void at(double[][] w, int cell, int step, int axis, double[] f) {
        double reach = bug == Bug.Y_WITHOUT_SLOPES && axis == 1 ? 0 : bug == Bug.HALF_SLOPES ? 0.25 : 0.5;
        // Steep slopes can pin a strong shock to a face, so shocks get minmod.
        boolean shockBelow = strongJump(w[cell - 2 * step][P], w[cell][P]);
        boolean shockAbove = strongJump(w[cell - step][P], w[cell + step][P]);
        for (int i = 0; i < SIZE; i++) {
            double below = w[cell - step][i];
            double above = w[cell][i];
            double half = bug == Bug.NO_PRESSURE_SLOPE && i == P ? 0 : reach;
            double rise = half * slope(above - below, w[cell + step][i] - above, shockAbove);
            left[i] = below + half * slope(below - w[cell - 2 * step][i], above - below, shockBelow);
            right[i] = bug == Bug.RIGHT_SLOPE_SIGN ? above + rise : above - rise;
        }
        riemann.between(left, right, axis, f);
    }

    private static boolean strongJump(double a, double b) {
        return a > 10 * b || b > 10 * a;
    }

    private double slope(double a, double b, boolean shock) {
        if (a * b <= 0 || slopes == Variant.Slopes.NONE) {
            return 0;
        }
        double least = Math.abs(a) < Math.abs(b) ? a : b;
        return switch (shock ? Variant.Slopes.MINMOD : slopes) {
            case NONE -> 0;
            case MINMOD -> least;
            case VAN_LEER, WENO -> 2 * a * b / (a + b);
            case MC -> Math.abs(a + b) < 4 * Math.abs(least) ? (a + b) / 2 : 2 * least;
        };
    }
}
