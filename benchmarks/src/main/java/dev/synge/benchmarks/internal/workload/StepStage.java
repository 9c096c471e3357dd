package dev.synge.benchmarks.internal.workload;

import dev.synge.solver.Kernels;
import dev.synge.solver.Limiter;
import dev.synge.solver.flux.ConservedRow;
import dev.synge.solver.flux.FaceFlux;
import dev.synge.solver.flux.Faces;
import dev.synge.solver.flux.PrimitiveRow;
import dev.synge.solver.flux.Schemes;
import dev.synge.solver.internal.flux.Conversion;
import dev.synge.solver.internal.kernel.KernelSet;
import dev.synge.solver.internal.stepping.Reconstruction;
import java.util.function.IntFunction;

/** The parts of a 2D sBGK step around the flux, each as often as one cell update needs it. */
public enum StepStage {
    /** Characteristic slopes and face states, in both directions. */
    RECONSTRUCTION("reconstruction"),
    /** Two faces, with their slopes. */
    FLUXES("two fluxes"),
    /** The update and its check. */
    UPDATE("update"),
    /** The primitive state and the signal speeds. */
    RECOVERY("recovery and time step");

    private final String label;

    StepStage(String label) {
        this.label = label;
    }

    /** Returns its name in reports. */
    public String label() {
        return label;
    }

    /** Returns this part's work on a row of warm cells. */
    public Runnable prepare(Kernels form, int n) {
        KernelSet kernels = KernelSet.of(form);
        Faces faces = Regime.WARM.faces(2, n + 2);
        PrimitiveRow cells = faces.left;
        ConservedRow densities = new ConservedRow(n + 2);
        Conversion conversion = new Conversion(kernels, n + 2);
        conversion.complete(cells, densities, n + 2);
        faces.count = n;
        ConservedRow out = new ConservedRow(n);
        return switch (this) {
            case RECONSTRUCTION -> twice(reconstruction(kernels, cells, n));
            case FLUXES -> {
                FaceFlux flux = Schemes.SBGK.factory().create(kernels, n);
                yield twice(() -> {
                    flux.begin(faces);
                    kernels.slopes().difference(densities, 0, densities, 1, 1, faces.middleSlopes.normal, 0, n);
                    kernels.slopes().difference(densities, 0, densities, 2, 1, faces.middleSlopes.tangent, 0, n);
                    flux.finish(faces);
                });
            }
            case UPDATE ->
                () -> {
                    for (int component = 0; component < 4; component++) {
                        kernels.cells()
                                .update(
                                        densities.mass,
                                        0,
                                        densities.energy,
                                        0.1,
                                        densities.normal,
                                        densities.tangent,
                                        0.1,
                                        out.mass,
                                        n);
                    }
                    kernels.cells().admissibility(densities, 0, out.energy, n);
                };
            case RECOVERY ->
                () -> {
                    conversion.recover(densities, 0, faces.right, n);
                    kernels.cells().speeds(faces.right, densities, 0, out.mass, out.normal, n);
                    kernels.cells().speeds(faces.right.turned(), densities.turned(), 0, out.tangent, out.energy, n);
                    kernels.cells().crossingRate(out.mass, out.normal, 1, out.tangent, out.energy, 1, out.mass, n);
                };
        };
    }

    private static Runnable reconstruction(KernelSet kernels, PrimitiveRow cells, int n) {
        Reconstruction real = new Reconstruction(kernels, Limiter.VAN_LEER, false, n);
        Faces out = new Faces(n);
        IntFunction<PrimitiveRow> rows = distance -> cells;
        return () -> real.reconstruct(rows, 1, 1, n, out.right, out.left);
    }

    private static Runnable twice(Runnable work) {
        return () -> {
            work.run();
            work.run();
        };
    }
}
