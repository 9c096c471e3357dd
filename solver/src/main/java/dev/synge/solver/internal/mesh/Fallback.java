package dev.synge.solver.internal.mesh;

import dev.synge.solver.Repairs;
import dev.synge.solver.flux.ConservedRow;
import dev.synge.solver.internal.stage.ArrayStages;
import dev.synge.solver.internal.stage.Stages;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Repairs a pass that left the admissible set: each face of an inadmissible cell takes the first-order LLF flux, until
 * no further cell is affected. That conserves exactly, and keeps a cell admissible but for rounding.
 */
final class Fallback {
    private static final int MOST_NUDGES = 16;

    private final Field field;
    private final Stages stages;
    private final Pass pass;
    private final Workers workers;
    private final List<Tile> tiles;
    private final Sweep[] sweeps;
    private final GhostCells ghosts;
    private final Marks marks;
    private final double[][] margins;
    private final Finding[] findings;

    private long firstOrderCells;
    private long nudgedCells;

    Fallback(
            Field field,
            Stages stages,
            Pass pass,
            Workers workers,
            List<Tile> tiles,
            Sweep[] sweeps,
            GhostCells ghosts) {
        this.field = field;
        this.stages = stages;
        this.pass = pass;
        this.workers = workers;
        this.tiles = tiles;
        this.sweeps = sweeps;
        this.ghosts = ghosts;
        marks = new Marks(field);
        margins = new double[sweeps.length][Tile.CAPACITY + ConservedRow.PADDING];
        findings = new Finding[tiles.size()];
    }

    /** What a search of one tile found: its newly marked cells, the part to redo, and marked cells still at fault. */
    private record Finding(int marked, @Nullable Tile redo, List<Field.Cell> stubborn) {}

    /** Returns a cell that stays inadmissible, if there is one. The ghost cells of the result must be filled. */
    Optional<Field.Cell> repair() {
        marks.clear();
        firstOrderCells = 0;
        nudgedCells = 0;
        while (markInadmissibleCells() > 0) {
            workers.run(tiles.size(), (worker, task) -> {
                Tile redo = findings[task].redo();
                if (redo != null) {
                    sweeps[worker].run(redo, marks);
                }
            });
            ghosts.fill(pass.to);
        }
        for (Finding finding : findings) {
            for (Field.Cell cell : finding.stubborn()) {
                if (!nudge(cell)) {
                    return Optional.of(cell);
                }
                nudgedCells++;
            }
        }
        ghosts.fill(pass.to);
        return Optional.empty();
    }

    Repairs lastRepairs() {
        return new Repairs(0, 0, firstOrderCells, nudgedCells, 0);
    }

    private long markInadmissibleCells() {
        marks.nextRound();
        workers.run(tiles.size(), (worker, task) -> findings[task] = search(tiles.get(task), margins[worker]));
        long marked = Arrays.stream(findings).mapToLong(Finding::marked).sum();
        firstOrderCells += marked;
        return marked;
    }

    /** Looks one cell beyond the tile, since a neighbour's faces are the tile's too. */
    private Finding search(Tile tile, double[] margin) {
        int reach = field.plane ? 1 : 0;
        int n = tile.width() + 2;
        int marked = 0;
        Tile redo = null;
        List<Field.Cell> stubborn = new ArrayList<>();
        ArrayStages arrays = stages.arrays();
        for (int j = tile.j0() - reach; j < tile.j1() + reach; j++) {
            stages.cells().admissibility(pass.to.row(j), tile.i0() - 1 + Field.GHOSTS, margin, n);
            for (int k = arrays.nextFailure(margin, 0, n); k < n; k = arrays.nextFailure(margin, k + 1, n)) {
                int i = tile.i0() - 1 + k;
                if (marks.mark(i, j)) {
                    marked += tile.contains(i, j) ? 1 : 0;
                    redo = cover(redo, i, j, tile);
                } else if (tile.contains(i, j)) {
                    stubborn.add(new Field.Cell(i, j));
                }
            }
        }
        return new Finding(marked, redo, stubborn);
    }

    /** Grows {@code part} to hold cell (i, j) and its neighbours, within the tile. */
    private static Tile cover(@Nullable Tile part, int i, int j, Tile tile) {
        return new Tile(
                Math.max(tile.i0(), part == null ? i - 1 : Math.min(part.i0(), i - 1)),
                Math.min(tile.i1(), part == null ? i + 2 : Math.max(part.i1(), i + 2)),
                Math.max(tile.j0(), part == null ? j - 1 : Math.min(part.j0(), j - 1)),
                Math.min(tile.j1(), part == null ? j + 2 : Math.max(part.j1(), j + 2)));
    }

    private boolean nudge(Field.Cell cell) {
        ConservedRow row = pass.to.row(cell.j());
        int at = cell.i() + Field.GHOSTS;
        for (int nudges = 0; nudges < MOST_NUDGES; nudges++) {
            row.energy[at] = Math.nextUp(row.energy[at]);
            stages.cells().admissibility(row, at, margins[0], 1);
            if (margins[0][0] > 0) {
                return true;
            }
        }
        return false;
    }
}
