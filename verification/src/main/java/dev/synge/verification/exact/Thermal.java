package dev.synge.verification.exact;

import dev.synge.verification.internal.math.Hyperbolic;

/**
 * A gas with p = rho theta at one temperature.
 *
 * @param theta the temperature
 * @param energy the specific internal energy e, without the rest mass
 * @param heatCapacity de/dtheta
 * @param sigma the integral of de/theta; the specific entropy is sigma - ln rho
 */
public record Thermal(double theta, double energy, double heatCapacity, double sigma) {
    /** Returns h - 1, which keeps its digits in a cold gas. */
    public double enthalpyMinusOne() {
        return energy + theta;
    }

    /** Returns the specific enthalpy h. */
    public double enthalpy() {
        return 1 + enthalpyMinusOne();
    }

    /** Returns the square of the speed of sound. */
    public double soundSquared() {
        return (theta + theta / heatCapacity) / enthalpy();
    }

    /** Returns the rapidity of sound along x, seen from the frame in which the gas has only the four-velocity uy. */
    double soundRapidity(double uy) {
        return Hyperbolic.asinh(Math.sqrt(soundSquared() / (oneMinusSoundSquared() * (1 + uy * uy))));
    }

    /** Keeps its digits in the stiffest ideal gas too, whose speed of sound nears 1. */
    double oneMinusSoundSquared() {
        return (1 + (energy - theta / heatCapacity)) / enthalpy();
    }
}
