package dev.synge.solver;

import dev.synge.solver.internal.kernel.GasFits;

/**
 * The Synge gas (3.1) as the solver computes it: by a rational fit, to a relative error below 1e-12 for temperatures
 * theta = p / rho from 0 to 1e25.
 */
public final class SyngeGas {
    private SyngeGas() {}

    /** Returns the specific internal energy e, without the rest mass. */
    public static double energy(double theta) {
        return theta * (1.5 + theta * GasFits.ENERGY_FIT.at(theta));
    }

    /** Returns the specific enthalpy h = 1 + e + theta = K3(1/theta) / K2(1/theta). */
    public static double enthalpy(double theta) {
        return 1 + (energy(theta) + theta);
    }

    /** Returns de/dtheta, which rises from 3/2 to 3. */
    public static double heatCapacity(double theta) {
        double energyFit = GasFits.ENERGY_FIT.at(theta);
        double f = 1.5 + theta * energyFit;
        // The paper's G' = G^2 - 5 G / zeta - 1, arranged so that nothing cancels in a cold gas.
        return (1 + f) * (4 - f) - 2 * energyFit - 1;
    }

    /** Returns the speed of sound (3.2), which rises from 0 to 1/sqrt(3). */
    public static double soundSpeed(double theta) {
        return Math.sqrt((1 + 1 / heatCapacity(theta)) * theta / enthalpy(theta));
    }

    /** Returns the conserved densities of a state. */
    public static Conserved conserved(State state) {
        double lorentz = state.lorentz();
        double inertia = state.rho() * enthalpy(state.theta()) * lorentz;
        return new Conserved(
                state.rho() * lorentz, inertia * state.ux(), inertia * state.uy(), inertia * lorentz - state.p());
    }

    /** Returns the Euler flux of a state along x. */
    public static Conserved flux(State state) {
        double flow = state.rho() * enthalpy(state.theta()) * state.ux();
        return new Conserved(
                state.rho() * state.ux(), flow * state.ux() + state.p(), flow * state.uy(), flow * state.lorentz());
    }

    /** Returns the largest magnitude of a characteristic speed along x. */
    public static double fastestSpeed(State state) {
        double sound = soundSpeed(state.theta());
        double relative = sound / Math.sqrt(1 + state.uy() * state.uy() * (1 - sound * sound));
        double speed = Math.abs(state.vx());
        return (speed + relative) / (1 + speed * relative);
    }
}
