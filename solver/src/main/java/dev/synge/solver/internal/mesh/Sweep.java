package dev.synge.solver.internal.mesh;

import dev.synge.solver.Numerics;
import dev.synge.solver.flux.ConservedRow;
import dev.synge.solver.flux.PrimitiveRow;
import dev.synge.solver.internal.flux.LaxFriedrichs;
import dev.synge.solver.internal.stage.CellStages;
import dev.synge.solver.internal.stage.Stages;
import org.jspecify.annotations.Nullable;

/** One thread's update (4.4) of a tile. The result depends on the pass and on the first-order marks alone. */
final class Sweep {
    final FaceRows faces;
    boolean sawInadmissible;

    private final Field field;
    private final Stages stages;
    private final Pass pass;
    private final LaxFriedrichs firstOrder;
    private final ConservedRow firstOrderFlux = new ConservedRow(Tile.CAPACITY);
    private final ConservedRow result = new ConservedRow(Tile.CAPACITY);
    private final double[] margin = Stages.scratch(Tile.CAPACITY);

    Sweep(Field field, Stages stages, Numerics numerics, Pass pass) {
        this.field = field;
        this.stages = stages;
        this.pass = pass;
        faces = new FaceRows(field, stages, numerics, pass);
        firstOrder = new LaxFriedrichs(stages, Tile.CAPACITY);
    }

    void run(Tile tile, @Nullable Marks marks) {
        faces.start(tile);
        for (int j = tile.j0(); j < tile.j1(); j++) {
            faces.advanceTo(j);
            if (marks != null) {
                lowerOrder(tile, j, marks);
            }
            update(tile, j);
        }
    }

    private void update(Tile tile, int j) {
        int n = tile.width();
        int at = tile.i0() + Field.GHOSTS;
        double xRatio = pass.dt / field.grid.x().spacing();
        double yRatio = field.plane ? pass.dt / field.grid.y().spacing() : 0;
        ConservedRow old = pass.from.row(j);
        ConservedRow x = faces.xFaces(j).flux;
        ConservedRow below = faces.facesBelow(j).flux.turned();
        ConservedRow above = faces.facesBelow(j + 1).flux.turned();
        CellStages cells = stages.cells();
        cells.update(old.mass, at, x.mass, xRatio, below.mass, above.mass, yRatio, result.mass, n);
        cells.update(old.normal, at, x.normal, xRatio, below.normal, above.normal, yRatio, result.normal, n);
        cells.update(old.tangent, at, x.tangent, xRatio, below.tangent, above.tangent, yRatio, result.tangent, n);
        cells.update(old.energy, at, x.energy, xRatio, below.energy, above.energy, yRatio, result.energy, n);
        if (pass.averageWith != null) {
            ConservedRow start = pass.averageWith.row(j);
            cells.average(start.mass, result.mass, at, result.mass, n);
            cells.average(start.normal, result.normal, at, result.normal, n);
            cells.average(start.tangent, result.tangent, at, result.tangent, n);
            cells.average(start.energy, result.energy, at, result.energy, n);
        }
        cells.admissibility(result, 0, margin, n);
        sawInadmissible |= stages.arrays().nextFailure(margin, 0, n) < n;
        // Through scratch, because a vector loop would run on into the next tile's cells.
        pass.to.row(j).copy(at, result, 0, n);
    }

    /** Gives every face of a marked cell in or beside row j the first-order LLF flux. */
    private void lowerOrder(Tile tile, int j, Marks marks) {
        int at = tile.i0() + Field.GHOSTS;
        PrimitiveRow states = field.states(j);
        ConservedRow densities = pass.from.row(j);
        firstOrder.flux(states, densities, at - 1, states, densities, at, firstOrderFlux, tile.width() + 1);
        for (int k = 0; k <= tile.width(); k++) {
            if (marks.has(tile.i0() + k - 1, j) || marks.has(tile.i0() + k, j)) {
                faces.xFaces(j).flux.set(k, firstOrderFlux, k);
            }
        }
        for (int row = j == tile.j0() ? j : j + 1; field.plane && row <= j + 1; row++) {
            firstOrder.flux(
                    field.states(row - 1).turned(),
                    pass.from.row(row - 1).turned(),
                    at,
                    field.states(row).turned(),
                    pass.from.row(row).turned(),
                    at,
                    firstOrderFlux,
                    tile.width());
            for (int k = 0; k < tile.width(); k++) {
                if (marks.has(tile.i0() + k, row - 1) || marks.has(tile.i0() + k, row)) {
                    faces.facesBelow(row).flux.set(k + 1, firstOrderFlux, k);
                }
            }
        }
    }
}
