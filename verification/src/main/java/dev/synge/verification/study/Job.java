package dev.synge.verification.study;

import dev.synge.solver.Execution;
import dev.synge.solver.Grid;
import dev.synge.solver.Numerics;
import dev.synge.solver.Ranks;
import dev.synge.solver.Simulation;
import dev.synge.verification.problem.Problem;
import dev.synge.verification.runner.internal.Launch;
import java.nio.file.Path;
import java.util.Optional;

/**
 * All that it takes to start a simulation.
 *
 * @param problem the problem
 * @param grid the grid
 * @param numerics the scheme and its constants
 * @param execution the kernels and threads of each rank
 * @param restart an HDF5 snapshot of the same case to take the cells and the time from
 */
public record Job(Problem problem, Grid grid, Numerics numerics, Execution execution, Optional<Path> restart) {
    /** Starts this rank's part. All ranks must call it together. */
    public Simulation start(Ranks ranks) {
        return new Launch(problem, grid, numerics, execution, restart).start(ranks);
    }
}
