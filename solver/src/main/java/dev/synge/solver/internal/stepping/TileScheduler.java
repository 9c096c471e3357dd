package dev.synge.solver.internal.stepping;

import dev.synge.solver.Execution;
import dev.synge.solver.Numerics;
import dev.synge.solver.internal.kernel.KernelSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The threads of one rank, with their tiles and scratch space. */
final class TileScheduler {
    final KernelSet kernels;
    final EulerStage stage;
    final GhostCells ghosts;
    final Workers workers;
    final List<Tile> tiles;
    final Sweep[] sweeps;

    /** A cell of this rank that the last repair or recovery could not make admissible. */
    Field.@Nullable Cell failure;

    private final List<Tile> tilesWithGhosts;
    private final Recovery[] recoveries;

    /** What a sweep met on this rank. */
    record Tally(boolean inadmissible, long droppedSlopes, long freeStreamingFaces) {}

    TileScheduler(Field field, GhostCells ghosts, Numerics numerics, Execution execution, EulerStage stage) {
        this.ghosts = ghosts;
        this.stage = stage;
        kernels = KernelSet.of(execution.kernels()).with(ghosts.gas());
        int threads = Tile.usefulThreads(field, execution.threads());
        workers = new Workers(threads);
        tiles = Tile.cut(field, threads);
        tilesWithGhosts = tiles.stream().map(tile -> tile.withGhosts(field)).toList();
        sweeps = new Sweep[threads];
        recoveries = new Recovery[threads];
        for (int worker = 0; worker < threads; worker++) {
            sweeps[worker] = new Sweep(field, kernels, numerics, stage);
            recoveries[worker] = new Recovery(field, kernels);
        }
    }

    /** Updates all cells, and fills the result's ghost cells. */
    Tally sweep() {
        for (Sweep sweep : sweeps) {
            sweep.sawInadmissible = false;
            sweep.faces.droppedSlopes = 0;
            sweep.faces.freeStreamingFaces = 0;
        }
        workers.run(tiles.size(), (worker, task) -> sweeps[worker].run(tiles.get(task), null));
        ghosts.fill(stage.to);
        boolean inadmissible = false;
        long dropped = 0;
        long free = 0;
        for (Sweep sweep : sweeps) {
            inadmissible |= sweep.sawInadmissible;
            dropped += sweep.faces.droppedSlopes;
            free += sweep.faces.freeStreamingFaces;
        }
        return new Tally(inadmissible, dropped, free);
    }

    /**
     * Returns the fastest crossing rate if asked for it, or else 0. Ghost cells count, since an inflow may be faster than
     * anything inside.
     */
    double recover(Field.Densities densities, boolean withRate) {
        for (Recovery recovery : recoveries) {
            recovery.fastestRate = 0;
            recovery.failure = null;
        }
        workers.run(
                tiles.size(), (worker, task) -> recoveries[worker].run(tilesWithGhosts.get(task), densities, withRate));
        double fastest = 0;
        failure = null;
        for (Recovery recovery : recoveries) {
            fastest = Math.max(fastest, recovery.fastestRate);
            failure = failure == null ? recovery.failure : failure;
        }
        return fastest;
    }
}
