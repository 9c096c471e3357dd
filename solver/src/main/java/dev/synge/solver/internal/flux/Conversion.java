package dev.synge.solver.internal.flux;

import dev.synge.solver.flux.ConservedRow;
import dev.synge.solver.flux.PrimitiveRow;
import dev.synge.solver.internal.kernel.CellKernels;
import dev.synge.solver.internal.kernel.GasFits;
import dev.synge.solver.internal.kernel.KernelSet;

/** Converts rows between primitive states and conserved densities. */
public final class Conversion {
    /** From a guess good to 1%, the third step is below 1e-8 of theta. */
    private static final int NEWTON_STEPS = 3;

    private final KernelSet kernels;
    private final CellKernels.Unknowns unknowns;

    public Conversion(KernelSet kernels, int capacity) {
        this.kernels = kernels;
        unknowns = new CellKernels.Unknowns(capacity);
    }

    /** Fills in the enthalpy and adiabatic index of the states, and gives their densities. */
    public void complete(PrimitiveRow states, ConservedRow out, int n) {
        kernels.cells().temperature(states, unknowns.theta, n);
        kernels.arrays().rational(GasFits.ENERGY_FIT, unknowns.theta, unknowns.energyFit, n);
        kernels.cells().thermodynamics(unknowns.theta, unknowns.energyFit, states, n);
        kernels.cells().densities(states, out, n);
    }

    /**
     * Recovers {@code n} states from {@code at} on. It starts from no earlier state, so the densities alone decide the
     * bits. Returns a margin for each, counted from {@code at}, which is positive where the iteration has converged.
     */
    public double[] recover(ConservedRow densities, int at, PrimitiveRow out, int n) {
        kernels.cells().guess(densities, at, unknowns, n);
        for (int step = 0; step < NEWTON_STEPS; step++) {
            kernels.arrays().rational(GasFits.ENERGY_FIT, unknowns.theta, unknowns.energyFit, n);
            kernels.cells().newtonStep(unknowns, step == NEWTON_STEPS - 1, n);
        }
        kernels.cells().primitives(densities, at, unknowns, out, n);
        return unknowns.margin;
    }
}
