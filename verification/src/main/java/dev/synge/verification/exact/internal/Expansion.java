package dev.synge.verification.exact.internal;

import dev.synge.verification.exact.Direction;
import dev.synge.verification.exact.ExactField;
import dev.synge.verification.exact.FlowState;
import dev.synge.verification.exact.Gas;
import dev.synge.verification.exact.TabulatedGas;
import dev.synge.verification.exact.Thermal;
import dev.synge.verification.exact.Vector3;

/**
 * Homologous expansion of any gas, from a plane, an axis or a point. With T = age + t, r the distance from there and d
 * the number of dimensions, v = r / T and rho = rho_0 (age / sqrt(T^2 - r^2))^d, on one isentrope. The pressure depends
 * only on the proper time, so it accelerates nothing.
 */
public final class Expansion implements ExactField {
    private static final int MOST_STEPS = 60;

    private final Gas gas;
    private final double rho;
    private final Thermal start;
    private final double age;
    private final int dimensions;
    private final Vector3 centre;

    /** Takes the state at the centre at t = 0. The gas expands along the first {@code dimensions} of x, y and z. */
    public Expansion(Gas gas, double rho, double p, double age, int dimensions, Vector3 centre) {
        this.gas = new TabulatedGas(gas);
        this.rho = rho;
        this.age = age;
        this.dimensions = dimensions;
        this.centre = centre;
        start = this.gas.at(p / rho);
    }

    /** Refuses a point that the gas could reach only at the speed of light. */
    @Override
    public FlowState at(double x, double y, double z, double t) {
        Vector3 offset =
                new Vector3(x - centre.x(), dimensions > 1 ? y - centre.y() : 0, dimensions > 2 ? z - centre.z() : 0);
        double r = Math.sqrt(offset.dot(offset));
        double properTime = Math.sqrt((age + t - r) * (age + t + r));
        if (!(properTime > 0)) {
            throw new IllegalArgumentException("the gas would move as fast as light at a distance of " + (float) r
                    + " from the centre; the age, " + age + ", must exceed every such distance in the domain");
        }
        double compression = dimensions * Math.log(age / properTime);
        double density = rho * Math.exp(compression);
        return new FlowState(
                density,
                offset.x() / properTime,
                offset.y() / properTime,
                offset.z() / properTime,
                density * theta(compression));
    }

    @Override
    public boolean variesAlong(Direction axis) {
        return axis.ordinal() < dimensions;
    }

    /** Newton's method in ln theta, against which sigma has the slope de/dtheta. */
    private double theta(double compression) {
        Thermal trial = start;
        for (int steps = 0; steps < MOST_STEPS; steps++) {
            double step = (compression - (trial.sigma() - start.sigma())) / trial.heatCapacity();
            double theta = trial.theta() * Math.exp(step);
            if (Math.abs(step) <= 1e-9) {
                return theta;
            }
            trial = gas.at(theta);
        }
        throw new ArithmeticException("the expansion found no temperature with ln(rho / rho_0) = " + compression);
    }
}
