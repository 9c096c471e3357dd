package dev.synge.solver.internal.kernel;

import dev.synge.solver.EquationOfState;
import dev.synge.solver.Kernels;
import dev.synge.solver.flux.ConservedRow;

/** One form, scalar or vector, of the shared kernels, and the gas that they run. So the gas reaches every flux. */
public record KernelSet(
        int vectorBits,
        ArrayKernels arrays,
        SlopeKernels slopes,
        MomentKernels moments,
        LandauKernels landau,
        FluxKernels fluxes,
        CellKernels cells,
        NodeKernels nodes,
        EquationOfState gas)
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

    /** For the Synge gas. */
    public KernelSet(
            int vectorBits,
            ArrayKernels arrays,
            SlopeKernels slopes,
            MomentKernels moments,
            LandauKernels landau,
            FluxKernels fluxes,
            CellKernels cells,
            NodeKernels nodes) {
        this(vectorBits, arrays, slopes, moments, landau, fluxes, cells, nodes, EquationOfState.SYNGE);
    }

    public KernelSet with(EquationOfState other) {
        return new KernelSet(vectorBits, arrays, slopes, moments, landau, fluxes, cells, nodes, other);
    }

    /** Returns the kernels of one gas or flux in this set's form: themselves, or their twin. */
    public <T> T formOf(T scalar, Class<T> type) {
        return vectorBits == 0 ? scalar : type.cast(VectorChoice.twinOf(scalar));
    }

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
