package dev.synge.verification.exact;

/**
 * A state of a gas that may move along all three axes. In a vacuum the density and pressure are 0 and the velocities NaN.
 *
 * @param rho rest-frame mass density
 * @param ux x-component of the four-velocity
 * @param uy y-component of the four-velocity
 * @param uz z-component of the four-velocity
 * @param p pressure
 */
public record FlowState(double rho, double ux, double uy, double uz, double p) {
    /** No gas. */
    public static final FlowState VACUUM = new FlowState(0, Double.NaN, Double.NaN, Double.NaN, 0);

    /** Returns a state that moves in the plane of x and y. */
    public static FlowState of(FluidState state) {
        return new FlowState(state.rho(), state.ux(), state.uy(), Double.isNaN(state.ux()) ? Double.NaN : 0, state.p());
    }

    /** Returns the state of a gas, refusing a density or pressure that is not positive and anything not finite. */
    public static FlowState ofFourVelocity(double rho, double ux, double uy, double uz, double p) {
        requirePositive("rho", rho);
        requirePositive("p", p);
        if (!Double.isFinite(ux * ux + uy * uy + uz * uz)) {
            throw new IllegalArgumentException(
                    uz == 0
                            ? "ux and uy must be finite, but are " + ux + " and " + uy
                            : "ux, uy and uz must be finite, but are " + ux + ", " + uy + " and " + uz);
        }
        return new FlowState(rho, ux, uy, uz, p);
    }

    /** Returns the state of a gas as {@link #ofFourVelocity} does, and refuses a speed of 1 or more. */
    public static FlowState ofThreeVelocity(double rho, double vx, double vy, double vz, double p) {
        double remainder = inverseLorentzSquared(vx, vy, vz);
        if (!(remainder > 0)) {
            throw new IllegalArgumentException("the speed must be below the speed of light, 1, but vx = " + vx
                    + (vz == 0 ? " and vy = " + vy : ", vy = " + vy + " and vz = " + vz) + " give "
                    + new Vector3(vx, vy, vz).length());
        }
        double lorentz = 1 / Math.sqrt(remainder);
        return ofFourVelocity(rho, lorentz * vx, lorentz * vy, lorentz * vz, p);
    }

    /** Returns 1 - v^2, which keeps its digits where one component is near 1. */
    public static double inverseLorentzSquared(double vx, double vy, double vz) {
        double x = Math.abs(vx);
        double y = Math.abs(vy);
        double z = Math.abs(vz);
        if (x >= y && x >= z) {
            return (1 - x) * (1 + x) - (y * y + z * z);
        }
        return y >= z ? (1 - y) * (1 + y) - (x * x + z * z) : (1 - z) * (1 + z) - (x * x + y * y);
    }

    /** Returns the Lorentz factor. */
    public double lorentz() {
        return Math.sqrt(1 + (ux * ux + uy * uy + uz * uz));
    }

    /** Returns the spatial part of the four-velocity. */
    public Vector3 fourVelocity() {
        return new Vector3(ux, uy, uz);
    }

    /** Returns the three-velocity. */
    public Vector3 velocity() {
        double lorentz = lorentz();
        return new Vector3(ux / lorentz, uy / lorentz, uz / lorentz);
    }

    /** Returns the temperature p / rho. */
    public double theta() {
        return p / rho;
    }

    /** Returns this gas with another four-velocity. */
    public FlowState moving(Vector3 u) {
        return new FlowState(rho, u.x(), u.y(), u.z(), p);
    }

    /** Returns it without its motion along z. */
    public FluidState inPlane() {
        return new FluidState(rho, ux, uy, p);
    }

    private static void requirePositive(String name, double value) {
        if (!(value > 0 && Double.isFinite(value))) {
            throw new IllegalArgumentException(name + " must be positive and finite, but is " + value);
        }
    }
}
