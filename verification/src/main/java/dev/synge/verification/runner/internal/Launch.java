package dev.synge.verification.runner.internal;

import dev.synge.solver.Execution;
import dev.synge.solver.Grid;
import dev.synge.solver.Numerics;
import dev.synge.solver.Ranks;
import dev.synge.solver.Simulation;
import dev.synge.verification.problem.Problem;
import dev.synge.verification.runner.internal.snapshot.Snapshot;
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
public record Launch(Problem problem, Grid grid, Numerics numerics, Execution execution, Optional<Path> restart) {
    /** Starts this rank's part. All ranks must call it together. */
    public Simulation start(Ranks ranks) {
        Simulation.Builder setUp = problem.setUp(grid, numerics, execution).ranks(ranks);
        Simulation.InitialState initial = problem.initialState(grid);
        return Warmup.during(problem, grid, numerics, execution, () -> {
            if (restart.isEmpty()) {
                return setUp.start(initial);
            }
            try (Snapshot snapshot = Snapshot.open(restart.get())) {
                return setUp.resume(snapshot.time(), snapshot::conserved);
            }
        });
    }
}
