package dev.synge.verification.study;

import dev.synge.solver.Grid;
import dev.synge.verification.exact.ExactSolution;
import dev.synge.verification.exact.FluidState;

/** An exact solution at cell centres. It keeps the last state, since callers ask for one variable after another. */
final class SampledSolution implements Solution {
    private final ExactSolution exact;
    private final Grid grid;
    private final double time;
    private Sample last = new Sample(-1, -1, FluidState.VACUUM);

    private record Sample(int i, int j, FluidState state) {}

    SampledSolution(ExactSolution exact, Grid grid, double time) {
        this.exact = exact;
        this.grid = grid;
        this.time = time;
    }

    @Override
    public Grid grid() {
        return grid;
    }

    @Override
    public double time() {
        return time;
    }

    @Override
    public double value(Variable variable, int i, int j) {
        Sample sample = last;
        if (sample.i() != i || sample.j() != j) {
            sample = new Sample(i, j, exact.at(grid.x().centre(i), grid.y().centre(j), time));
            last = sample;
        }
        return variable.of(sample.state());
    }
}
