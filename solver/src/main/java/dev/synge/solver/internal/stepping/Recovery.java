package dev.synge.solver.internal.stepping;

import dev.synge.solver.flux.ConservedRow;
import dev.synge.solver.flux.PrimitiveRow;
import dev.synge.solver.internal.flux.Conversion;
import dev.synge.solver.internal.kernel.CellKernels;
import dev.synge.solver.internal.kernel.KernelSet;
import org.jspecify.annotations.Nullable;

/** One thread's recovery of the states of a tile, and of the rate at which signals cross its cells. */
final class Recovery {
    double fastestRate;
    Field.@Nullable Cell failure;

    private final Field field;
    private final KernelSet kernels;
    private final Conversion conversion;
    private final double[] xFlow = KernelSet.scratch(Tile.CAPACITY);
    private final double[] xFastest = KernelSet.scratch(Tile.CAPACITY);
    private final double[] yFlow = KernelSet.scratch(Tile.CAPACITY);
    private final double[] yFastest = KernelSet.scratch(Tile.CAPACITY);
    private final double[] rate = KernelSet.scratch(Tile.CAPACITY);

    Recovery(Field field, KernelSet kernels) {
        this.field = field;
        this.kernels = kernels;
        conversion = new Conversion(kernels, Tile.CAPACITY);
    }

    /** A vector loop may run on into the next tile, and there writes the same bits as that tile's thread. */
    void run(Tile tile, Field.Densities densities, boolean withRate) {
        int n = tile.width();
        int at = tile.i0() + Field.GHOSTS;
        for (int j = tile.j0(); j < tile.j1(); j++) {
            ConservedRow row = densities.row(j);
            PrimitiveRow states = field.states(j);
            int failed = kernels.arrays().nextFailure(conversion.recover(row, at, states, n), 0, n);
            if (failed < n) {
                failure = new Field.Cell(clamp(tile.i0() + failed, field.nx), clamp(j, field.ny));
            }
            if (withRate) {
                fastestRate = Math.max(fastestRate, fastestRate(states, row, at, n));
            }
        }
    }

    private double fastestRate(PrimitiveRow states, ConservedRow row, int at, int n) {
        double xCells = 1 / field.grid.x().spacing();
        double yCells = field.plane ? 1 / field.grid.y().spacing() : 0;
        CellKernels cells = kernels.cells();
        cells.speeds(states, row, at, xFlow, xFastest, n);
        if (field.plane) {
            cells.speeds(states.turned(), row.turned(), at, yFlow, yFastest, n);
        }
        cells.crossingRate(xFlow, xFastest, xCells, yFlow, yFastest, yCells, rate, n);
        return kernels.arrays().largest(rate, 0, n);
    }

    private static int clamp(int index, int count) {
        return Math.max(0, Math.min(count - 1, index));
    }
}
