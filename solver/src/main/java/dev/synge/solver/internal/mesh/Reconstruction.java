package dev.synge.solver.internal.mesh;

import dev.synge.solver.Limiter;
import dev.synge.solver.flux.PrimitiveRow;
import dev.synge.solver.internal.stage.ArrayStages;
import dev.synge.solver.internal.stage.SlopeStages;
import dev.synge.solver.internal.stage.Stages;

/** The states at both faces of a row of cells, from limited slopes of the characteristic variables. */
final class Reconstruction {
    private final Field field;
    private final Stages stages;
    private final Limiter limiter;
    private final SlopeStages.Basis basis = new SlopeStages.Basis(Tile.CAPACITY);
    private final SlopeStages.Waves behind = new SlopeStages.Waves(Tile.CAPACITY);
    private final SlopeStages.Waves ahead = new SlopeStages.Waves(Tile.CAPACITY);
    private final SlopeStages.Waves farBehind = new SlopeStages.Waves(Tile.CAPACITY);
    private final SlopeStages.Waves farAhead = new SlopeStages.Waves(Tile.CAPACITY);
    private final PrimitiveRow unused = new PrimitiveRow(Tile.CAPACITY);
    private final double[] slack = Stages.scratch(Tile.CAPACITY);
    private final double[] margin = Stages.scratch(Tile.CAPACITY);

    Reconstruction(Field field, Stages stages, Limiter limiter) {
        this.field = field;
        this.stages = stages;
        this.limiter = limiter;
    }

    /**
     * Reconstructs the n cells of row j from column i on, along x or y, with that direction as the normal. Returns how
     * many slopes it dropped, not counting the first and the last cell, which belong to other tiles.
     */
    int reconstruct(boolean alongX, int i, int j, int n, PrimitiveRow lower, PrimitiveRow upper) {
        SlopeStages slopes = stages.slopes();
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
        ArrayStages arrays = stages.arrays();
        for (int k = arrays.nextFailure(margin, 0, n); k < n; k = arrays.nextFailure(margin, k + 1, n)) {
            lower.set(k, cells, at + k);
            upper.set(k, cells, at + k);
            dropped += k > 0 && k < n - 1 ? 1 : 0;
        }
        return dropped;
    }

    /** Each face has a change of its own, which takes the place of the far differences. */
    private void thirdOrderStates(PrimitiveRow cells, int at, PrimitiveRow lower, PrimitiveRow upper, int n) {
        SlopeStages slopes = stages.slopes();
        for (int wave = 0; wave < ahead.all.length; wave++) {
            slopes.steadyCurvature(
                    farBehind.all[wave], behind.all[wave], ahead.all[wave], farAhead.all[wave], slack, n);
            slopes.thirdOrder(ahead.all[wave], behind.all[wave], slack, farBehind.all[wave], n);
            slopes.thirdOrder(behind.all[wave], ahead.all[wave], slack, farAhead.all[wave], n);
        }
        slopes.faceStates(cells, at, basis, farBehind, lower, unused, slack, n);
        slopes.faceStates(cells, at, basis, farAhead, unused, upper, margin, n);
        for (int k = stages.arrays().nextFailure(slack, 0, n);
                k < n;
                k = stages.arrays().nextFailure(slack, k + 1, n)) {
            margin[k] = 0;
        }
    }

    private PrimitiveRow neighbours(boolean alongX, int j, int distance) {
        return alongX ? field.states(j) : field.states(j + distance).turned();
    }

    private void limit(double[] a, double[] b, int n) {
        switch (limiter) {
            case VAN_LEER -> stages.slopes().vanLeer(a, b, b, n);
            case MINMOD -> stages.slopes().minmod(a, b, b, n);
            case MC -> stages.slopes().monotonisedCentral(a, b, b, n);
            default -> stages.slopes().central(a, b, b, n);
        }
    }
}
