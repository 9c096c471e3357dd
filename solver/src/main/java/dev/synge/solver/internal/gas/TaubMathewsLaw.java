package dev.synge.solver.internal.gas;

import static dev.synge.solver.internal.kernel.Jvm.fma;

import dev.synge.solver.internal.kernel.CellKernels.Unknowns;

/**
 * The Taub-Mathews gas (Mignone, Plewa and Bodo 2005): e = 3 theta / 2 + sqrt(1 + 9 theta^2 / 4) - 1, with the
 * difference written as a quotient, since it cancels in a cold gas.
 */
public class TaubMathewsLaw extends GasLaw {
    public TaubMathewsLaw() {
        super("the Taub-Mathews gas", 3);
    }

    @Override
    public final double energy(double theta) {
        return theta * energyByTheta(theta);
    }

    @Override
    public final double heatCapacity(double theta) {
        return 1.5 + 2.25 * theta / root(theta);
    }

    @Override
    public void thermal(Unknowns gas, int n) {
        for (int i = 0; i < n; i++) {
            gas.energyByTheta[i] = energyByTheta(gas.theta[i]);
            gas.heatCapacity[i] = heatCapacity(gas.theta[i]);
        }
    }

    private static double energyByTheta(double theta) {
        return 1.5 + 2.25 * theta / (root(theta) + 1.0);
    }

    private static double root(double theta) {
        return Math.sqrt(fma(2.25 * theta, theta, 1.0));
    }
}
