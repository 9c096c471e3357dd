package dev.synge.solver.internal.stepping;

import dev.synge.solver.Ranks;
import dev.synge.solver.Repairs;
import dev.synge.solver.flux.ConservedRow;
import dev.synge.solver.internal.kernel.ArrayKernels;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Repairs a stage that left the admissible set: each face of an inadmissible cell takes the first-order LLF flux, until
 * no further cell is affected. That conserves exactly, and keeps a cell admissible but for rounding.
 */
final class Fallback {
    private static final int MOST_NUDGES = 16;

    private final Field field;
    private final TileScheduler scheduler;
    private final Ranks ranks;
    private final FirstOrderMask mask;
    private final double[][] margins;
    private final Finding[] findings;

    Fallback(Field field, TileScheduler scheduler, Ranks ranks) {
        this.field = field;
        this.scheduler = scheduler;
        this.ranks = ranks;
        mask = new FirstOrderMask(field);
        margins = new double[scheduler.sweeps.length][Tile.CAPACITY + ConservedRow.PADDING];
        findings = new Finding[scheduler.tiles.size()];
    }

    /** What a search of one tile found: its newly marked cells, the part to redo, and marked cells still at fault. */
    private record Finding(int marked, @Nullable Tile redo, List<Field.Cell> stubborn) {}

    /**
     * Returns the repairs of all ranks, or nothing if a cell stays inadmissible. A rank sees its neighbours' cells at fault
     * in its ghost cells, so marks need no exchange of their own.
     */
    Optional<Repairs> repair() {
        mask.clear();
        long firstOrderCells = 0;
        for (long marked = markInadmissibleCells(); marked > 0; marked = markInadmissibleCells()) {
            firstOrderCells += marked;
            scheduler.workers.run(findings.length, (worker, task) -> {
                Tile redo = findings[task].redo();
                if (redo != null) {
                    scheduler.sweeps[worker].run(redo, mask);
                }
            });
            scheduler.ghosts.fill(scheduler.stage.to);
        }
        List<Field.Cell> stubborn = Arrays.stream(findings)
                .flatMap(finding -> finding.stubborn().stream())
                .toList();
        scheduler.failure = null;
        for (Field.Cell cell : stubborn) {
            scheduler.failure = nudge(cell) ? scheduler.failure : cell;
        }
        double[] totals = {stubborn.size(), scheduler.failure == null ? 0 : 1};
        ranks.sum(totals);
        scheduler.ghosts.fill(scheduler.stage.to);
        return totals[1] > 0 ? Optional.empty() : Optional.of(new Repairs(0, 0, firstOrderCells, (long) totals[0], 0));
    }

    private long markInadmissibleCells() {
        mask.nextRound();
        scheduler.workers.run(
                findings.length, (worker, task) -> findings[task] = search(scheduler.tiles.get(task), margins[worker]));
        double[] marked = {Arrays.stream(findings).mapToDouble(Finding::marked).sum()};
        ranks.sum(marked);
        return (long) marked[0];
    }

    /** Looks one cell beyond the tile, since a neighbour's faces are the tile's too. */
    private Finding search(Tile tile, double[] margin) {
        int reach = field.plane ? 1 : 0;
        int n = tile.width() + 2;
        int marked = 0;
        Tile redo = null;
        List<Field.Cell> stubborn = new ArrayList<>();
        ArrayKernels arrays = scheduler.kernels.arrays();
        for (int j = tile.j0() - reach; j < tile.j1() + reach; j++) {
            scheduler.kernels.cells().admissibility(scheduler.stage.to.row(j), tile.i0() - 1 + Field.GHOSTS, margin, n);
            for (int k = arrays.nextFailure(margin, 0, n); k < n; k = arrays.nextFailure(margin, k + 1, n)) {
                int i = tile.i0() - 1 + k;
                if (mask.mark(i, j)) {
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
        ConservedRow row = scheduler.stage.to.row(cell.j());
        int at = cell.i() + Field.GHOSTS;
        for (int nudges = 0; nudges < MOST_NUDGES; nudges++) {
            row.energy[at] = Math.nextUp(row.energy[at]);
            scheduler.kernels.cells().admissibility(row, at, margins[0], 1);
            if (margins[0][0] > 0) {
                return true;
            }
        }
        return false;
    }
}
