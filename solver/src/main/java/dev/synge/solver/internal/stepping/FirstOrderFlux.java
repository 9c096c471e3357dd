package dev.synge.solver.internal.stepping;

import dev.synge.solver.flux.ConservedRow;
import dev.synge.solver.flux.PrimitiveRow;
import dev.synge.solver.internal.flux.Conversion;
import dev.synge.solver.internal.flux.LaxFriedrichs;
import dev.synge.solver.internal.kernel.KernelSet;

/**
 * One thread's LLF flux between the cells from which a stage starts. Only those keep a cell admissible, so a corrector,
 * for which the field holds the midpoint's states, recovers them again.
 */
final class FirstOrderFlux {
    private final Field field;
    private final EulerStage stage;
    private final LaxFriedrichs laxFriedrichs;
    private final Conversion conversion;
    private final Side left = new Side();
    private final Side right = new Side();
    private final ConservedRow flux = new ConservedRow(Tile.CAPACITY);

    FirstOrderFlux(Field field, KernelSet kernels, EulerStage stage) {
        this.field = field;
        this.stage = stage;
        laxFriedrichs = new LaxFriedrichs(kernels, Tile.CAPACITY);
        conversion = new Conversion(kernels, Tile.CAPACITY);
    }

    /** Returns the fluxes through the lower x- or y-faces of the n cells of row j from column i on, until the next call. */
    ConservedRow below(boolean normalIsX, int i, int j, int n) {
        left.select(normalIsX, normalIsX ? i - 1 : i, normalIsX ? j : j - 1, n);
        right.select(normalIsX, i, j, n);
        laxFriedrichs.flux(left.states, left.densities, left.at, right.states, right.densities, right.at, flux, n);
        return flux;
    }

    private final class Side {
        private final PrimitiveRow recovered = new PrimitiveRow(Tile.CAPACITY);
        private final ConservedRow copied = new ConservedRow(Tile.CAPACITY);
        PrimitiveRow states = recovered;
        ConservedRow densities = copied;
        int at;

        void select(boolean normalIsX, int i, int j, int n) {
            states = field.states(j);
            densities = stage.start.row(j);
            at = i + Field.GHOSTS;
            if (!stage.start.equals(stage.from)) {
                copied.copy(0, densities, at, n);
                // These densities converged at the end of the last step, and give the same bits again.
                conversion.recover(copied, 0, recovered, n);
                states = recovered;
                densities = copied;
                at = 0;
            }
            if (!normalIsX) {
                states = states.turned();
                densities = densities.turned();
            }
        }
    }
}
