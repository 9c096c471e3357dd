package dev.synge.verification.audit.testcode;

import static dev.synge.verification.audit.testcode.Fluid.P;
import static dev.synge.verification.audit.testcode.Fluid.SIZE;
import static dev.synge.verification.audit.testcode.OneStepFluxes.sum;

import java.util.stream.IntStream;

/** Finite differences in 1D with WENO5 and the local Lax-Friedrichs splitting, on the N + 1 nodes of N cells. */
final class NodeScheme {
    private final Fluid fluid;
    private final String boundary;
    private final int last;
    private final double spacing;
    private final double[][] w;

    /** Each node starts from the mean densities of the cells beside it. */
    NodeScheme(Fluid fluid, String boundary, double[][] cells, double spacing) {
        this.fluid = fluid;
        this.boundary = boundary;
        this.spacing = spacing;
        last = cells.length;
        w = new double[last + 1][];
        for (int node = 0; node <= last; node++) {
            double[][] beside = new double[2][SIZE];
            for (int side = 0; side < 2; side++) {
                int cell = node - 1 + side;
                boolean outside = cell < 0 || cell == last;
                fluid.conserve(
                        cells[
                                boundary.equals("periodic")
                                        ? Math.floorMod(cell, last)
                                        : Math.max(0, Math.min(last - 1, cell))],
                        beside[side]);
                beside[side][1] *= outside && boundary.equals("wall") ? -1 : 1;
            }
            w[node] = cells[Math.min(node, last - 1)].clone();
            fluid.recover(sum(0.5, beside[0], 0.5, beside[1]), w[node]);
        }
    }

    /** Returns the primitives on the nodes, after steps of the third-order SSP Runge-Kutta method. */
    double[][] run(double end) {
        double[][] u = new double[last + 1][SIZE];
        for (int node = 0; node <= last; node++) {
            fluid.conserve(w[node], u[node]);
        }
        for (double time = 0; time < end; time += 0.4 * spacing) {
            double ratio = Math.min(0.4, (end - time) / spacing);
            double[][] start = u.clone();
            for (double old : new double[] {0, 0.75, 1.0 / 3}) {
                double[][] flux = IntStream.rangeClosed(-1, last)
                        .mapToObj(this::fluxAbove)
                        .toArray(double[][]::new);
                for (int node = 0; node <= last; node++) {
                    u[node] = sum(
                            old, start[node], 1 - old, sum(1, u[node], ratio, sum(1, flux[node], -1, flux[node + 1])));
                    fluid.recover(u[node], w[node]);
                }
            }
        }
        return w;
    }

    private double[] fluxAbove(int node) {
        double[][] u = new double[6][SIZE];
        double[][] f = new double[6][SIZE];
        double[] speeds = new double[2];
        for (int k = 0; k < 6; k++) {
            double[] state = state(node - 2 + k);
            fluid.conserve(state, u[k]);
            fluid.flux(state, u[k], 0, f[k]);
            fluid.widen(state, 0, speeds);
        }
        double fastest = Math.max(-speeds[0], speeds[1]);
        double[] flux = new double[SIZE];
        double[] parts = new double[5];
        for (int i = 0; i < SIZE; i++) {
            for (int sign = -1; sign <= 1; sign += 2) {
                for (int k = 0; k < 5; k++) {
                    int at = sign > 0 ? k : 5 - k;
                    parts[k] = (f[at][i] + sign * fastest * u[at][i]) / 2;
                }
                flux[i] += weno(parts, 1e-12 * Math.pow(u[2][P] + u[3][P], 2));
            }
        }
        return flux;
    }

    private double[] state(int node) {
        int mirrored = node < 0 ? -node : node > last ? 2 * last - node : node;
        double[] state = w[
                switch (boundary) {
                    case "periodic" -> Math.floorMod(node, last);
                    case "wall" -> mirrored;
                    default -> Math.max(0, Math.min(last, node));
                }]
                .clone();
        state[1] *= boundary.equals("wall") && mirrored != node ? -1 : 1;
        return state;
    }

    /** The weights of Jiang and Shu (1996). */
    private static double weno(double[] f, double epsilon) {
        double[] values = {2 * f[0] - 7 * f[1] + 11 * f[2], -f[1] + 5 * f[2] + 2 * f[3], 2 * f[2] + 5 * f[3] - f[4]};
        double[] slopes = {f[0] - 4 * f[1] + 3 * f[2], f[1] - f[3], 3 * f[2] - 4 * f[3] + f[4]};
        double[] ideal = {0.1, 0.6, 0.3};
        double total = 0;
        double weights = 0;
        for (int k = 0; k < 3; k++) {
            double bend = f[k] - 2 * f[k + 1] + f[k + 2];
            double roughness = epsilon + 13.0 / 12 * bend * bend + slopes[k] * slopes[k] / 4;
            total += ideal[k] / (roughness * roughness) * values[k] / 6;
            weights += ideal[k] / (roughness * roughness);
        }
        return total / weights;
    }
}
