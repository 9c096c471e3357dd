package dev.synge.solver.internal.flux;

import dev.synge.solver.flux.Faces;
import dev.synge.solver.flux.PrimitiveRow;
import dev.synge.solver.internal.stage.GasFits;
import dev.synge.solver.internal.stage.Stages;

/** The equilibrium at each face (Section 4.2): the gas with the Landau frame, density and energy of the joined halves. */
public final class LandauState {
    private static final int NEWTON_STEPS = 2;

    private final Stages stages;
    private final MovingFrameLandau careful = new MovingFrameLandau();
    private final double[] eps;
    private final double[] energy;
    private final double[] excess;
    private final double[] margin;

    public LandauState(Stages stages, int capacity) {
        this.stages = stages;
        eps = Stages.scratch(capacity);
        energy = Stages.scratch(capacity);
        excess = Stages.scratch(capacity);
        margin = Stages.scratch(capacity);
    }

    /** Sets the faces' middle state and densities. Where there is no equilibrium the densities are zero. */
    public void find(JoinedHalves halves, Faces faces) {
        int n = faces.count;
        PrimitiveRow middle = faces.middleState;
        stages.landau().guess(halves.sum, eps, n);
        for (int step = 0; step < NEWTON_STEPS; step++) {
            stages.landau().improve(halves.sum, eps, n);
        }
        stages.landau().finish(halves.sum, eps, middle, energy, margin, n);
        for (int i = stages.arrays().nextFailure(margin, 0, n); i < n; i++) {
            if (!(margin[i] > 0) && !careful.solve(halves, faces, i, energy)) {
                middle.rho[i] = 0;
                middle.normal[i] = 0;
                middle.tangent[i] = 0;
                energy[i] = 1;
            }
        }
        stages.arrays().rational(GasFits.EXCESS_BY_ENERGY, energy, excess, n);
        stages.landau().thermodynamics(energy, excess, middle, n);
        stages.cells().densities(middle, faces.middle, n);
        System.arraycopy(middle.rho, 0, faces.equilibrium, 0, n);
    }
}
