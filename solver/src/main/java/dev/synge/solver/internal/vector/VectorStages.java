package dev.synge.solver.internal.vector;

import dev.synge.solver.flux.ConservedRow;
import dev.synge.solver.internal.stage.Stages;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** Assembles the vector stages. */
public final class VectorStages {
    static final VectorSpecies<Double> LANES = DoubleVector.SPECIES_PREFERRED.length() > ConservedRow.PADDING
            ? DoubleVector.SPECIES_512
            : DoubleVector.SPECIES_PREFERRED;

    private VectorStages() {}

    public static Stages create() {
        return new Stages(
                LANES.vectorBitSize(),
                new VectorArrayStages(),
                new VectorSlopeStages(),
                new VectorMomentStages(),
                new VectorLandauStages(),
                new VectorFluxStages(),
                new VectorCellStages(),
                new VectorNodeStages());
    }
}
