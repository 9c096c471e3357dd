package dev.synge.solver.internal.vector;

import dev.synge.solver.flux.ConservedRow;
import dev.synge.solver.internal.kernel.KernelSet;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** Assembles the vector kernels. */
public final class VectorKernelSet {
    static final VectorSpecies<Double> LANES = DoubleVector.SPECIES_PREFERRED.length() > ConservedRow.PADDING
            ? DoubleVector.SPECIES_512
            : DoubleVector.SPECIES_PREFERRED;

    private VectorKernelSet() {}

    public static KernelSet create() {
        return new KernelSet(
                LANES.vectorBitSize(),
                new VectorArrayKernels(),
                new VectorSlopeKernels(),
                new VectorMomentKernels(),
                new VectorLandauKernels(),
                new VectorFluxKernels(),
                new VectorCellKernels(),
                new VectorNodeKernels());
    }
}
