package dev.synge.solver.internal.flux;

import dev.synge.solver.Kernels;
import dev.synge.solver.flux.ConservedRow;
import dev.synge.solver.flux.FaceFlux;
import dev.synge.solver.flux.Faces;
import dev.synge.solver.internal.kernel.KernelSet;

/** The local Lax-Friedrichs flux between the reconstructed states. */
public final class LlfFlux implements FaceFlux {
    private final Conversion conversion;
    private final LaxFriedrichs flux;
    private final ConservedRow left;
    private final ConservedRow right;

    public LlfFlux(Kernels kernels, int capacity) {
        conversion = new Conversion(KernelSet.of(kernels), capacity);
        flux = new LaxFriedrichs(KernelSet.of(kernels), capacity);
        left = new ConservedRow(capacity);
        right = new ConservedRow(capacity);
    }

    @Override
    public void begin(Faces faces) {
        conversion.complete(faces.left, left, faces.count);
        conversion.complete(faces.right, right, faces.count);
        flux.flux(faces.left, left, 0, faces.right, right, 0, faces.flux, faces.count);
    }
}
