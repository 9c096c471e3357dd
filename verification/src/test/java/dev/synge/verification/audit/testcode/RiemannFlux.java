package dev.synge.verification.audit.testcode;

import static dev.synge.verification.audit.testcode.Fluid.P;
import static dev.synge.verification.audit.testcode.Fluid.SIZE;

import java.util.Arrays;

/** The flux between two states: local Lax-Friedrichs, HLL, or the HLLC of Mignone and Bodo (2005). */
final class RiemannFlux {
    private final Fluid fluid;
    private final Variant.Flux kind;
    private final Bug bug;
    private final double[] ul = new double[SIZE];
    private final double[] ur = new double[SIZE];
    private final double[] fl = new double[SIZE];
    private final double[] fr = new double[SIZE];
    private final double[] mean = new double[SIZE];
    private final double[] speeds = new double[2];

    RiemannFlux(Fluid fluid, Variant.Flux kind, Bug bug) {
        this.bug = bug;
        this.fluid = fluid;
        this.kind = bug == Bug.STAR_STATE_OF_WRONG_SPEED ? Variant.Flux.HLLC : kind;
    }

    void between(double[] left, double[] right, int axis, double[] f) {
        fluid.conserve(left, ul);
        fluid.conserve(right, ur);
        fluid.flux(left, ul, axis, fl);
        fluid.flux(right, ur, axis, fr);
        speeds[0] = 1;
        speeds[1] = -1;
        fluid.widen(left, axis, speeds);
        double slowest = speeds[0];
        fluid.widen(right, axis, speeds);
        speeds[0] = bug == Bug.LEFT_SPEED_FROM_ONE_SIDE ? slowest : speeds[0];
        if (bug != Bug.NONE && givesNaN(left, right, axis + 1)) {
            Arrays.fill(f, Double.NaN);
            return;
        }
        double fastest = Math.max(-speeds[0], speeds[1]);
        double a = kind == Variant.Flux.LLF ? -fastest : speeds[0];
        double b = kind == Variant.Flux.LLF ? fastest : speeds[1];
        if (a >= 0 || b <= 0) {
            boolean downwind = a >= 0 ? axis == 1 && bug == Bug.Y_DOWNWIND : axis == 2 && bug == Bug.Z_DOWNWIND;
            System.arraycopy((a >= 0) != downwind ? fl : fr, 0, f, 0, SIZE);
            return;
        }
        double scale = 1 / (b - a);
        for (int i = 0; i < SIZE; i++) {
            f[i] = (b * fl[i] - a * fr[i] + a * b * (ur[i] - ul[i])) * scale;
            mean[i] = (b * ur[i] - a * ul[i] + (fl[i] - fr[i])) * scale;
        }
        if (kind == Variant.Flux.HLLC) {
            restoreContact(left, right, axis + 1, a, b, f);
        }
    }

    /** Turns the HLL flux in {@code f} into the HLLC flux. */
    private void restoreContact(double[] left, double[] right, int normal, double a, double b, double[] f) {
        double energyFlux = f[0] + f[4];
        double sum = mean[0] + mean[4] + f[normal];
        double contact = 2 * mean[normal] / (sum + Math.sqrt(sum * sum - 4 * energyFlux * mean[normal]));
        double pressure = f[normal] - energyFlux * contact;
        if (!(pressure > 0 && contact > a && contact < b)) {
            return;
        }
        double[] w = contact >= 0 ? left : right;
        double[] u = contact >= 0 ? ul : ur;

        double speed = contact >= 0 || bug == Bug.STAR_STATE_OF_WRONG_SPEED ? a : b;
        double v = w[normal] / Fluid.lorentz(w);
        for (int i = 0; i < SIZE; i++) {
            double work = i == normal ? pressure - w[P] : i == 4 ? pressure * contact - w[P] * v : 0;
            double star = (u[i] * (speed - v) + work) / (speed - contact);
            f[i] = star * contact + (i == normal ? pressure : i == 4 ? pressure * contact : 0);
        }
    }

    /** Whether a planted bug divides zero by zero here, or takes the root of a negative number. */
    private boolean givesNaN(double[] left, double[] right, int normal) {
        int tangential = normal % 3 + 1;
        return switch (bug) {
            case CONTACT_DETECTOR ->
                Math.abs(left[0] - right[0]) > 0.1 * left[0]
                        && left[normal] == 0
                        && right[normal] == 0
                        && left[P] == right[P];
            case SHEAR_ABOVE_A_BLAST -> left[P] > 10 * right[P] && Math.abs(right[tangential]) > 1;
            case SHEAR_BELOW_A_BLAST -> right[P] > 10 * left[P] && Math.abs(left[tangential]) > 1;
            case NEGATIVE_STAR_PRESSURE ->
                left[P] + right[P]
                        < (right[normal] - left[normal])
                                * left[0]
                                * Math.sqrt(fluid.soundSpeedSquared(left[P] / left[0]));
            default -> !(left[P] > 0 && right[P] > 0);
        };
    }
}
