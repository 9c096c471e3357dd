package dev.synge.solver.internal.stepping;

import dev.synge.solver.flux.ConservedRow;
import dev.synge.solver.flux.Faces;
import dev.synge.solver.flux.PrimitiveRow;
import dev.synge.solver.internal.flux.Conversion;
import dev.synge.solver.internal.kernel.KernelSet;

/** The slopes of the conserved densities within cells, in both directions, for a flux that asks for them. */
final class SideSlopes {
    private final Field field;
    private final KernelSet kernels;
    private final Stencil stencil;
    private final Conversion conversion;
    private final PrimitiveRow lower = new PrimitiveRow(Tile.CAPACITY);
    private final PrimitiveRow upper = new PrimitiveRow(Tile.CAPACITY);
    private final ConservedRow lowerDensities = new ConservedRow(Tile.CAPACITY);
    private final ConservedRow upperDensities = new ConservedRow(Tile.CAPACITY);

    SideSlopes(Field field, KernelSet kernels, Stencil stencil) {
        this.field = field;
        this.kernels = kernels;
        this.stencil = stencil;
        conversion = new Conversion(kernels, Tile.CAPACITY);
    }

    /** For the n cells of row j from column i on, beside faces whose normal is x or y. */
    void find(boolean normalIsX, int i, int j, int n, Faces.Slopes out) {
        find(normalIsX, i, j, n, out.normal);
        if (field.plane) {
            find(!normalIsX, i, j, n, out.tangent.turned());
        }
    }

    private void find(boolean alongX, int i, int j, int n, ConservedRow out) {
        stencil.reconstruct(alongX, i, j, n, lower, upper);
        conversion.complete(lower, lowerDensities, n);
        conversion.complete(upper, upperDensities, n);
        double scale = 1 / (alongX ? field.grid.x() : field.grid.y()).spacing();
        kernels.slopes().difference(lowerDensities, 0, upperDensities, 0, scale, out, 0, n);
    }
}
