package dev.synge.verification.exact;

import dev.synge.verification.internal.math.Hyperbolic;

/**
 * A state of an exact solution. In a vacuum the density and pressure are 0 and the velocities NaN.
 *
 * @param rho rest-frame mass density
 * @param ux x-component of the four-velocity
 * @param uy y-component of the four-velocity
 * @param p pressure
 */
public record FluidState(double rho, double ux, double uy, double p) {
    /** No gas. */
    public static final FluidState VACUUM = new FluidState(0, Double.NaN, Double.NaN, 0);

    /** Returns the state of a gas, refusing a density or pressure that is not positive and anything not finite. */
    public static FluidState ofFourVelocity(double rho, double ux, double uy, double p) {
        return FlowState.ofFourVelocity(rho, ux, uy, 0, p).inPlane();
    }

    /** Returns the state of a gas as {@link #ofFourVelocity} does, and refuses a speed of 1 or more. */
    public static FluidState ofThreeVelocity(double rho, double vx, double vy, double p) {
        return FlowState.ofThreeVelocity(rho, vx, vy, 0, p).inPlane();
    }

    /** Returns the state that moves along x with the given rapidity, artanh vx. */
    static FluidState ofRapidity(double rho, double rapidity, double uy, double p) {
        return new FluidState(rho, Math.sqrt(1 + uy * uy) * Math.sinh(rapidity), uy, p);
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

    /** Returns artanh vx. */
    double rapidity() {
        return Hyperbolic.asinh(ux / Math.sqrt(1 + uy * uy));
    }
}
