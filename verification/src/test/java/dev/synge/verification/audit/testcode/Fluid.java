package dev.synge.verification.audit.testcode;

/**
 * The gas and the algebra of one cell. Primitives are (rho, ux, uy, uz, p), with the four-velocity,
 * and conserved densities are (D, Sx, Sy, Sz, E - D).
 */
final class Fluid {
    static final int RHO = 0;
    static final int P = 4;
    static final int SIZE = 5;

    private static final double LEAST_THETA = 1e-14;

    private final boolean ideal;
    private final double gamma;
    private final Bug bug;

    /** A gamma of {@link TestCode#TAUB_MATHEWS} chooses that gas. */
    Fluid(double gamma, Bug bug) {
        boolean asked = gamma != TestCode.TAUB_MATHEWS;
        double given = asked ? gamma : 5.0 / 3;
        this.ideal = bug == Bug.GAMMA_FIXED || bug == Bug.GAMMA_ROUNDED || asked != (bug == Bug.OTHER_GAS);
        this.gamma = bug == Bug.GAMMA_FIXED ? 1.4 : bug == Bug.GAMMA_ROUNDED ? given + 0.003 : given;
        this.bug = bug;
    }

    /** The internal energy for each unit of rest mass. */
    double internalEnergy(double theta) {
        double x = 1.5 * theta;
        return ideal ? theta / (gamma - 1) : x + x * x / (1 + Math.sqrt(1 + x * x));
    }

    private double theta(double energy) {
        return ideal ? (gamma - 1) * energy : energy * (2 + energy) / (3 * (1 + energy));
    }

    double soundSpeedSquared(double theta) {
        double h = 1 + internalEnergy(theta) + theta;
        return ideal ? gamma * theta / h : theta * (5 * h - 8 * theta) / (3 * h * (h - theta));
    }

    static double lorentz(double[] w) {
        return Math.sqrt(1 + w[1] * w[1] + w[2] * w[2] + w[3] * w[3]);
    }

    void conserve(double[] w, double[] u) {
        double u2 = w[1] * w[1] + w[2] * w[2] + w[3] * w[3];
        double lorentz = Math.sqrt(1 + u2);
        double heat = w[RHO] * internalEnergy(w[P] / w[RHO]) + w[P];
        u[0] = w[RHO] * lorentz;
        for (int i = 1; i <= 3; i++) {
            u[i] = (w[RHO] + heat) * lorentz * w[i];
        }
        u[4] = heat * (1 + u2) - w[P] + u[0] * u2 / (lorentz + 1);
    }

    /** The physical flux along an axis, from 0 to 2. */
    void flux(double[] w, double[] u, int axis, double[] f) {
        int normal = axis + 1;
        double lorentz = bug == Bug.LORENTZ_OF_NORMAL ? Math.sqrt(1 + w[normal] * w[normal]) : u[0] / w[RHO];
        double v = w[normal] / lorentz;
        for (int i = 0; i < SIZE; i++) {
            f[i] = u[i] * v;
        }
        f[bug == Bug.Y_PRESSURE_IN_X && axis == 1 ? 1 : normal] += w[P];
        if (bug != Bug.NO_PRESSURE_WORK) {
            f[4] += w[P] * v;
        }
        if (bug == Bug.TANGENTIAL_FLUX_LOW && axis == 0) {
            f[2] *= 0.99;
        } else if (bug == Bug.PRESSURE_TIMES_LORENTZ) {
            f[normal] += (lorentz(w) - 1) * w[P];
        } else if (bug == Bug.PRESSURE_HIGH) {
            f[normal] += 0.01 * w[P];
        } else if (bug == Bug.ENERGY_FLUX_LOW) {
            f[4] -= 0.02 * u[4] * v;
        } else if (bug == Bug.Z_PRESSURE_ALSO_IN_Y && axis == 2) {
            f[2] += w[P];
        } else if (bug == Bug.MASS_FLUX_OFF) {
            f[0] *= 1.001;
        } else if (bug == Bug.Z_CARRIED_BY_VY && axis == 2) {
            f[0] = w[RHO] * w[2];
        } else if (bug == Bug.TANGENTIAL_NOT_CARRIED) {
            for (int i = 1; i <= 3; i++) {
                f[i] = i == normal ? f[i] : u[0] * w[i] * v;
            }
        } else if (bug == Bug.Y_TANGENTIALS_SWAPPED && axis == 1) {
            double x = f[1];
            f[1] = f[3];
            f[3] = x;
        }
    }

    /** Widens the interval {@code speeds} to hold both sound waves of a state. */
    void widen(double[] w, int axis, double[] speeds) {
        double squared = 1 + w[1] * w[1] + w[2] * w[2] + w[3] * w[3];
        double v = w[bug == Bug.Z_SPEEDS_FROM_VY && axis == 2 ? 2 : axis + 1] / Math.sqrt(squared);
        double c2 = soundSpeedSquared(w[P] / w[RHO]);
        double sigma = c2 / (squared * (1 - c2));
        double root = Math.sqrt(sigma * (1 - v * v + sigma));
        speeds[0] = Math.min(speeds[0], (v - root) / (1 + sigma));
        speeds[1] = Math.max(speeds[1], (v + root) / (1 + sigma));
    }

    private double momentumSquared(double[] u) {
        return u[1] * u[1] + u[2] * u[2] + (bug == Bug.RECOVERY_LACKS_SZ ? 0 : u[3] * u[3]);
    }

    /** Whether some state with a positive pressure has these densities. */
    boolean admissible(double[] u) {
        return u[0] > 0 && u[4] > 0 && u[4] * (u[4] + 2 * u[0]) > momentumSquared(u);
    }

    /** Recovers the primitives by Newton's method on p, which starts from the p that {@code w} holds. */
    void recover(double[] u, double[] w) {
        double s2 = momentumSquared(u);
        double energy = u[0] + u[4];
        double p = admissible(u) ? pressure(u, s2, w[P]) : LEAST_THETA * u[0];
        double inertia = Math.sqrt(Math.max((energy + p) * (energy + p) - s2, u[0] * u[0]));
        for (int i = 1; i <= 3; i++) {
            w[i] = u[i] / inertia;
        }
        w[RHO] = u[0] / Math.sqrt(1 + s2 / (inertia * inertia));
        w[P] = p;
        applyFloors(u, w);
    }

    private double pressure(double[] u, double s2, double guess) {
        double tolerance = bug == Bug.LOOSE_RECOVERY ? 1e-3 : 1e-13;
        double low = bug == Bug.BRACKET_FROM_SX
                ? 3e-6 * Math.abs(u[1])
                : bug == Bug.BRACKET_FROM_SY
                        ? 3e-6 * Math.abs(u[2])
                        : bug == Bug.BRACKET_FROM_SZ ? 3e-6 * Math.abs(u[3]) : 0;
        double least = low;
        double high = u[4];
        double p = guess > low && guess < high ? guess : high / 2;
        for (int iteration = 0; iteration < 200; iteration++) {
            double total = u[0] + u[4] + p;
            double v2 = s2 / (total * total);
            double inverse = Math.sqrt(1 - v2);
            double rho = u[0] * inverse;
            // E - D, less the kinetic part, is the internal energy in the frame of the gas.
            double energy = (u[4] - s2 / total + u[0] * v2 / (1 + inverse)) / rho;
            double theta = theta(Math.max(energy, 0));
            double residual = rho * theta - p;
            double step = residual / (1 - v2 * soundSpeedSquared(theta));
            if (Math.abs(step) <= tolerance * p + 4e-16 * u[4]) {
                return bug == Bug.LOOSE_RECOVERY ? p : Math.max(p + step, p / 2);
            }
            if (residual > 0) {
                low = p;
            } else {
                high = p;
            }
            if (high - low <= tolerance * p) {
                return low == least && least > 0 ? Double.NaN : p;
            }
            p = p + step > low && p + step < high ? p + step : (low + high) / 2;
        }
        throw new IllegalStateException("no pressure found for " + java.util.Arrays.toString(u));
    }

    private void applyFloors(double[] u, double[] w) {
        if (bug == Bug.PRESSURE_FLOOR && w[P] < 1e-4) {
            w[P] = 1e-4;
        } else if (bug == Bug.DENSITY_FLOOR && w[RHO] < 0.01) {
            w[RHO] = 0.01;
        } else if (bug == Bug.LORENTZ_CAP && lorentz(w) > 10) {
            double scale = Math.sqrt(99 / (lorentz(w) * lorentz(w) - 1));
            for (int i = 1; i <= 3; i++) {
                w[i] *= scale;
            }
            w[RHO] = u[0] / 10;
        } else {
            return;
        }
        conserve(w, u);
    }
}
