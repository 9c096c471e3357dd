package dev.synge.verification.gates;

import dev.synge.solver.Conserved;
import dev.synge.solver.flux.PrimitiveRow;
import dev.synge.solver.internal.kernel.CellKernels;
import dev.synge.solver.internal.kernel.HalfSpace;
import dev.synge.solver.internal.kernel.LandauKernels;
import dev.synge.solver.internal.kernel.MomentKernels;
import dev.synge.verification.exact.Gas;
import dev.synge.verification.exact.Thermal;
import java.util.function.ToDoubleFunction;

/** Puts another equation of state wherever the sBGK scheme evaluates one. */
final class WrongGas {
    private static final int ITERATIONS = 60;

    private WrongGas() {}

    static void plant(FaultInjector injector, Gas gas) {
        injector.conserved = state -> {
            double inertia = state.rho() * gas.at(state.theta()).enthalpy() * state.lorentz();
            return new Conserved(
                    state.rho() * state.lorentz(),
                    inertia * state.ux(),
                    inertia * state.uy(),
                    inertia * state.lorentz() - state.p());
        };
        injector.moments = new MomentKernels() {
            @Override
            public void thermodynamics(double[] decay, HalfSpace half, int n) {
                super.thermodynamics(decay, half, n);
                for (int i = 0; i < n; i++) {
                    half.energy[i] = gas.at(half.theta[i]).energy();
                }
            }
        };
        injector.landau = new LandauKernels() {
            @Override
            public void thermodynamics(double[] energy, double[] thetaFit, PrimitiveRow states, int n) {
                for (int i = 0; i < n; i++) {
                    double e = energy[i];
                    Thermal thermal = solve(gas, e / 2, trial -> (trial.energy() - e) / trial.heatCapacity());
                    states.p[i] = states.rho[i] * thermal.theta();
                    states.enthalpy[i] = states.rho[i] * thermal.enthalpy();
                    states.index[i] = 1 + 1 / thermal.heatCapacity();
                }
            }
        };
        injector.cells = new CellKernels() {
            @Override
            public void newtonStep(Unknowns unknowns, boolean last, int n) {
                for (int i = 0; i < n; i++) {
                    double q = unknowns.q[i];
                    double sSquared = unknowns.sSquared[i];
                    Thermal thermal = solve(gas, unknowns.theta[i], trial -> recoveryStep(trial, q, sSquared));
                    unknowns.theta[i] = thermal.theta();
                    unknowns.enthalpy[i] = thermal.enthalpy();
                    unknowns.heatCapacity[i] = thermal.heatCapacity();
                    unknowns.margin[i] = 1;
                }
            }
        };
    }

    private static double recoveryStep(Thermal trial, double q, double sSquared) {
        double drag = trial.theta() * sSquared / (trial.enthalpy() * trial.enthalpy() + sSquared);
        double residual = trial.energy() * (2 + trial.energy()) - trial.theta() * drag - q;
        return residual / (2 * (1 + trial.energy()) * trial.heatCapacity() - drag);
    }

    private static Thermal solve(Gas gas, double guess, ToDoubleFunction<Thermal> step) {
        Thermal thermal = gas.at(guess);
        for (int iteration = 0; iteration < ITERATIONS; iteration++) {
            double change = step.applyAsDouble(thermal);
            if (!(Math.abs(change) > 1e-14 * thermal.theta())) {
                return thermal;
            }
            thermal = gas.at(thermal.theta() - change);
        }
        throw new IllegalStateException("the planted gas did not converge from theta = " + guess);
    }
}
