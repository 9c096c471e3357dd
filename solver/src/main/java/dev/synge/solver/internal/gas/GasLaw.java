package dev.synge.solver.internal.gas;

import dev.synge.solver.Conserved;
import dev.synge.solver.EquationOfState;
import dev.synge.solver.State;
import dev.synge.solver.flux.ConservedRow;
import dev.synge.solver.flux.PrimitiveRow;
import dev.synge.solver.internal.kernel.CellKernels;
import dev.synge.solver.internal.kernel.CellKernels.Unknowns;

/** All that follows from a gas's specific internal energy e(theta) and heat capacity de/dtheta. */
public abstract class GasLaw implements EquationOfState {
    private final String description;
    private final int newtonSteps;

    /** Takes the fewest Newton steps that converge for all admissible densities, which ConversionTest checks. */
    GasLaw(String description, int newtonSteps) {
        this.description = description;
        this.newtonSteps = newtonSteps;
    }

    public static GasLaw of(EquationOfState gas) {
        if (gas instanceof GasLaw law) {
            return law;
        }
        throw new IllegalArgumentException("a gas must be a constant of EquationOfState, or come from ideal(gamma)");
    }

    /** Returns e, without the rest mass. */
    public abstract double energy(double theta);

    /** Returns de/dtheta. */
    public abstract double heatCapacity(double theta);

    /** The gas's kernel. Reads {@code theta} of the unknowns; writes {@code energyByTheta} and {@code heatCapacity}. */
    public abstract void thermal(Unknowns gas, int n);

    /** Reads rho and p; writes the states' enthalpy and index. The unknowns are scratch space. */
    public void complete(CellKernels cells, PrimitiveRow states, Unknowns unknowns, int n) {
        cells.temperature(states, unknowns.theta, n);
        thermal(unknowns, n);
        cells.thermodynamics(unknowns, states, n);
    }

    /** Finds the temperature of the densities from {@code at} on, and leaves in the unknowns what
     * {@link CellKernels#primitives} reads, and their margin.
     */
    public final void solve(CellKernels cells, ConservedRow densities, int at, Unknowns unknowns, int n) {
        guess(cells, densities, at, unknowns, n);
        for (int step = 1; step <= newtonSteps; step++) {
            newtonStep(cells, unknowns, step == newtonSteps, n);
        }
    }

    /** As {@link CellKernels#guess}, which suits a gas whose heat capacity rises from 3/2 to 3. */
    protected void guess(CellKernels cells, ConservedRow densities, int at, Unknowns out, int n) {
        cells.guess(densities, at, out, n);
    }

    /** As {@link CellKernels#newtonStep}, but it evaluates the gas itself. */
    protected void newtonStep(CellKernels cells, Unknowns unknowns, boolean last, int n) {
        thermal(unknowns, n);
        cells.newtonStep(unknowns, last, n);
    }

    @Override
    public final double enthalpy(double theta) {
        return 1 + (energy(theta) + theta);
    }

    @Override
    public final double soundSpeed(double theta) {
        return Math.sqrt((1 + 1 / heatCapacity(theta)) * theta / enthalpy(theta));
    }

    @Override
    public final Conserved conserved(State state) {
        double lorentz = state.lorentz();
        double inertia = state.rho() * enthalpy(state.theta()) * lorentz;
        return new Conserved(
                state.rho() * lorentz, inertia * state.ux(), inertia * state.uy(), inertia * lorentz - state.p());
    }

    @Override
    public final Conserved flux(State state) {
        double flow = state.rho() * enthalpy(state.theta()) * state.ux();
        return new Conserved(
                state.rho() * state.ux(), flow * state.ux() + state.p(), flow * state.uy(), flow * state.lorentz());
    }

    @Override
    public final double fastestSpeed(State state) {
        double sound = soundSpeed(state.theta());
        double relative = sound / Math.sqrt(1 + state.uy() * state.uy() * (1 - sound * sound));
        double speed = Math.abs(state.vx());
        return (speed + relative) / (1 + speed * relative);
    }

    @Override
    public final String toString() {
        return description;
    }
}
