package dev.synge.solver.internal.flux;

import dev.synge.solver.flux.ConservedRow;
import dev.synge.solver.flux.PrimitiveRow;
import dev.synge.solver.internal.gas.GasLaw;
import dev.synge.solver.internal.kernel.CellKernels;
import dev.synge.solver.internal.kernel.KernelSet;

/** Converts rows between primitive states and conserved densities, in the gas of the kernels. */
public final class Conversion {
    private final CellKernels cells;
    private final GasLaw gas;
    private final CellKernels.Unknowns unknowns;

    public Conversion(KernelSet kernels, int capacity) {
        cells = kernels.cells();
        gas = kernels.formOf(GasLaw.of(kernels.gas()), GasLaw.class);
        unknowns = new CellKernels.Unknowns(capacity);
    }

    /** Fills in the enthalpy and adiabatic index of the states, and gives their densities. */
    public void complete(PrimitiveRow states, ConservedRow out, int n) {
        gas.complete(cells, states, unknowns, n);
        cells.densities(states, out, n);
    }

    /**
     * Recovers {@code n} states from {@code at} on. It starts from no earlier state, so the densities alone decide the
     * bits. Returns a margin for each, counted from {@code at}, which is positive where the iteration has converged.
     */
    public double[] recover(ConservedRow densities, int at, PrimitiveRow out, int n) {
        gas.solve(cells, densities, at, unknowns, n);
        cells.primitives(densities, at, unknowns, out, n);
        return unknowns.margin;
    }
}
