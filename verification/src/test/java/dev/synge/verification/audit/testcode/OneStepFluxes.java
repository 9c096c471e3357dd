package dev.synge.verification.audit.testcode;

import static dev.synge.verification.audit.testcode.Fluid.P;
import static dev.synge.verification.audit.testcode.Fluid.SIZE;

import java.util.Arrays;

/** The schemes whose flux depends on the time step, so that one stage makes a step. */
final class OneStepFluxes {
    private final Variant variant;
    private final Fluid fluid;
    private final RiemannFlux riemann;
    private final double[][] u;
    private final double[][] w;
    /** Four faces of the staggered scheme share the flux of a cell at half a step. */
    private final double[][] halfStepFluxes;

    private int axis;
    private int step;
    private double ratio;

    OneStepFluxes(Variant variant, Fluid fluid, RiemannFlux riemann, double[][] u, double[][] w) {
        this.variant = variant;
        this.fluid = fluid;
        this.riemann = riemann;
        this.u = u;
        this.w = w;
        halfStepFluxes = new double[u.length][];
    }

    /** Begins a sweep along an axis; {@code ratio} is dt / dx. */
    void along(int axis, int step, double ratio) {
        this.axis = axis;
        this.step = step;
        this.ratio = ratio;
        Arrays.fill(halfStepFluxes, null);
    }

    /** Finds the flux through the lower face of a cell. */
    void at(int cell, double[] f) {
        int below = cell - step;
        double[] flux = switch (variant) {
            case LAX_FRIEDRICHS -> laxFriedrichs(below, cell);
            case FORCE ->
                sum(
                        0.5,
                        laxFriedrichs(below, cell),
                        0.5,
                        fluxOf(
                                sum(
                                        1,
                                        sum(0.5, u[below], 0.5, u[cell]),
                                        ratio / 2,
                                        sum(1, flux(below), -1, flux(cell))),
                                cell));
            case STAGGERED -> staggered(below, cell);
            case MACCORMACK -> macCormack(below, cell);
            default -> hancock(below, cell);
        };
        System.arraycopy(flux, 0, f, 0, SIZE);
    }

    private double[] laxFriedrichs(int below, int above) {
        return sum(1, sum(0.5, flux(below), 0.5, flux(above)), 0.5 / ratio, sum(1, u[below], -1, u[above]));
    }

    /** A forward difference predicts and a backward one corrects. Viscosity acts where the pressure or the density bends. */
    private double[] macCormack(int below, int above) {
        double[] predicted = sum(1, u[below], ratio, sum(1, flux(below), -1, flux(above)));
        double viscosity = Math.min(0.5, Math.max(bend(below), bend(above)));
        return sum(1, sum(0.5, flux(above), 0.5, fluxOf(predicted, below)), viscosity, sum(1, u[below], -1, u[above]));
    }

    private double bend(int cell) {
        double most = 0;
        for (int i = 0; i < SIZE; i++) {
            double size = i % P == 0 ? w[cell - step][i] + 2 * w[cell][i] + w[cell + step][i] : 4;
            most = Math.max(most, 4 * Math.abs(w[cell - step][i] - 2 * w[cell][i] + w[cell + step][i]) / size);
        }
        return most;
    }

    /** The step onto the staggered cells and the averaging back, written as one flux. */
    private double[] staggered(int below, int above) {
        double[][] slopes = new double[4][];
        double[][] fluxes = new double[4][];
        for (int k = 0; k < 4; k++) {
            int cell = below + (k - 1) * step;
            slopes[k] = slope(u[cell - step], u[cell], u[cell + step]);
            fluxes[k] = halfStepFlux(cell);
        }
        double[][] shifted = new double[3][];
        for (int k = 0; k < 3; k++) {
            int cell = below + (k - 1) * step;
            shifted[k] = sum(
                    1,
                    sum(0.5, u[cell], 0.5, u[cell + step]),
                    1,
                    sum(0.125, sum(1, slopes[k], -1, slopes[k + 1]), ratio, sum(1, fluxes[k], -1, fluxes[k + 1])));
        }
        double[] averaging = sum(
                1,
                sum(0.25, u[below], -0.25, u[above]),
                0.125,
                sum(1, sum(0.5, slopes[1], 0.5, slopes[2]), 1, slope(shifted[0], shifted[1], shifted[2])));
        return sum(1, sum(0.5, fluxes[1], 0.5, fluxes[2]), 1 / ratio, averaging);
    }

    private double[] halfStepFlux(int cell) {
        if (halfStepFluxes[cell] == null) {
            double[] slope = slope(flux(cell - step), flux(cell), flux(cell + step));
            halfStepFluxes[cell] = fluxOf(sum(1, u[cell], -ratio / 2, slope), cell);
        }
        return halfStepFluxes[cell];
    }

    private double[] hancock(int below, int above) {
        double[] f = new double[SIZE];
        riemann.between(evolvedFace(below, 1), evolvedFace(above, -1), axis, f);
        return f;
    }

    private double[] evolvedFace(int cell, int side) {
        double[] slope = slope(w[cell - step], w[cell], w[cell + step]);
        double[][] faces = new double[2][SIZE];
        double[][] fluxes = new double[2][SIZE];
        for (int k = 0; k < 2; k++) {
            double[] state = sum(1, w[cell], k - 0.5, slope);
            fluid.conserve(state, faces[k]);
            fluid.flux(state, faces[k], axis, fluxes[k]);
        }
        return primitives(sum(1, faces[(side + 1) / 2], ratio / 2, sum(1, fluxes[0], -1, fluxes[1])), cell);
    }

    /** A predicted state that no gas can be in gives way to that of its cell. */
    private double[] primitives(double[] densities, int cell) {
        double[] state = w[cell].clone();
        if (fluid.admissible(densities)) {
            fluid.recover(densities, state);
        }
        return state;
    }

    private double[] fluxOf(double[] densities, int cell) {
        double[] f = new double[SIZE];
        fluid.flux(primitives(densities, cell), fluid.admissible(densities) ? densities : u[cell], axis, f);
        return f;
    }

    private double[] flux(int cell) {
        double[] f = new double[SIZE];
        fluid.flux(w[cell], u[cell], axis, f);
        return f;
    }

    /** Van Leer's slope. */
    private static double[] slope(double[] below, double[] own, double[] above) {
        double[] slope = new double[SIZE];
        for (int i = 0; i < SIZE; i++) {
            double a = own[i] - below[i];
            double b = above[i] - own[i];
            slope[i] = a * b > 0 ? 2 * a * b / (a + b) : 0;
        }
        return slope;
    }

    static double[] sum(double a, double[] first, double b, double[] second) {
        double[] sum = new double[SIZE];
        for (int i = 0; i < SIZE; i++) {
            sum[i] = a * first[i] + b * second[i];
        }
        return sum;
    }
}
