package dev.synge.verification.exact.internal;

import dev.synge.verification.exact.Direction;
import dev.synge.verification.exact.ExactField;
import dev.synge.verification.exact.FlowState;
import dev.synge.verification.exact.Gas;
import dev.synge.verification.exact.Primitives;
import dev.synge.verification.exact.Thermal;
import dev.synge.verification.exact.Vector3;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * The relativistic Noh problem, for any gas: cold, uniform gas falls at one speed v onto the plane x = 0, the z-axis or
 * the origin. Behind the shock it rests, with e = W - 1. The jumps of mass and momentum then give the shock's speed,
 * s = theta / (W v), and its compression, W (1 + v / s). The solution neglects the pressure of the falling gas.
 */
public final class Implosion implements ExactField {
    private final double rho;
    private final Thermal cold;
    private final double speed;
    private final double fourSpeed;
    private final int dimensions;
    private final double shockSpeed;
    private final FlowState core;

    /** Takes the state at t = 0. The gas falls along the first {@code dimensions} of x, y and z. */
    public Implosion(Gas gas, double rho, double p, double speed, int dimensions) {
        this.rho = rho;
        this.speed = speed;
        this.dimensions = dimensions;
        cold = gas.at(p / rho);
        double lorentz = 1 / Math.sqrt((1 - speed) * (1 + speed));
        fourSpeed = lorentz * speed;
        double theta = Primitives.theta(gas, fourSpeed * fourSpeed / (lorentz + 1), 0, Math.ulp(1.0));
        shockSpeed = theta / fourSpeed;
        double density = rho * lorentz * Math.pow(1 + speed / shockSpeed, dimensions);
        core = new FlowState(density, 0, 0, 0, density * theta);
    }

    /** Returns the speed at which the shock moves out. */
    public double shockSpeed() {
        return shockSpeed;
    }

    /** Returns the temperature of the gas that falls into the shock, as a fraction of that behind it. */
    public double neglectedHeat() {
        return falling(shockSpeed, 1).theta() / core.theta();
    }

    @Override
    public FlowState at(double x, double y, double z, double t) {
        Vector3 offset = new Vector3(x, dimensions > 1 ? y : 0, dimensions > 2 ? z : 0);
        double r = Math.sqrt(offset.dot(offset));
        if (r == 0 || r < shockSpeed * t) {
            return t > 0 ? core : falling(1, 0);
        }
        return falling(r, t).moving(Vector3.of(axis -> -fourSpeed * (offset.along(axis) / r) + 0.0));
    }

    @Override
    public boolean variesAlong(Direction axis) {
        return axis.ordinal() < dimensions;
    }

    @Override
    public List<Front> fronts(double t) {
        return dimensions > 1
                ? List.of()
                : DoubleStream.of(0 - shockSpeed * t, shockSpeed * t)
                        .distinct()
                        .mapToObj(at -> new Front(Direction.X.unit(), at))
                        .toList();
    }

    @Override
    public boolean hasHiddenJumps() {
        return dimensions > 1;
    }

    /** The falling gas is compressed without heating, and is cold enough for its heat capacity to be constant. */
    private FlowState falling(double r, double t) {
        double compression = Math.pow(1 + speed * t / r, dimensions - 1);
        return new FlowState(
                rho * compression,
                0,
                0,
                0,
                rho * compression * cold.theta() * Math.pow(compression, 1 / cold.heatCapacity()));
    }
}
