package dev.synge.solver.internal.flux;

import dev.synge.solver.flux.Faces;
import dev.synge.solver.internal.stage.FluxStages;
import dev.synge.solver.internal.stage.Stages;

/** Blends the free-streaming flux with that of the equilibrium, by the step's mean of exp(-t / tau). */
final class Relaxation {
    final FluxStages.Linearised linearised;
    /** tau / dt. */
    final double[] ratio;
    /** exp(-dt / tau). */
    final double[] decay;

    private final Stages stages;

    Relaxation(Stages stages, int capacity) {
        this.stages = stages;
        linearised = new FluxStages.Linearised(capacity);
        ratio = Stages.scratch(capacity);
        decay = Stages.scratch(capacity);
    }

    void apply(Faces faces) {
        int n = faces.count;
        stages.fluxes().linearise(faces.middleState, faces.middle, linearised, n);
        stages.fluxes().collisionTime(faces, ratio, decay, n);
        stages.arrays().decay(decay, decay, n);
        stages.fluxes().relax(faces, linearised.vn, ratio, decay, n);
    }
}
