package dev.synge.solver.internal.gas;

import static dev.synge.solver.internal.kernel.Jvm.fma;

import dev.synge.solver.SyngeGas;
import dev.synge.solver.internal.kernel.CellKernels.Unknowns;
import dev.synge.solver.internal.kernel.GasFits;

/**
 * The Synge gas (3.1), from the fit g(theta): e = theta f, with f = 3/2 + theta g. The Bessel functions' recurrences give
 * dh/dzeta = h^2 - 5 h / zeta - 1 for zeta = 1 / theta. With h = 1 + theta (f + 1) that is the heat capacity
 *
 * <pre>de/dtheta = f (3 - f) + 3 - 2 g</pre>
 *
 * which needs no second fit, and in which nothing cancels in a cold gas.
 */
public class SyngeLaw extends GasLaw {
    public SyngeLaw() {
        super("the Synge gas", 3);
    }

    @Override
    public final double energy(double theta) {
        return SyngeGas.energy(theta);
    }

    @Override
    public final double heatCapacity(double theta) {
        return SyngeGas.heatCapacity(theta);
    }

    @Override
    public void thermal(Unknowns gas, int n) {
        for (int i = 0; i < n; i++) {
            double theta = gas.theta[i];
            double g = GasFits.ENERGY_FIT.at(theta);
            double f = fma(theta, g, 1.5);
            gas.energyByTheta[i] = f;
            gas.heatCapacity[i] = fma(f, 3.0 - f, 3.0) - (g + g);
        }
    }
}
