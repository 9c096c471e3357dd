package dev.synge.solver.internal.stepping;

import dev.synge.solver.Numerics;
import dev.synge.solver.flux.ConservedRow;
import dev.synge.solver.flux.FaceFlux;
import dev.synge.solver.flux.Faces;
import dev.synge.solver.flux.Scheme;
import dev.synge.solver.internal.kernel.KernelSet;
import org.jspecify.annotations.Nullable;

/**
 * The fluxes around a tile's cells, for one thread, streamed row by row. A face's slope along it needs the neighbouring
 * faces' equilibria, so x-faces are begun one row ahead, and y-faces one column beyond each end.
 */
final class FaceRows {
    private final Field field;
    private final KernelSet kernels;
    private final EulerStage stage;
    private final Scheme.Slopes slopes;
    private final FaceFlux flux;
    private final Stencil stencil;
    private final @Nullable SideSlopes sideSlopes;
    private final Faces[] xFaces = {new Faces(Tile.CAPACITY), new Faces(Tile.CAPACITY), new Faces(Tile.CAPACITY)};
    private final Faces[] yFaces = {new Faces(Tile.CAPACITY), new Faces(Tile.CAPACITY)};

    private Tile tile = new Tile(0, 0, 0, 0);
    long droppedSlopes;
    long freeStreamingFaces;

    FaceRows(Field field, KernelSet kernels, Numerics numerics, EulerStage stage) {
        this.field = field;
        this.kernels = kernels;
        this.stage = stage;
        slopes = numerics.scheme().slopes();
        flux = numerics.scheme().factory().create(kernels, Tile.CAPACITY);
        stencil = new Stencil(
                field,
                stage,
                new Reconstruction(
                        kernels, numerics.limiter(), numerics.scheme().factory().flattensShocks(), Tile.CAPACITY));
        sideSlopes = slopes == Scheme.Slopes.ALL ? new SideSlopes(field, kernels, stencil) : null;
    }

    /** Entry k of row j's x-faces is the left face of the tile's cell k. */
    Faces xFaces(int j) {
        return xFaces[Math.floorMod(j, 3)];
    }

    /** Entry k + 1 is the lower face of the tile's cell k in row j, with y as the normal. In 1D its flux is zero. */
    Faces facesBelow(int j) {
        return yFaces[j & 1];
    }

    void start(Tile next) {
        tile = next;
        if (field.plane) {
            reconstructAlongY(tile.j0() - 1);
            yFluxes(tile.j0());
            if (slopes != Scheme.Slopes.NONE) {
                beginXFaces(tile.j0() - 1);
                beginXFaces(tile.j0());
            }
        }
    }

    /** Completes the fluxes around row j, which must be the tile's first row or follow the last one asked for. */
    void advanceTo(int j) {
        boolean lookAhead = field.plane && slopes != Scheme.Slopes.NONE;
        beginXFaces(lookAhead ? j + 1 : j);
        Faces faces = xFaces(j);
        int at = tile.i0() + Field.GHOSTS;
        if (slopes != Scheme.Slopes.NONE) {
            ConservedRow cells = stage.from.row(j);
            double perWidth = 1 / field.grid.x().spacing();
            kernels.slopes().difference(cells, at - 1, cells, at, perWidth, faces.middleSlopes.normal, 0, faces.count);
        }
        if (lookAhead) {
            ConservedRow below = xFaces(j - 1).middle;
            ConservedRow above = xFaces(j + 1).middle;
            double scale = 0.5 / field.grid.y().spacing();
            kernels.slopes().difference(below, 0, above, 0, scale, faces.middleSlopes.tangent, 0, faces.count);
        }
        if (sideSlopes != null) {
            sideSlopes.find(true, tile.i0() - 1, j, faces.count, faces.leftSlopes);
            sideSlopes.find(true, tile.i0(), j, faces.count, faces.rightSlopes);
        }
        flux.finish(faces);
        countFreeStreaming(
                faces, 0, field.patch.i0() + tile.i1() == field.grid.x().cells() ? faces.count : faces.count - 1);
        if (field.plane) {
            yFluxes(j + 1);
        }
    }

    private void beginXFaces(int j) {
        Faces faces = xFaces(j);
        int dropped = stencil.reconstruct(true, tile.i0() - 1, j, tile.width() + 2, faces.right, faces.left);
        droppedSlopes += tile.contains(tile.i0(), j) ? dropped : 0;
        faces.right.copy(0, faces.right, 1, tile.width() + 1);
        begin(faces, tile.width() + 1);
    }

    private void reconstructAlongY(int j) {
        int dropped = stencil.reconstruct(
                false, tile.i0() - 1, j, tile.width() + 2, facesBelow(j).right, facesBelow(j + 1).left);
        droppedSlopes += tile.contains(tile.i0(), j) ? dropped : 0;
    }

    private void yFluxes(int j) {
        reconstructAlongY(j);
        Faces faces = facesBelow(j);
        int n = tile.width() + 2;
        begin(faces, n);
        if (slopes != Scheme.Slopes.NONE) {
            int at = tile.i0() - 1 + Field.GHOSTS;
            ConservedRow below = stage.from.row(j - 1).turned();
            ConservedRow above = stage.from.row(j).turned();
            double perHeight = 1 / field.grid.y().spacing();
            double scale = 0.5 / field.grid.x().spacing();
            kernels.slopes().difference(below, at, above, at, perHeight, faces.middleSlopes.normal, 0, n);
            kernels.slopes().difference(faces.middle, 0, faces.middle, 2, scale, faces.middleSlopes.tangent, 1, n - 2);
        }
        if (sideSlopes != null) {
            sideSlopes.find(false, tile.i0() - 1, j - 1, n, faces.leftSlopes);
            sideSlopes.find(false, tile.i0() - 1, j, n, faces.rightSlopes);
        }
        flux.finish(faces);
        if (j < tile.j1() || field.patch.j0() + j == field.grid.y().cells()) {
            countFreeStreaming(faces, 1, n - 1);
        }
    }

    private void begin(Faces faces, int count) {
        faces.count = count;
        faces.dt = stage.dt;
        faces.baseTau = stage.baseTau;
        faces.jumpTau = stage.jumpTau;
        flux.begin(faces);
    }

    private void countFreeStreaming(Faces faces, int from, int to) {
        for (int k = kernels.arrays().nextFailure(faces.equilibrium, from, to); k < to; k++) {
            freeStreamingFaces += faces.equilibrium[k] > 0 ? 0 : 1;
        }
    }
}
