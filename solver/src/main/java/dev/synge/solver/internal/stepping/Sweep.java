package dev.synge.solver.internal.stepping;

import dev.synge.solver.Numerics;
import dev.synge.solver.flux.ConservedRow;
import dev.synge.solver.internal.kernel.CellKernels;
import dev.synge.solver.internal.kernel.KernelSet;
import org.jspecify.annotations.Nullable;

/** One thread's update (4.4) of a tile. The result depends on the stage and on the first-order marks alone. */
final class Sweep {
    final FaceRows faces;
    boolean sawInadmissible;

    private final Field field;
    private final KernelSet kernels;
    private final EulerStage stage;
    private final FirstOrderFlux firstOrder;
    private final ConservedRow result = new ConservedRow(Tile.CAPACITY);
    private final double[] margin = KernelSet.scratch(Tile.CAPACITY);

    Sweep(Field field, KernelSet kernels, Numerics numerics, EulerStage stage) {
        this.field = field;
        this.kernels = kernels;
        this.stage = stage;
        faces = new FaceRows(field, kernels, numerics, stage);
        firstOrder = new FirstOrderFlux(field, kernels, stage);
    }

    void run(Tile tile, @Nullable FirstOrderMask mask) {
        faces.start(tile);
        for (int j = tile.j0(); j < tile.j1(); j++) {
            faces.advanceTo(j);
            if (mask != null) {
                lowerOrder(tile, j, mask);
            }
            update(tile, j);
        }
    }

    private void update(Tile tile, int j) {
        int n = tile.width();
        int at = tile.i0() + Field.GHOSTS;
        double xRatio = stage.dt / field.grid.x().spacing();
        double yRatio = field.plane ? stage.dt / field.grid.y().spacing() : 0;
        ConservedRow old = stage.start.row(j);
        ConservedRow x = faces.xFaces(j).flux;
        ConservedRow below = faces.facesBelow(j).flux.turned();
        ConservedRow above = faces.facesBelow(j + 1).flux.turned();
        CellKernels cells = kernels.cells();
        cells.update(old.mass, at, x.mass, xRatio, below.mass, above.mass, yRatio, result.mass, n);
        cells.update(old.normal, at, x.normal, xRatio, below.normal, above.normal, yRatio, result.normal, n);
        cells.update(old.tangent, at, x.tangent, xRatio, below.tangent, above.tangent, yRatio, result.tangent, n);
        cells.update(old.energy, at, x.energy, xRatio, below.energy, above.energy, yRatio, result.energy, n);
        if (stage.averageWith != null) {
            ConservedRow start = stage.averageWith.row(j);
            cells.average(start.mass, result.mass, at, result.mass, n);
            cells.average(start.normal, result.normal, at, result.normal, n);
            cells.average(start.tangent, result.tangent, at, result.tangent, n);
            cells.average(start.energy, result.energy, at, result.energy, n);
        }
        cells.admissibility(result, 0, margin, n);
        sawInadmissible |= kernels.arrays().nextFailure(margin, 0, n) < n;
        // Through scratch, because a vector loop would run on into the next tile's cells.
        stage.to.row(j).copy(at, result, 0, n);
    }

    /** Gives every face of a marked cell in or beside row j the first-order LLF flux. */
    private void lowerOrder(Tile tile, int j, FirstOrderMask mask) {
        ConservedRow firstOrderFlux = firstOrder.below(true, tile.i0(), j, tile.width() + 1);
        for (int k = 0; k <= tile.width(); k++) {
            if (mask.has(tile.i0() + k - 1, j) || mask.has(tile.i0() + k, j)) {
                faces.xFaces(j).flux.set(k, firstOrderFlux, k);
            }
        }
        for (int row = j == tile.j0() ? j : j + 1; field.plane && row <= j + 1; row++) {
            firstOrderFlux = firstOrder.below(false, tile.i0(), row, tile.width());
            for (int k = 0; k < tile.width(); k++) {
                if (mask.has(tile.i0() + k, row - 1) || mask.has(tile.i0() + k, row)) {
                    faces.facesBelow(row).flux.set(k + 1, firstOrderFlux, k);
                }
            }
        }
    }
}
