package dev.synge.benchmarks.internal.workload;

import dev.synge.solver.Execution;
import dev.synge.solver.Grid;
import dev.synge.solver.Kernels;
import dev.synge.solver.Simulation;
import dev.synge.solver.State;
import dev.synge.verification.problem.Problem;
import dev.synge.verification.runner.internal.Warmup;

/**
 * A problem half-way to its end, as initial data. Its true initial data are uniform patches, which would make branches
 * too easy to predict.
 */
public final class DevelopedFlow implements Simulation.InitialState {
    private final Simulation flow;

    /** Runs the problem on a grid with the given cells along x. */
    public DevelopedFlow(Problem problem, int cells, Kernels kernels) {
        Grid grid = problem.domain().grid(cells);
        Execution execution = new Execution(kernels, 1);
        flow = Warmup.during(
                problem, grid, problem.numerics(), execution, () -> problem.start(grid, problem.numerics(), execution));
        flow.advanceTo(problem.time() / 2);
    }

    Grid grid() {
        return flow.grid();
    }

    @Override
    public State at(double x, double y) {
        Grid grid = grid();
        int i = (int) ((x - grid.x().min()) / grid.x().spacing());
        int j = (int) ((y - grid.y().min()) / grid.y().spacing());
        return flow.state(i, j);
    }
}
