package dev.synge.solver.internal.flux;

import dev.synge.solver.flux.FaceFlux;
import dev.synge.solver.flux.Faces;
import dev.synge.solver.internal.kernel.ArrayKernels;

/** (1 - omega) F(W0) + omega F_KFVS, where W0 has the joined halves' mass, momentum and energy. */
public final class BgkTypeFlux implements FaceFlux {
    private final JoinedHalves halves;
    private final Conversion conversion;
    private final Relaxation relaxation;

    public BgkTypeFlux(JoinedHalves halves) {
        this.halves = halves;
        conversion = new Conversion(halves.kernels, halves.capacity);
        relaxation = new Relaxation(halves.kernels, halves.capacity);
    }

    @Override
    public void begin(Faces faces) {
        int n = faces.count;
        halves.join(faces);
        halves.sum.copyFlux(faces.flux, n);
        halves.sum.copyDensities(faces.middle, n);
        halves.kernels.cells().admissibility(faces.middle, 0, faces.equilibrium, n);
        double[] converged = conversion.recover(faces.middle, 0, faces.middleState, n);
        ArrayKernels arrays = halves.kernels.arrays();
        for (int i = arrays.nextFailure(converged, 0, n); i < n; i = arrays.nextFailure(converged, i + 1, n)) {
            faces.equilibrium[i] = 0;
        }
        relaxation.findCollisionTime(faces);
        relaxation.apply(faces);
    }
}
