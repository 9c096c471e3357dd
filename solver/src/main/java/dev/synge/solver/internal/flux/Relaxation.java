package dev.synge.solver.internal.flux;

import dev.synge.solver.flux.Faces;
import dev.synge.solver.internal.stage.FluxStages;
import dev.synge.solver.internal.stage.Stages;

/** Blends the free-streaming flux with that of the equilibrium, by omega, the step's mean of exp(-t / tau). */
final class Relaxation {
    final FluxStages.Linearised linearised;
    /** tau / dt. */
    final double[] ratio;
    /** dt / tau, and after {@link #apply} its exponential. */
    final double[] decay;

    private final Stages stages;

    Relaxation(Stages stages, int capacity) {
        this.stages = stages;
        linearised = new FluxStages.Linearised(capacity);
        ratio = Stages.scratch(capacity);
        decay = Stages.scratch(capacity);
    }

    void findCollisionTime(Faces faces) {
        stages.fluxes().collisionTime(faces, ratio, decay, faces.count);
    }

    void apply(Faces faces) {
        int n = faces.count;
        stages.fluxes().linearise(faces.middleState, faces.middle, linearised, n);
        stages.arrays().decay(decay, decay, n);
        stages.fluxes().relax(faces, linearised.vn, ratio, decay, n);
    }

    double omega(int i) {
        return ratio[i] * (1 - decay[i]);
    }
}
