package dev.synge.solver;

import dev.synge.solver.internal.gas.GasLaw;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;

/** Which states survive being stored as conserved densities in doubles. */
final class Representable {
    /** The Synge gas reaches 3e20 at the highest theta. An ideal gas with gamma near 1 gets there far sooner. */
    private static final double HIGHEST_ENERGY = 4 * Simulation.HIGHEST_THETA;

    /**
     * The least (E^2 - m^2 - D^2) / E^2, from which the recovery takes theta. That is at least p / E times the lesser of
     * 2 and e / theta - 1, so the limit on p / E implies this one, except in an ideal gas with gamma above 1.7.
     */
    static final double LEAST_HEAT = 4e-14;

    private Representable() {}

    static void require(State state, GasLaw gas) {
        if (state.theta() > Simulation.HIGHEST_THETA) {
            throw refusal("p/rho is %.3g, above the solver's limit of %.0e", state.theta(), Simulation.HIGHEST_THETA);
        }
        double internal = gas.energy(state.theta());
        if (internal > HIGHEST_ENERGY) {
            throw refusal(
                    "the specific internal energy is %.3g, above the solver's limit of %.0e", internal, HIGHEST_ENERGY);
        }
        double energy = gas.conserved(state).energy();
        if (!(state.rho() >= 1e-100 && energy <= 1e100)) {
            throw refusal(
                    "densities must lie between 1e-100 and 1e100, but rho is %s and the energy density is %s; choose other units",
                    state.rho(), energy);
        }
        if (state.p() < Simulation.LEAST_PRESSURE_PER_ENERGY * energy) {
            throw refusal(
                    "p = %s is below %.0e of the energy density %.4g, so rounding would destroy it; %s",
                    state.p(), Simulation.LEAST_PRESSURE_PER_ENERGY, energy, remedy(state, gas));
        }
        if (heat(state, gas) < LEAST_HEAT) {
            throw refusal(
                    "in %s, E^2 - m^2 - D^2 is below %.0e of E^2 at a Lorentz factor of %.4g and p/rho = %.3g, so rounding"
                            + " would destroy the pressure; choose a slower or a colder state",
                    gas, LEAST_HEAT, state.lorentz(), state.theta());
        }
    }

    /** (E^2 - m^2 - D^2) / E^2, from the primitive state, where nothing cancels. */
    static double heat(State state, GasLaw gas) {
        double theta = state.theta();
        double e = gas.energy(theta);
        double lorentz = state.lorentz();
        double energyByMass = gas.enthalpy(theta) * lorentz - theta / lorentz;
        double q = 2 * e + (e - theta) * (e + theta) + theta * theta / (lorentz * lorentz);
        return q / (energyByMass * energyByMass);
    }

    private static String remedy(State state, GasLaw gas) {
        // p/E rises with p, towards 1/(4 W^2 - 1) in the Synge gas.
        for (double p = Math.max(state.p(), Double.MIN_NORMAL);
                p / state.rho() < Simulation.HIGHEST_THETA;
                p *= 1.001) {
            State warmer = new State(state.rho(), state.ux(), state.uy(), p);
            double least =
                    Simulation.LEAST_PRESSURE_PER_ENERGY * gas.conserved(warmer).energy();
            if (p >= least && heat(warmer, gas) >= LEAST_HEAT) {
                return "the least pressure that would do is "
                        + new BigDecimal(p)
                                .round(new MathContext(3, RoundingMode.UP))
                                .doubleValue();
            }
        }
        return String.format(Locale.ROOT, "at a Lorentz factor of %.3g no pressure would do", state.lorentz());
    }

    private static IllegalArgumentException refusal(String format, Object... values) {
        return new IllegalArgumentException(String.format(Locale.ROOT, format, values));
    }
}
