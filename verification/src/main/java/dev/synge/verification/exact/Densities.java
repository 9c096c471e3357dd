package dev.synge.verification.exact;

/**
 * The conserved densities in the laboratory frame, or their fluxes, or their totals.
 *
 * @param mass D = rho W
 * @param momentum rho h W u
 * @param energy E = rho h W^2 - p, rest mass included
 */
public record Densities(double mass, Vector3 momentum, double energy) {
    /** Those of a vacuum. */
    public static final Densities ZERO = new Densities(0, Vector3.ZERO, 0);

    /** Returns the densities of a state. */
    public static Densities of(Gas gas, FlowState state) {
        if (state.rho() == 0) {
            return ZERO;
        }
        double lorentz = state.lorentz();
        double inertia = state.rho() * gas.at(state.theta()).enthalpy() * lorentz;
        return new Densities(state.rho() * lorentz, state.fourVelocity().times(inertia), inertia * lorentz - state.p());
    }

    /** Returns the Euler flux of a state along an axis. */
    public static Densities flux(Gas gas, FlowState state, Direction axis) {
        if (state.rho() == 0) {
            return ZERO;
        }
        double u = state.fourVelocity().along(axis);
        double flow = state.rho() * gas.at(state.theta()).enthalpy() * u;
        return new Densities(
                state.rho() * u, state.fourVelocity().times(flow).plus(state.p(), axis.unit()), flow * state.lorentz());
    }

    /** Returns these plus a multiple of others. */
    public Densities plus(double factor, Densities other) {
        return new Densities(
                mass + factor * other.mass, momentum.plus(factor, other.momentum), energy + factor * other.energy);
    }

    /** Returns the largest component, as a fraction of the other's mass for the mass and of its energy for the rest. */
    public double relativeTo(Densities scale) {
        double largest = Math.max(
                Math.max(Math.abs(momentum.x()), Math.abs(momentum.y())),
                Math.max(Math.abs(momentum.z()), Math.abs(energy)));
        return Math.max(mass == 0 ? 0 : Math.abs(mass) / scale.mass, largest == 0 ? 0 : largest / scale.energy);
    }

    /** Returns the state that has these densities; NaN throughout if none has. */
    public FlowState state(Gas gas) {
        if (equals(ZERO)) {
            return FlowState.VACUUM;
        }
        double theta = Primitives.theta(gas, (energy - mass) / mass, momentum.length() / mass, Math.ulp(1.0));
        double enthalpy = theta > 0 ? gas.at(theta).enthalpy() : 1 + theta;
        Vector3 u = momentum.times(1 / (mass * enthalpy));
        double rho = mass / Math.sqrt(1 + u.dot(u));
        return new FlowState(rho, u.x(), u.y(), u.z(), rho * theta);
    }
}
