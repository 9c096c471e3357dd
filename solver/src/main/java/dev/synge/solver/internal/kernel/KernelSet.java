package dev.synge.solver.internal.kernel;

import dev.synge.solver.Kernels;
import dev.synge.solver.flux.ConservedRow;

/** One form, scalar or vector, of all kernels. */
public record KernelSet(
        int vectorBits,
        ArrayKernels arrays,
        SlopeKernels slopes,
        MomentKernels moments,
        LandauKernels landau,
        FluxKernels fluxes,
        CellKernels cells,
        NodeKernels nodes)
        implements Kernels {

    public static final KernelSet SCALAR = new KernelSet(
            0,
            new ArrayKernels(),
            new SlopeKernels(),
            new MomentKernels(),
            new LandauKernels(),
            new FluxKernels(),
            new CellKernels(),
            new NodeKernels());

    public static KernelSet of(Kernels kernels) {
        if (kernels instanceof KernelSet set) {
            return set;
        }
        throw new IllegalArgumentException("kernels must come from Kernels.scalar() or Kernels.fastest()");
    }

    /** Returns a scratch array for {@code capacity} entries and the padding. */
    public static double[] scratch(int capacity) {
        return new double[capacity + ConservedRow.PADDING];
    }
}
