package dev.synge.solver.flux;

/**
 * Computes the fluxes of rows of faces, for one thread. A face's result must depend on that face alone. Several rows
 * may be begun before the first is finished, so what passes from one pass to the other belongs in the {@link Faces}.
 */
@FunctionalInterface
public interface FaceFlux {
    /** The first pass, with the left and right states set. It writes the flux, or what {@link #finish} needs. */
    void begin(Faces faces);

    /** The second pass, with the slopes set as well. It leaves the flux in {@link Faces#flux}. */
    default void finish(Faces faces) {}
}
