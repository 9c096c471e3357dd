package dev.synge.solver.internal.flux;

import dev.synge.solver.flux.ConservedRow;
import dev.synge.solver.flux.FaceFlux;
import dev.synge.solver.flux.Faces;
import dev.synge.solver.internal.kernel.FluxKernels;

/** The simplified BGK flux, the moments of (4.21): (1 - omega) F(W0) + omega F_KFVS + (dt / 2) F_t. */
public final class SbgkFlux implements FaceFlux {
    final Relaxation relaxation;

    private final JoinedHalves halves;
    private final LandauState landau;
    private final ConservedRow divergence;

    public SbgkFlux(JoinedHalves halves) {
        this.halves = halves;
        landau = new LandauState(halves.kernels, halves.capacity);
        relaxation = new Relaxation(halves.kernels, halves.capacity);
        divergence = new ConservedRow(halves.capacity);
    }

    @Override
    public void begin(Faces faces) {
        halves.join(faces);
        halves.sum.copyFlux(faces.flux, faces.count);
        landau.find(halves, faces);
    }

    @Override
    public void finish(Faces faces) {
        relaxation.findCollisionTime(faces);
        relaxAndEvolve(faces);
    }

    void relaxAndEvolve(Faces faces) {
        relaxation.apply(faces);
        Faces.Slopes slopes = faces.middleSlopes;
        FluxKernels fluxes = halves.kernels.fluxes();
        fluxes.divergence(faces.middle, relaxation.linearised, slopes.normal, slopes.tangent, divergence, faces.count);
        fluxes.evolve(faces, relaxation.linearised, divergence, faces.count);
    }
}
