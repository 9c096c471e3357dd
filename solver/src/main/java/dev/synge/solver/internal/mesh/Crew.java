package dev.synge.solver.internal.mesh;

import dev.synge.solver.Execution;
import dev.synge.solver.Numerics;
import dev.synge.solver.internal.stage.Stages;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The threads of one rank, with their tiles and scratch space. */
final class Crew {
    final Stages stages;
    final Pass pass;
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

    Crew(Field field, GhostCells ghosts, Numerics numerics, Execution execution, Pass pass) {
        this.ghosts = ghosts;
        this.pass = pass;
        stages = Stages.of(execution.kernels());
        int threads = Tile.usefulThreads(field, execution.threads());
        workers = new Workers(threads);
        tiles = Tile.cut(field, threads);
        tilesWithGhosts = tiles.stream().map(tile -> tile.withGhosts(field)).toList();
        sweeps = new Sweep[threads];
        recoveries = new Recovery[threads];
        for (int worker = 0; worker < threads; worker++) {
            sweeps[worker] = new Sweep(field, stages, numerics, pass);
            recoveries[worker] = new Recovery(field, stages);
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
        ghosts.fill(pass.to);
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

    /** Returns the fastest crossing rate. Ghost cells count, since an inflow may be faster than anything inside. */
    double recover(Field.Densities densities) {
        for (Recovery recovery : recoveries) {
            recovery.fastestRate = 0;
            recovery.failure = null;
        }
        workers.run(tiles.size(), (worker, task) -> recoveries[worker].run(tilesWithGhosts.get(task), densities));
        double fastest = 0;
        failure = null;
        for (Recovery recovery : recoveries) {
            fastest = Math.max(fastest, recovery.fastestRate);
            failure = failure == null ? recovery.failure : failure;
        }
        return fastest;
    }
}
