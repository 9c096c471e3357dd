package dev.synge.solver.internal.kernel;

import static dev.synge.solver.internal.kernel.Jvm.fma;

import dev.synge.solver.flux.ConservedRow;
import dev.synge.solver.flux.PrimitiveRow;

/**
 * The update of cells and the conversions between their variables. With S = |m| / D and Q = (E^2 - m^2 - D^2) / D^2,
 * the temperature is the one root of e (2 + e) - theta^2 S^2 / (h^2 + S^2) = Q, which exists exactly when Q is positive.
 */
public class CellKernels {
    /** Keeps theta below 4e23, and so within the range of the gas fits. */
    protected static final double LARGEST_Q = 1e48;

    /** A Newton step this small, relative to theta, leaves an error near its square. */
    public static final double CONVERGED = 1e-7;

    /** The unknowns of the recovery. */
    public static final class Unknowns {
        public final double[] q;
        public final double[] sSquared;
        public final double[] inverseMass;
        public final double[] theta;
        public final double[] energyByTheta;
        public final double[] enthalpy;
        public final double[] heatCapacity;
        /** Positive where the iteration has converged. */
        public final double[] margin;

        public Unknowns(int capacity) {
            q = KernelSet.scratch(capacity);
            sSquared = KernelSet.scratch(capacity);
            inverseMass = KernelSet.scratch(capacity);
            theta = KernelSet.scratch(capacity);
            energyByTheta = KernelSet.scratch(capacity);
            enthalpy = KernelSet.scratch(capacity);
            heatCapacity = KernelSet.scratch(capacity);
            margin = KernelSet.scratch(capacity);
        }
    }

    /** One component of (4.4). The y-fluxes begin one cell earlier than the row. */
    public void update(
            double[] old,
            int at,
            double[] xFlux,
            double xRatio,
            double[] below,
            double[] above,
            double yRatio,
            double[] out,
            int n) {
        for (int i = 0; i < n; i++) {
            out[i] = old[at + i] - ((xFlux[i + 1] - xFlux[i]) * xRatio + (above[i + 1] - below[i + 1]) * yRatio);
        }
    }

    public void average(double[] a, double[] b, int at, double[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = 0.5 * (a[at + i] + b[i]);
        }
    }

    /** The margin is positive where D > 0 and E > sqrt(D^2 + m^2), computed as {@link #guess} does. */
    public void admissibility(ConservedRow cells, int at, double[] margin, int n) {
        for (int i = 0; i < n; i++) {
            double mass = cells.mass[at + i];
            double normal = cells.normal[at + i];
            double tangent = cells.tangent[at + i];
            double energy = cells.energy[at + i];
            double heat = (energy - mass) * (energy + mass) - (normal * normal + tangent * tangent);
            margin[i] = mass > 0.0 && energy > 0.0 && heat < mass * mass * LARGEST_Q ? heat : 0.0;
        }
    }

    /** Reads the cells from {@code at} on; writes Q, S^2 and 1 / D, for a gas that makes its own guess. */
    public void invariants(ConservedRow cells, int at, Unknowns out, int n) {
        for (int i = 0; i < n; i++) {
            double mass = cells.mass[at + i];
            double energy = cells.energy[at + i];
            double inverseMass = 1.0 / mass;
            double momentumSquared =
                    cells.normal[at + i] * cells.normal[at + i] + cells.tangent[at + i] * cells.tangent[at + i];
            out.q[i] = ((energy - mass) * (energy + mass) - momentumSquared) * inverseMass * inverseMass;
            out.sSquared[i] = momentumSquared * inverseMass * inverseMass;
            out.inverseMass[i] = inverseMass;
        }
    }

    /** theta to 1%, from e (2 + e) = 3 theta + b theta^2, where b rises from 6 to 9, and h^2 = 1 + 1.85 Q. */
    public void guess(ConservedRow cells, int at, Unknowns out, int n) {
        for (int i = 0; i < n; i++) {
            double mass = cells.mass[at + i];
            double normal = cells.normal[at + i];
            double tangent = cells.tangent[at + i];
            double energy = cells.energy[at + i];
            double inverseMass = 1.0 / mass;
            double momentumSquared = normal * normal + tangent * tangent;
            double q = ((energy - mass) * (energy + mass) - momentumSquared) * inverseMass * inverseMass;
            double sSquared = momentumSquared * inverseMass * inverseMass;
            double inertia = fma(q, 1.85, 1.0) + sSquared;
            double qPlusKnee = q + 16.0;
            double b = 6.0 + (3.0 * q * inertia - sSquared * qPlusKnee) / (qPlusKnee * inertia);
            out.q[i] = q;
            out.sSquared[i] = sSquared;
            out.inverseMass[i] = inverseMass;
            out.theta[i] = q / (1.5 + Math.sqrt(fma(b, q, 2.25)));
        }
    }

    /** One Newton step, given the fit {@code ENERGY_FIT} at theta. */
    public void newtonStep(Unknowns unknowns, boolean last, int n) {
        for (int i = 0; i < n; i++) {
            double theta = unknowns.theta[i];
            double sSquared = unknowns.sSquared[i];
            double e = theta * unknowns.energyByTheta[i];
            double heatCapacity = unknowns.heatCapacity[i];
            double h = e + theta + 1.0;
            double inertia = fma(h, h, sSquared);
            double thetaSSquared = theta * sSquared;
            double residual = (e * (e + 2.0) - unknowns.q[i]) * inertia - theta * thetaSSquared;
            double rise = fma(e, heatCapacity, heatCapacity) * inertia - thetaSSquared;
            double slope = fma(rise, inertia, thetaSSquared * theta * fma(h, heatCapacity, h));
            double step = -0.5 * residual * inertia / slope;
            unknowns.theta[i] = theta + step;
            if (last) {
                unknowns.enthalpy[i] = fma(heatCapacity + 1.0, step, h);

                unknowns.margin[i] = theta * CONVERGED - Math.abs(step);
            }
        }
    }

    public void primitives(ConservedRow cells, int at, Unknowns unknowns, PrimitiveRow out, int n) {
        for (int i = 0; i < n; i++) {
            double h = unknowns.enthalpy[i];
            double heatCapacity = unknowns.heatCapacity[i];
            double inverse = 1.0 / (h * heatCapacity);
            double scale = unknowns.inverseMass[i] * (inverse * heatCapacity);
            double un = cells.normal[at + i] * scale;
            double ut = cells.tangent[at + i] * scale;
            double rho = cells.mass[at + i] / Math.sqrt(un * un + ut * ut + 1.0);
            out.rho[at + i] = rho;
            out.normal[at + i] = un;
            out.tangent[at + i] = ut;
            out.p[at + i] = rho * unknowns.theta[i];
            out.enthalpy[at + i] = rho * h;
            out.index[at + i] = fma(inverse, h, 1.0);
        }
    }

    public void temperature(PrimitiveRow states, double[] theta, int n) {
        for (int i = 0; i < n; i++) {
            theta[i] = states.p[i] / states.rho[i];
        }
    }

    /** Completes the states from theta and the fit {@code ENERGY_FIT} at theta. */
    public void thermodynamics(Unknowns gas, PrimitiveRow states, int n) {
        for (int i = 0; i < n; i++) {
            states.enthalpy[i] = fma(states.p[i], gas.energyByTheta[i] + 1.0, states.rho[i]);
            states.index[i] = 1.0 + 1.0 / gas.heatCapacity[i];
        }
    }

    public void densities(PrimitiveRow states, ConservedRow out, int n) {
        for (int i = 0; i < n; i++) {
            double un = states.normal[i];
            double ut = states.tangent[i];
            double lorentz = Math.sqrt(un * un + ut * ut + 1.0);
            double inertia = states.enthalpy[i] * lorentz;
            out.mass[i] = states.rho[i] * lorentz;
            out.normal[i] = inertia * un;
            out.tangent[i] = inertia * ut;
            out.energy[i] = inertia * lorentz - states.p[i];
        }
    }

    /** The flow's speed along the normal, and the fastest characteristic speed (Section 3). */
    public void speeds(PrimitiveRow states, ConservedRow densities, int at, double[] flow, double[] fastest, int n) {
        for (int i = 0; i < n; i++) {
            double p = states.p[at + i];
            double ut = states.tangent[at + i];
            double enthalpy = states.enthalpy[at + i];
            double gammaP = states.index[at + i] * p;
            double root = Math.sqrt(gammaP * fma(ut * ut, enthalpy - gammaP, enthalpy));
            double speed = Math.abs(densities.normal[at + i]) / (densities.energy[at + i] + p);
            flow[i] = speed;
            fastest[i] = fma(speed, root, gammaP) / fma(speed, gammaP, root);
        }
    }

    /**
     * Cells crossed in unit time. The paper's (4.3) has the straight term alone. Without the diagonal one fast flows are
     * unstable, and without the acoustic one a checkerboard grows in slow gas, where sound leaves a cell both ways at once.
     */
    public void crossingRate(
            double[] xFlow,
            double[] xFastest,
            double xCells,
            double[] yFlow,
            double[] yFastest,
            double yCells,
            double[] out,
            int n) {
        for (int i = 0; i < n; i++) {
            double x = xFastest[i] * xCells;
            double y = yFastest[i] * yCells;
            double diagonal = xFlow[i] * xCells + yFlow[i] * yCells;
            double straight = x > y ? x : y;
            double acoustic = fma(diagonal, -0.4, x + y) * (1 / 1.8);
            double oblique = diagonal > acoustic ? diagonal : acoustic;
            out[i] = oblique > straight ? oblique : straight;
        }
    }
}
