package dev.synge.solver.internal.flux;

import dev.synge.solver.flux.ConservedRow;
import dev.synge.solver.flux.PrimitiveRow;
import dev.synge.solver.internal.stage.CellStages;
import dev.synge.solver.internal.stage.GasFits;
import dev.synge.solver.internal.stage.Stages;

/** Converts rows between primitive states and conserved densities. */
public final class Conversion {
    /** From a guess good to 1%, the third step is below 1e-8 of theta. */
    private static final int NEWTON_STEPS = 3;

    private final Stages stages;
    private final CellStages.Unknowns unknowns;
    private final double[] excess;

    public Conversion(Stages stages, int capacity) {
        this.stages = stages;
        unknowns = new CellStages.Unknowns(capacity);
        excess = Stages.scratch(capacity);
    }

    /** Fills in the enthalpy and adiabatic index of the states, and gives their densities. */
    public void complete(PrimitiveRow states, ConservedRow out, int n) {
        stages.cells().temperature(states, unknowns.theta, n);
        stages.arrays().rational(GasFits.EXCESS, unknowns.theta, excess, n);
        stages.cells().thermodynamics(unknowns.theta, excess, states, n);
        stages.cells().densities(states, out, n);
    }

    /**
     * Recovers {@code n} states from {@code at} on. It starts from no earlier state, so the densities alone decide the
     * bits. Returns a margin for each, counted from {@code at}, which is positive where the iteration has converged.
     */
    public double[] recover(ConservedRow densities, int at, PrimitiveRow out, int n) {
        stages.cells().guess(densities, at, unknowns, n);
        for (int step = 0; step < NEWTON_STEPS; step++) {
            stages.arrays().rational(GasFits.EXCESS, unknowns.theta, excess, n);
            stages.cells().improve(excess, unknowns, n);
        }
        stages.cells().primitives(densities, at, unknowns, out, n);
        return unknowns.margin;
    }
}
