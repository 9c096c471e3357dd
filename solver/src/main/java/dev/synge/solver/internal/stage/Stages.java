package dev.synge.solver.internal.stage;

import dev.synge.solver.Kernels;
import dev.synge.solver.flux.ConservedRow;

/** One form, scalar or vector, of all stages. */
public record Stages(
        int vectorBits,
        ArrayStages arrays,
        SlopeStages slopes,
        MomentStages moments,
        LandauStages landau,
        FluxStages fluxes,
        CellStages cells,
        NodeStages nodes)
        implements Kernels {

    public static final Stages SCALAR = new Stages(
            0,
            new ArrayStages(),
            new SlopeStages(),
            new MomentStages(),
            new LandauStages(),
            new FluxStages(),
            new CellStages(),
            new NodeStages());

    public static Stages of(Kernels kernels) {
        if (kernels instanceof Stages stages) {
            return stages;
        }
        throw new IllegalArgumentException("kernels must come from Kernels.scalar() or Kernels.fastest()");
    }

    /** Returns a scratch array for {@code capacity} entries and the padding. */
    public static double[] scratch(int capacity) {
        return new double[capacity + ConservedRow.PADDING];
    }
}
