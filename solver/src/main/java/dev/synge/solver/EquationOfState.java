package dev.synge.solver;

import dev.synge.solver.internal.gas.IdealLaw;
import dev.synge.solver.internal.gas.RyuChattopadhyayLaw;
import dev.synge.solver.internal.gas.SyngeLaw;
import dev.synge.solver.internal.gas.TaubMathewsLaw;

/**
 * A gas with p = rho theta, as the solver computes it, in units c = 1. Equal gases are {@code equals}, and
 * {@code toString} gives a name for a sentence. Not for users to implement.
 */
public interface EquationOfState {
    /** The relativistic perfect gas, h = K3(1/theta) / K2(1/theta), as {@link SyngeGas} computes it. */
    EquationOfState SYNGE = new SyngeLaw();

    /** The Taub-Mathews gas, h = 5 theta / 2 + sqrt(1 + 9 theta^2 / 4). */
    EquationOfState TAUB_MATHEWS = new TaubMathewsLaw();

    /** The Ryu-Chattopadhyay gas, h = 2 (6 theta^2 + 4 theta + 1) / (3 theta + 2). */
    EquationOfState RYU_CHATTOPADHYAY = new RyuChattopadhyayLaw();

    /**
     * Returns the ideal gas, h = 1 + gamma theta / (gamma - 1).
     *
     * @throws IllegalArgumentException unless gamma is above 1 and at most 2, beyond which sound outruns light
     */
    static EquationOfState ideal(double gamma) {
        return new IdealLaw(gamma);
    }

    /** Returns the specific enthalpy h, rest mass included, at the temperature theta = p / rho. */
    double enthalpy(double theta);

    /** Returns the speed of sound at the temperature theta = p / rho. */
    double soundSpeed(double theta);

    /** Returns the conserved densities of a state. */
    Conserved conserved(State state);

    /** Returns the Euler flux of a state along x. */
    Conserved flux(State state);

    /** Returns the largest magnitude of a characteristic speed along x. */
    double fastestSpeed(State state);
}
