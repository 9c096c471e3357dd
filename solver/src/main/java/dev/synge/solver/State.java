package dev.synge.solver;

/**
 * The primitive state of the gas, in units c = 1.
 *
 * @param rho rest-frame mass density, positive
 * @param ux x-component of the four-velocity, any finite value
 * @param uy y-component of the four-velocity, any finite value
 * @param p pressure, positive
 */
public record State(double rho, double ux, double uy, double p) {
    /** Refuses a density or pressure that is not positive, and any value that is not finite. */
    public State {
        if (!(rho > 0 && Double.isFinite(rho))) {
            throw new IllegalArgumentException("rho must be positive and finite, but is " + rho);
        }
        if (!(p > 0 && Double.isFinite(p))) {
            throw new IllegalArgumentException("p must be positive and finite, but is " + p);
        }
        if (!Double.isFinite(ux) || !Double.isFinite(uy)) {
            throw new IllegalArgumentException("the four-velocity must be finite, but is (" + ux + ", " + uy + ")");
        }
    }

    /** Returns the state with the three-velocity (vx, vy), whose magnitude must be below 1. */
    public static State ofThreeVelocity(double rho, double vx, double vy, double p) {
        double larger = Math.max(Math.abs(vx), Math.abs(vy));
        double smaller = Math.min(Math.abs(vx), Math.abs(vy));
        double inverseSquare = (1 - larger) * (1 + larger) - smaller * smaller;
        if (!(inverseSquare > 0)) {
            throw new IllegalArgumentException("the speed must be below 1, but is " + Math.hypot(vx, vy));
        }
        double lorentz = 1 / Math.sqrt(inverseSquare);
        return new State(rho, lorentz * vx, lorentz * vy, p);
    }

    /** Returns the Lorentz factor. */
    public double lorentz() {
        return Math.sqrt(1 + (ux * ux + uy * uy));
    }

    /** Returns the x-component of the three-velocity. */
    public double vx() {
        return ux / lorentz();
    }

    /** Returns the y-component of the three-velocity. */
    public double vy() {
        return uy / lorentz();
    }

    /** Returns the temperature p / rho. */
    public double theta() {
        return p / rho;
    }
}
