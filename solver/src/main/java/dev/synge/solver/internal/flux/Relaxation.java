package dev.synge.solver.internal.flux;

import dev.synge.solver.flux.Faces;
import dev.synge.solver.internal.kernel.ArrayKernels;
import dev.synge.solver.internal.kernel.FluxKernels;
import dev.synge.solver.internal.kernel.KernelSet;
import java.util.Arrays;

/** Blends the free-streaming flux with that of the equilibrium, by omega, the step's mean of exp(-t / tau). */
final class Relaxation {
    final FluxKernels.Linearised linearised;
    /** tau / dt. */
    final double[] ratio;
    /** dt / tau, and after {@link #apply} its exponential. */
    final double[] decay;

    private final KernelSet kernels;

    Relaxation(KernelSet kernels, int capacity) {
        this.kernels = kernels;
        linearised = new FluxKernels.Linearised(capacity);
        ratio = KernelSet.scratch(capacity);
        decay = KernelSet.scratch(capacity);
    }

    void findCollisionTime(Faces faces) {
        kernels.fluxes().collisionTime(faces, ratio, decay, faces.count);
    }

    void apply(Faces faces) {
        int n = faces.count;
        kernels.fluxes().linearise(faces.middleState, faces.middle, linearised, n);
        if (kernels.arrays().nextNotAbove(ArrayKernels.NEGLIGIBLE_EXPONENT, decay, 0, n) < n) {
            kernels.arrays().decay(decay, decay, n);
        } else {
            // The same bits at less cost, for the usual row of a smooth flow.
            Arrays.fill(decay, 0, n, 0);
        }
        kernels.fluxes().relax(faces, linearised.vn, ratio, decay, n);
    }

    double omega(int i) {
        return ratio[i] * (1 - decay[i]);
    }
}
