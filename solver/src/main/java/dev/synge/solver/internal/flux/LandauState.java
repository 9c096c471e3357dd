package dev.synge.solver.internal.flux;

import dev.synge.solver.flux.Faces;
import dev.synge.solver.flux.PrimitiveRow;
import dev.synge.solver.internal.kernel.GasFits;
import dev.synge.solver.internal.kernel.KernelSet;

/** The equilibrium at each face (Section 4.2): the gas with the Landau frame, density and energy of the joined halves. */
public final class LandauState {
    /** Enough where the two sides are alike. The margin sends any other face to the moving frame. */
    private static final int NEWTON_STEPS = 2;

    private final KernelSet kernels;
    private final MovingFrameLandau careful = new MovingFrameLandau();
    private final double[] eps;
    private final double[] energy;
    private final double[] thetaFit;
    private final double[] margin;

    public LandauState(KernelSet kernels, int capacity) {
        this.kernels = kernels;
        eps = KernelSet.scratch(capacity);
        energy = KernelSet.scratch(capacity);
        thetaFit = KernelSet.scratch(capacity);
        margin = KernelSet.scratch(capacity);
    }

    /** Sets the faces' middle state and densities. Where there is no equilibrium the densities are zero. */
    public void find(JoinedHalves halves, Faces faces) {
        int n = faces.count;
        PrimitiveRow middle = faces.middleState;
        kernels.landau().guess(halves.sum, eps, n);
        for (int step = 0; step < NEWTON_STEPS; step++) {
            kernels.landau().newtonStep(halves.sum, eps, n);
        }
        kernels.landau().finish(halves.sum, eps, middle, energy, margin, n);
        for (int i = kernels.arrays().nextFailure(margin, 0, n); i < n; i++) {
            if (!(margin[i] > 0) && !careful.solve(halves, faces, i, energy)) {
                middle.rho[i] = 0;
                middle.normal[i] = 0;
                middle.tangent[i] = 0;
                energy[i] = 1;
            }
        }
        kernels.arrays().rational(GasFits.THETA_FIT, energy, thetaFit, n);
        kernels.landau().thermodynamics(energy, thetaFit, middle, n);
        kernels.cells().densities(middle, faces.middle, n);
        System.arraycopy(middle.rho, 0, faces.equilibrium, 0, n);
    }
}
