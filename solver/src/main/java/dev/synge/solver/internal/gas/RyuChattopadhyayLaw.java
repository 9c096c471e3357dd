package dev.synge.solver.internal.gas;

import static dev.synge.solver.internal.kernel.Jvm.fma;

import dev.synge.solver.internal.kernel.CellKernels.Unknowns;

/** The gas of Ryu, Chattopadhyay and Choi (2006). With r = 1 / (3 theta + 2), it has e = theta (3 - 3 r). */
public class RyuChattopadhyayLaw extends GasLaw {
    public RyuChattopadhyayLaw() {
        // It lies further from the Synge gas, to which the guess is fitted, and so needs a fourth step.
        super("the Ryu-Chattopadhyay gas", 4);
    }

    @Override
    public final double energy(double theta) {
        return theta * energyByTheta(theta);
    }

    @Override
    public final double heatCapacity(double theta) {
        double r = reciprocal(theta);
        return fma(r * r, -6.0, 3.0);
    }

    @Override
    public void thermal(Unknowns gas, int n) {
        for (int i = 0; i < n; i++) {
            gas.energyByTheta[i] = energyByTheta(gas.theta[i]);
            gas.heatCapacity[i] = heatCapacity(gas.theta[i]);
        }
    }

    private static double energyByTheta(double theta) {
        return fma(reciprocal(theta), -3.0, 3.0);
    }

    private static double reciprocal(double theta) {
        return 1.0 / fma(theta, 3.0, 2.0);
    }
}
