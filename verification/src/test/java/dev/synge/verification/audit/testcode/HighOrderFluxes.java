package dev.synge.verification.audit.testcode;

import static dev.synge.verification.audit.testcode.Fluid.P;
import static dev.synge.verification.audit.testcode.Fluid.RHO;
import static dev.synge.verification.audit.testcode.Fluid.SIZE;

/**
 * Fluxes of fourth order. WENO-Z on the conserved averages gives each face's mean states; second
 * differences across the face turn these into the states at its centre, and the flux there into its
 * mean. Faces near a jump keep the flux of second order.
 */
final class HighOrderFluxes {
    private final Lattice lattice;
    private final Fluid fluid;
    private final RiemannFlux riemann;
    private final LinearFluxes linear;
    private final int[][] wideFaces = new int[3][];
    private final double[][] left;
    private final double[][] right;
    private final double[][] ofMeans;
    private final boolean[] smooth;
    private final double[] ul = new double[SIZE];
    private final double[] ur = new double[SIZE];
    private final double[] wl = new double[SIZE];
    private final double[] wr = new double[SIZE];

    HighOrderFluxes(Lattice lattice, Fluid fluid, RiemannFlux riemann, LinearFluxes linear) {
        this.lattice = lattice;
        this.fluid = fluid;
        this.riemann = riemann;
        this.linear = linear;
        left = lattice.newField();
        right = lattice.newField();
        ofMeans = lattice.newField();
        smooth = new boolean[left.length];
        for (int axis : lattice.axes) {
            wideFaces[axis] = lattice.faces(axis, 1);
        }
    }

    void along(int axis, double[][] u, double[][] w, int[] faces, double[][] f) {
        int s = lattice.stride[axis];
        for (int c : wideFaces[axis]) {
            for (int i = 0; i < SIZE; i++) {
                left[c][i] = weno(u[c - 3 * s][i], u[c - 2 * s][i], u[c - s][i], u[c][i], u[c + s][i]);
                right[c][i] = weno(u[c + 2 * s][i], u[c + s][i], u[c][i], u[c - s][i], u[c - 2 * s][i]);
            }
            smooth[c] = gentle(w, c, s) && solve(left[c], right[c], w[c][P], axis, ofMeans[c]);
            if (!smooth[c]) {
                linear.at(w, c, s, axis, ofMeans[c]);
            }
        }
        for (int c : faces) {
            boolean corrected = lattice.axes.length > 1 && smoothAround(c, axis);
            for (int i = 0; corrected && i < SIZE; i++) {
                ul[i] = left[c][i] - across(left, c, i, axis) / 24;
                ur[i] = right[c][i] - across(right, c, i, axis) / 24;
            }
            corrected = corrected && solve(ul, ur, w[c][P], axis, f[c]);
            for (int i = 0; i < SIZE; i++) {
                f[c][i] = corrected ? f[c][i] + across(ofMeans, c, i, axis) / 24 : ofMeans[c][i];
            }
        }
    }

    private boolean solve(double[] lower, double[] upper, double pressure, int axis, double[] f) {
        if (!fluid.admissible(lower) || !fluid.admissible(upper)) {
            return false;
        }
        wl[P] = pressure;
        wr[P] = pressure;
        fluid.recover(lower, wl);
        fluid.recover(upper, wr);
        riemann.between(wl, wr, axis, f);
        return true;
    }

    private static boolean gentle(double[][] w, int cell, int step) {
        for (int c = cell - 2 * step; c <= cell + 2 * step; c += step) {
            for (int i = RHO; i <= P; i += P) {
                if (w[c][i] > 1.5 * w[c - step][i] || w[c - step][i] > 1.5 * w[c][i]) {
                    return false;
                }
            }
        }
        return true;
    }

    private boolean smoothAround(int cell, int axis) {
        boolean all = smooth[cell];
        for (int other : lattice.axes) {
            all &= other == axis || (smooth[cell - lattice.stride[other]] && smooth[cell + lattice.stride[other]]);
        }
        return all;
    }

    private double across(double[][] field, int cell, int i, int axis) {
        double sum = 0;
        for (int other : lattice.axes) {
            int s = lattice.stride[other];
            sum += other == axis ? 0 : field[cell - s][i] + field[cell + s][i] - 2 * field[cell][i];
        }
        return sum;
    }

    /** The value at the face between c and d, from the means of five cells. */
    private static double weno(double a, double b, double c, double d, double e) {
        double rough0 = roughness(a - 2 * b + c, a - 4 * b + 3 * c);
        double rough1 = roughness(b - 2 * c + d, b - d);
        double rough2 = roughness(c - 2 * d + e, 3 * c - 4 * d + e);
        double spread = Math.abs(rough0 - rough2);
        double w0 = 0.1 * (1 + spread / rough0);
        double w1 = 0.6 * (1 + spread / rough1);
        double w2 = 0.3 * (1 + spread / rough2);
        return (w0 * (2 * a - 7 * b + 11 * c) + w1 * (-b + 5 * c + 2 * d) + w2 * (2 * c + 5 * d - e))
                / (6 * (w0 + w1 + w2));
    }

    private static double roughness(double curvature, double slope) {
        return 13.0 / 12 * curvature * curvature + slope * slope / 4 + 1e-40;
    }
}
