package dev.synge.solver.internal.stepping;

import dev.synge.solver.Limiter;
import dev.synge.solver.flux.PrimitiveRow;
import dev.synge.solver.internal.kernel.ArrayKernels;
import dev.synge.solver.internal.kernel.KernelSet;
import dev.synge.solver.internal.kernel.SlopeKernels;

/** The states at both faces of a row of cells, from limited slopes of the characteristic variables. */
final class Reconstruction {
    private final Field field;
    private final KernelSet kernels;
    private final Limiter limiter;
    private final SlopeKernels.Basis basis = new SlopeKernels.Basis(Tile.CAPACITY);
    private final SlopeKernels.Waves behind = new SlopeKernels.Waves(Tile.CAPACITY);
    private final SlopeKernels.Waves ahead = new SlopeKernels.Waves(Tile.CAPACITY);
    private final SlopeKernels.Waves farBehind = new SlopeKernels.Waves(Tile.CAPACITY);
    private final SlopeKernels.Waves farAhead = new SlopeKernels.Waves(Tile.CAPACITY);
    private final PrimitiveRow unused = new PrimitiveRow(Tile.CAPACITY);
    private final double[] slack = KernelSet.scratch(Tile.CAPACITY);
    private final double[] margin = KernelSet.scratch(Tile.CAPACITY);

    Reconstruction(Field field, KernelSet kernels, Limiter limiter) {
        this.field = field;
        this.kernels = kernels;
        this.limiter = limiter;
    }

    /**
     * Reconstructs the n cells of row j from column i on, along x or y, with that direction as the normal. Returns how
     * many slopes it dropped, not counting the first and the last cell, which belong to other tiles.
     */
    int reconstruct(boolean alongX, int i, int j, int n, PrimitiveRow lower, PrimitiveRow upper) {
        SlopeKernels slopes = kernels.slopes();
        int at = i + Field.GHOSTS;
        int shift = alongX ? 1 : 0;
        PrimitiveRow cells = neighbours(alongX, j, 0);
        slopes.basis(cells, at, basis, n);
        slopes.split(neighbours(alongX, j, -1), at - shift, cells, at, basis, behind, n);
        slopes.split(cells, at, neighbours(alongX, j, 1), at + shift, basis, ahead, n);
        if (limiter == Limiter.SMOOTH) {
            slopes.split(
                    neighbours(alongX, j, -2),
                    at - 2 * shift,
                    neighbours(alongX, j, -1),
                    at - shift,
                    basis,
                    farBehind,
                    n);
            slopes.split(
                    neighbours(alongX, j, 1), at + shift, neighbours(alongX, j, 2), at + 2 * shift, basis, farAhead, n);
            thirdOrderStates(cells, at, lower, upper, n);
        } else {
            for (int wave = 0; wave < ahead.all.length; wave++) {
                limit(behind.all[wave], ahead.all[wave], n);
            }
            slopes.faceStates(cells, at, basis, ahead, lower, upper, margin, n);
        }

        int dropped = 0;
        ArrayKernels arrays = kernels.arrays();
        for (int k = arrays.nextFailure(margin, 0, n); k < n; k = arrays.nextFailure(margin, k + 1, n)) {
            lower.set(k, cells, at + k);
            upper.set(k, cells, at + k);
            dropped += k > 0 && k < n - 1 ? 1 : 0;
        }
        return dropped;
    }

    /** Each face has a change of its own, which takes the place of the far differences. */
    private void thirdOrderStates(PrimitiveRow cells, int at, PrimitiveRow lower, PrimitiveRow upper, int n) {
        SlopeKernels slopes = kernels.slopes();
        for (int wave = 0; wave < ahead.all.length; wave++) {
            slopes.steadyCurvature(
                    farBehind.all[wave], behind.all[wave], ahead.all[wave], farAhead.all[wave], slack, n);
            slopes.thirdOrder(ahead.all[wave], behind.all[wave], slack, farBehind.all[wave], n);
            slopes.thirdOrder(behind.all[wave], ahead.all[wave], slack, farAhead.all[wave], n);
        }
        slopes.faceStates(cells, at, basis, farBehind, lower, unused, slack, n);
        slopes.faceStates(cells, at, basis, farAhead, unused, upper, margin, n);
        for (int k = kernels.arrays().nextFailure(slack, 0, n);
                k < n;
                k = kernels.arrays().nextFailure(slack, k + 1, n)) {
            margin[k] = 0;
        }
    }

    private PrimitiveRow neighbours(boolean alongX, int j, int distance) {
        return alongX ? field.states(j) : field.states(j + distance).turned();
    }

    private void limit(double[] a, double[] b, int n) {
        switch (limiter) {
            case VAN_LEER -> kernels.slopes().vanLeer(a, b, b, n);
            case MINMOD -> kernels.slopes().minmod(a, b, b, n);
            case MC -> kernels.slopes().monotonisedCentral(a, b, b, n);
            default -> kernels.slopes().central(a, b, b, n);
        }
    }
}
