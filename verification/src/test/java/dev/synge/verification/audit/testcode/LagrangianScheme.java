package dev.synge.verification.audit.testcode;

import static dev.synge.verification.audit.testcode.Fluid.P;
import static dev.synge.verification.audit.testcode.Fluid.SIZE;
import static dev.synge.verification.audit.testcode.OneStepFluxes.sum;

import java.util.stream.IntStream;

/** Godunov's method in 1D with an acoustic Riemann solver, on cells whose faces move with the gas. */
final class LagrangianScheme {
    final double[] faces;

    private final Fluid fluid;
    private final String boundary;
    private final double[][] w;

    LagrangianScheme(Fluid fluid, String boundary, double[][] cells, double low, double spacing) {
        this.fluid = fluid;
        this.boundary = boundary;
        w = cells;
        faces = IntStream.rangeClosed(0, cells.length)
                .mapToDouble(k -> low + k * spacing)
                .toArray();
    }

    double[][] run(double end) {
        int n = w.length;
        double[][] totals = new double[n][SIZE];
        for (int k = 0; k < n; k++) {
            fluid.conserve(w[k], totals[k]);
            totals[k] = sum(faces[k + 1] - faces[k], totals[k], 0, totals[k]);
        }
        for (double left = end; left > 0; ) {
            double dt = Math.min(
                    left,
                    0.4
                            * IntStream.range(0, n)
                                    .mapToDouble(k -> faces[k + 1] - faces[k])
                                    .min()
                                    .orElseThrow());
            double[][] contacts = IntStream.rangeClosed(0, n)
                    .mapToObj(face -> contact(state(face - 1), state(face)))
                    .toArray(double[][]::new);
            for (int face = 0; face <= n; face++) {
                faces[face] += dt * contacts[face][0];
            }
            for (int k = 0; k < n; k++) {
                totals[k][1] += dt * (contacts[k][1] - contacts[k + 1][1]);
                totals[k][4] += dt * (contacts[k][0] * contacts[k][1] - contacts[k + 1][0] * contacts[k + 1][1]);
                fluid.recover(sum(1 / (faces[k + 1] - faces[k]), totals[k], 0, totals[k]), w[k]);
            }
            left -= dt;
        }
        return w;
    }

    /** Returns the speed and the pressure of a face. */
    private double[] contact(double[] left, double[] right) {
        double vl = left[1] / Fluid.lorentz(left);
        double vr = right[1] / Fluid.lorentz(right);
        double zl = impedance(left, Math.max(0, vl - vr));
        double zr = impedance(right, Math.max(0, vl - vr));
        return new double[] {
            (zl * vl + zr * vr + left[P] - right[P]) / (zl + zr),
            Math.max(0, (zr * left[P] + zl * right[P] + zl * zr * (vl - vr)) / (zl + zr))
        };
    }

    private double impedance(double[] state, double compression) {
        double theta = state[P] / state[0];
        return state[0]
                * (1 + fluid.internalEnergy(theta) + theta)
                * Math.pow(Fluid.lorentz(state), 2)
                * (Math.sqrt(fluid.soundSpeedSquared(theta)) + compression / 2);
    }

    private double[] state(int cell) {
        int inside = Math.max(0, Math.min(w.length - 1, cell));
        double[] state = w[boundary.equals("periodic") ? Math.floorMod(cell, w.length) : inside].clone();
        state[1] *= boundary.equals("wall") && inside != cell ? -1 : 1;
        return state;
    }
}
