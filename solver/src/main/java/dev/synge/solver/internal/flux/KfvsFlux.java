package dev.synge.solver.internal.flux;

import dev.synge.solver.flux.FaceFlux;
import dev.synge.solver.flux.Faces;

/** Kinetic flux-vector splitting: the particles of both sides stream through the face without colliding. */
public record KfvsFlux(JoinedHalves halves) implements FaceFlux {
    @Override
    public void begin(Faces faces) {
        halves.join(faces);
        halves.sum.copyFlux(faces.flux, faces.count);
    }
}
