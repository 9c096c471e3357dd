package dev.synge.solver.internal.stepping;

import dev.synge.solver.flux.PrimitiveRow;
import java.util.function.IntFunction;

/** Points one thread's {@link Reconstruction} at a row of the field and its neighbours along x or y. */
final class Stencil implements IntFunction<PrimitiveRow> {
    private final Field field;
    private final EulerStage stage;
    private final Reconstruction reconstruction;
    private boolean alongX;
    private int row;

    Stencil(Field field, EulerStage stage, Reconstruction reconstruction) {
        this.stage = stage;
        this.field = field;
        this.reconstruction = reconstruction;
    }

    /** Reconstructs the n cells of row j from column i on, with x or y as the normal, and counts the dropped slopes. */
    int reconstruct(boolean normalIsX, int i, int j, int n, PrimitiveRow lower, PrimitiveRow upper) {
        alongX = normalIsX;
        row = j;
        if (stage.withoutSlopes) {
            lower.copy(0, apply(0), i + Field.GHOSTS, n);
            upper.copy(0, apply(0), i + Field.GHOSTS, n);
            return 0;
        }
        return reconstruction.reconstruct(this, i + Field.GHOSTS, alongX ? 1 : 0, n, lower, upper);
    }

    @Override
    public PrimitiveRow apply(int distance) {
        return alongX ? field.states(row) : field.states(row + distance).turned();
    }
}
