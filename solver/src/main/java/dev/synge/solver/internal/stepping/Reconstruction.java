package dev.synge.solver.internal.stepping;

import dev.synge.solver.Limiter;
import dev.synge.solver.flux.PrimitiveRow;
import dev.synge.solver.internal.kernel.ArrayKernels;
import dev.synge.solver.internal.kernel.KernelSet;
import dev.synge.solver.internal.kernel.SlopeKernels;
import java.util.function.IntFunction;

/** The states at both faces of a row of cells, from limited slopes of the characteristic variables. */
public final class Reconstruction {
    private final SlopeKernels slopes;
    private final ArrayKernels arrays;
    private final Limiter limiter;
    private final boolean flattensShocks;
    private final SlopeKernels.Basis basis;
    private final SlopeKernels.Waves behind;
    private final SlopeKernels.Waves ahead;
    private final SlopeKernels.Waves farBehind;
    private final SlopeKernels.Waves farAhead;
    private final PrimitiveRow unused;
    private final double[] slack;
    private final double[] margin;

    public Reconstruction(KernelSet kernels, Limiter limiter, boolean flattensShocks, int capacity) {
        this.limiter = limiter;
        this.flattensShocks = flattensShocks;
        slopes = kernels.slopes();
        arrays = kernels.arrays();
        basis = new SlopeKernels.Basis(capacity);
        behind = new SlopeKernels.Waves(capacity);
        ahead = new SlopeKernels.Waves(capacity);
        farBehind = new SlopeKernels.Waves(capacity);
        farAhead = new SlopeKernels.Waves(capacity);
        unused = new PrimitiveRow(capacity);
        slack = KernelSet.scratch(capacity);
        margin = KernelSet.scratch(capacity);
    }

    /**
     * Reconstructs n cells. The neighbour at the distance d of cell k is entry {@code at + k + d * shift} of
     * {@code rows.apply(d)}, so the shift is 1 along a row and 0 across rows. Returns how many slopes it dropped, not
     * counting the first and the last cell, which belong to other tiles.
     */
    public int reconstruct(
            IntFunction<PrimitiveRow> rows, int at, int shift, int n, PrimitiveRow lower, PrimitiveRow upper) {
        PrimitiveRow before = rows.apply(-1);
        PrimitiveRow cells = rows.apply(0);
        PrimitiveRow after = rows.apply(1);
        slopes.basis(cells, at, basis, n);
        if (limiter == Limiter.VAN_LEER) {
            slopes.vanLeer(before, cells, after, at, shift, basis, ahead, n);
        } else {
            slopes.split(before, at - shift, cells, at, basis, behind, n);
            slopes.split(cells, at, after, at + shift, basis, ahead, n);
        }
        if (limiter == Limiter.SMOOTH) {
            slopes.split(rows.apply(-2), at - 2 * shift, before, at - shift, basis, farBehind, n);
            slopes.split(after, at + shift, rows.apply(2), at + 2 * shift, basis, farAhead, n);
            thirdOrderStates(cells, at, lower, upper, n);
        } else {
            for (int wave = 0; limiter != Limiter.VAN_LEER && wave < ahead.all.length; wave++) {
                limit(behind.all[wave], ahead.all[wave], n);
            }
            slopes.faceStates(cells, at, basis, ahead, lower, upper, margin, n);
        }
        if (flattensShocks) {
            slopes.markShocks(before, at - shift, after, at + shift, margin, n);
            // The shock's tail too. Slopes there leave a ripple of entropy, which HLLC never damps in gas at rest.
            slopes.markShocks(rows.apply(-2), at - 2 * shift, rows.apply(2), at + 2 * shift, margin, n);
        }
        int dropped = 0;
        for (int k = arrays.nextFailure(margin, 0, n); k < n; k = arrays.nextFailure(margin, k + 1, n)) {
            lower.set(k, cells, at + k);
            upper.set(k, cells, at + k);
            dropped += k > 0 && k < n - 1 ? 1 : 0;
        }
        return dropped;
    }

    /**
     * At third order the changes towards the two faces differ. They overwrite {@code farBehind} and {@code farAhead},
     * which are no longer needed, and each gives one face.
     */
    private void thirdOrderStates(PrimitiveRow cells, int at, PrimitiveRow lower, PrimitiveRow upper, int n) {
        for (int wave = 0; wave < ahead.all.length; wave++) {
            slopes.steadyCurvature(
                    farBehind.all[wave], behind.all[wave], ahead.all[wave], farAhead.all[wave], slack, n);
            slopes.thirdOrder(ahead.all[wave], behind.all[wave], slack, farBehind.all[wave], n);
            slopes.thirdOrder(behind.all[wave], ahead.all[wave], slack, farAhead.all[wave], n);
        }
        slopes.faceStates(cells, at, basis, farBehind, lower, unused, slack, n);
        slopes.faceStates(cells, at, basis, farAhead, unused, upper, margin, n);
        for (int k = arrays.nextFailure(slack, 0, n); k < n; k = arrays.nextFailure(slack, k + 1, n)) {
            margin[k] = 0;
        }
    }

    private void limit(double[] a, double[] b, int n) {
        switch (limiter) {
            case MINMOD -> slopes.minmod(a, b, b, n);
            case MC -> slopes.monotonisedCentral(a, b, b, n);
            default -> slopes.central(a, b, b, n);
        }
    }
}
