package dev.synge.verification.exact;

import java.util.Locale;

/**
 * A steady vortex about the z-axis, for any gas. With r in units of its radius, the four-velocity is u = A r (1 - r^2)^4
 * inside r = 1, and 0 outside. On an isentrope radial balance is d ln h / dr = u^2 / r, so
 * ln h = ln h_far - A^2 (1 - r^2)^9 / 18.
 */
public final class Vortex implements ExactField {
    private static final int MOST_STEPS = 60;

    private final Gas gas;
    private final FlowState far;
    private final Thermal farGas;
    private final double strength;
    private final double radius;

    /**
     * Creates the vortex in gas at rest.
     *
     * @param strength A; positive turns anticlockwise
     * @throws IllegalArgumentException if the gas is too cold to hold so strong a vortex together
     */
    public Vortex(Gas gas, double rho, double p, double strength, double radius) {
        this.gas = new TabulatedGas(gas);
        this.strength = strength;
        this.radius = radius;
        far = FlowState.ofFourVelocity(rho, 0, 0, 0, p);
        farGas = this.gas.at(far.theta());
        if (!(radius > 0 && Double.isFinite(radius))) {
            throw new IllegalArgumentException("the radius must be positive and finite, but is " + radius);
        }
        if (!(enthalpyMinusOne(1) > 0)) {
            throw new IllegalArgumentException(String.format(
                    Locale.ROOT,
                    "a vortex of strength %s would empty its centre; in this gas the strength must be below %.4g",
                    strength,
                    Math.sqrt(18 * Math.log1p(farGas.enthalpyMinusOne()))));
        }
    }

    @Override
    public FlowState at(double x, double y, double z, double t) {
        double inside = 1 - (x * x + y * y) / (radius * radius);
        if (!(inside > 0)) {
            return far;
        }
        double spin = strength * Math.pow(inside, 4) / radius;
        Thermal here = withEnthalpy(enthalpyMinusOne(inside));
        double rho = far.rho() * Math.exp(here.sigma() - farGas.sigma());
        return new FlowState(rho, -spin * y, spin * x, 0, rho * here.theta());
    }

    @Override
    public boolean variesAlong(Direction axis) {
        return axis != Direction.Z;
    }

    private double enthalpyMinusOne(double inside) {
        return farGas.enthalpyMinusOne()
                + farGas.enthalpy() * Math.expm1(-strength * strength * Math.pow(inside, 9) / 18);
    }

    /** Newton's method. h is convex in theta, so after one step it closes in from above. */
    private Thermal withEnthalpy(double enthalpyMinusOne) {
        double theta = far.theta() * enthalpyMinusOne / farGas.enthalpyMinusOne();
        for (int steps = 0; steps < MOST_STEPS; steps++) {
            Thermal trial = gas.at(theta);
            double step = (enthalpyMinusOne - trial.enthalpyMinusOne()) / (trial.heatCapacity() + 1);
            theta += step;
            if (Math.abs(step) <= 1e-9 * theta) {
                return gas.at(theta);
            }
        }
        throw new ArithmeticException("the vortex found no temperature with h - 1 = " + enthalpyMinusOne);
    }
}
