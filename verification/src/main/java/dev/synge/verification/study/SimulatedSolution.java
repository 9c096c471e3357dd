package dev.synge.verification.study;

import dev.synge.solver.Evolution;
import dev.synge.solver.Grid;
import dev.synge.solver.State;
import dev.synge.verification.exact.FluidState;

/** A view of a simulation's present state. */
record SimulatedSolution(Evolution simulation) implements Solution {
    @Override
    public Grid grid() {
        return simulation.grid();
    }

    @Override
    public double time() {
        return simulation.time();
    }

    @Override
    public double value(Variable variable, int i, int j) {
        State state = simulation.state(i, j);
        return variable.of(new FluidState(state.rho(), state.ux(), state.uy(), state.p()));
    }
}
