package dev.synge.benchmarks.internal;

import dev.synge.solver.Kernels;
import dev.synge.solver.flux.ConservedRow;
import dev.synge.solver.flux.FaceFlux;
import dev.synge.solver.flux.Faces;
import dev.synge.solver.flux.PrimitiveRow;
import dev.synge.solver.flux.Schemes;
import dev.synge.solver.internal.flux.Conversion;
import dev.synge.solver.internal.kernel.KernelSet;
import dev.synge.solver.internal.kernel.SlopeKernels;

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
    public Runnable prepare(Kernels kernels, int n) {
        KernelSet stages = KernelSet.of(kernels);
        Faces faces = Regime.WARM.faces(2, n + 2);
        PrimitiveRow cells = faces.left;
        ConservedRow densities = new ConservedRow(n + 2);
        Conversion conversion = new Conversion(stages, n + 2);
        conversion.complete(cells, densities, n + 2);
        faces.count = n;
        ConservedRow out = new ConservedRow(n);
        return switch (this) {
            case RECONSTRUCTION -> twice(reconstruction(stages, cells, n));
            case FLUXES -> {
                FaceFlux flux = Schemes.SBGK.factory().create(kernels, n);
                yield twice(() -> {
                    flux.begin(faces);
                    stages.slopes().difference(densities, 0, densities, 1, 1, faces.middleSlopes.normal, 0, n);
                    stages.slopes().difference(densities, 0, densities, 2, 1, faces.middleSlopes.tangent, 0, n);
                    flux.finish(faces);
                });
            }
            case UPDATE ->
                () -> {
                    for (int component = 0; component < 4; component++) {
                        stages.cells()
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
                    stages.cells().admissibility(densities, 0, out.energy, n);
                };
            case RECOVERY ->
                () -> {
                    conversion.recover(densities, 0, faces.right, n);
                    stages.cells().speeds(faces.right, densities, 0, out.mass, out.normal, n);
                    stages.cells().speeds(faces.right.turned(), densities.turned(), 0, out.tangent, out.energy, n);
                    stages.cells().crossingRate(out.mass, out.normal, 1, out.tangent, out.energy, 1, out.mass, n);
                };
        };
    }

    private static Runnable reconstruction(KernelSet stages, PrimitiveRow cells, int n) {
        SlopeKernels slopes = stages.slopes();
        SlopeKernels.Basis basis = new SlopeKernels.Basis(n);
        SlopeKernels.Waves behind = new SlopeKernels.Waves(n);
        SlopeKernels.Waves ahead = new SlopeKernels.Waves(n);
        Faces out = new Faces(n);
        return () -> {
            slopes.basis(cells, 1, basis, n);
            slopes.split(cells, 0, cells, 1, basis, behind, n);
            slopes.split(cells, 1, cells, 2, basis, ahead, n);
            for (int wave = 0; wave < ahead.all.length; wave++) {
                slopes.vanLeer(behind.all[wave], ahead.all[wave], ahead.all[wave], n);
            }
            slopes.faceStates(cells, 1, basis, ahead, out.left, out.right, out.equilibrium, n);
        };
    }

    private static Runnable twice(Runnable work) {
        return () -> {
            work.run();
            work.run();
        };
    }
}
