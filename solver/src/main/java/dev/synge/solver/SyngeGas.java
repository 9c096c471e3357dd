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
        return EquationOfState.SYNGE.enthalpy(theta);
    }

    /** Returns de/dtheta, which rises from 3/2 to 3. */
    public static double heatCapacity(double theta) {
        double energyFit = GasFits.ENERGY_FIT.at(theta);
        double f = 1.5 + theta * energyFit;
        // The formula of SyngeLaw. Unfused and factored so, it has the same bits on every processor.
        return (1 + f) * (4 - f) - 2 * energyFit - 1;
    }

    /** Returns the speed of sound (3.2), which rises from 0 to 1/sqrt(3). */
    public static double soundSpeed(double theta) {
        return EquationOfState.SYNGE.soundSpeed(theta);
    }

    /** Returns the conserved densities of a state. */
    public static Conserved conserved(State state) {
        return EquationOfState.SYNGE.conserved(state);
    }

    /** Returns the Euler flux of a state along x. */
    public static Conserved flux(State state) {
        return EquationOfState.SYNGE.flux(state);
    }

    /** Returns the largest magnitude of a characteristic speed along x. */
    public static double fastestSpeed(State state) {
        return EquationOfState.SYNGE.fastestSpeed(state);
    }
}
