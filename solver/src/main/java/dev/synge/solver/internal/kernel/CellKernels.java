package dev.synge.solver.internal.kernel;

import static dev.synge.solver.internal.kernel.Jvm.fma;

import dev.synge.solver.flux.ConservedRow;
import dev.synge.solver.flux.PrimitiveRow;

/**
 * The update of cells and the conversions between their variables. With S = |m| / D and Q = (E^2 - m^2 - D^2) / D^2,
 * the temperature is the one root of e (2 + e) - theta^2 S^2 / (h^2 + S^2) = Q, which exists exactly when Q is positive.
 */
public class CellKernels {
    /** Keeps e below 1e24, and so theta within the range of the Synge gas's fits. */
    protected static final double LARGEST_Q = 1e48;

    /** A Newton step this small, relative to theta, leaves an error near its square. */
    public static final double CONVERGED = 1e-7;

    /** The unknowns of the recovery. */
    public static final class Unknowns {
        public final double[] q;
        public final double[] sSquared;
        public final double[] inverseMass;
        public final double[] theta;
        /** e / theta and de/dtheta, which the gas gives at theta. */
        public final double[] energyByTheta;

        public final double[] heatCapacity;

        /** The specific enthalpy h. */
        public final double[] enthalpy;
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

    /**
     * One component of (4.4). Reads {@code old} from {@code at} on, entries 0 to n of the x-fluxes, and entries 1 to n
     * of the y-fluxes, which begin one cell before the row; writes {@code out}, which must be none of them.
     */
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

    /** Reads {@code a} from {@code at} on, and {@code b} from 0; writes their mean to {@code out}. */
    public void average(double[] a, double[] b, int at, double[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = 0.5 * (a[at + i] + b[i]);
        }
    }

    /**
     * Reads the cells from {@code at} on; writes a margin that is positive where D > 0 and E > sqrt(D^2 + m^2). It
     * rounds as the recovery's Q does, so every gas finds a state for whatever passes.
     */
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

    /**
     * Reads the cells from {@code at} on; writes Q, S^2, 1 / D, and theta to 1% for the Synge gas. It solves 3 theta +
     * b theta^2 = Q. That gas has e (2 + e) = 3 theta + 6 theta^2 when cold and 9 theta^2 when hot, and b moves between
     * them as Q / (Q + 16), less v^2 = S^2 / (h^2 + S^2). (h^2 - 1) / Q lies between 5/3 and 2, and is taken as 1.85.
     * Both numbers are fitted, and decide only how many Newton steps are needed.
     */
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

    /**
     * One Newton step. Reads Q, S^2, theta, and the gas's e / theta and heat capacity at that theta; overwrites theta.
     * The last step also writes the enthalpy and the margin.
     */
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

    /**
     * Reads the cells from {@code at} on, and the solved unknowns from 0; writes complete states from {@code at} on.
     */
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

    /** Reads rho and p; writes theta. */
    public void temperature(PrimitiveRow states, double[] theta, int n) {
        for (int i = 0; i < n; i++) {
            theta[i] = states.p[i] / states.rho[i];
        }
    }

    /** Reads rho, p, and the gas's e / theta and heat capacity; writes the states' enthalpy and index. */
    public void thermodynamics(Unknowns gas, PrimitiveRow states, int n) {
        for (int i = 0; i < n; i++) {
            states.enthalpy[i] = fma(states.p[i], gas.energyByTheta[i] + 1.0, states.rho[i]);
            states.index[i] = 1.0 + 1.0 / gas.heatCapacity[i];
        }
    }

    /** Reads complete states; writes their conserved densities. */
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

    /**
     * Reads complete states and their densities from {@code at} on; writes the flow's speed along the normal, and the
     * fastest characteristic speed (Section 3). That is (|vn| + c) / (1 + |vn| c), where c = gammaP / root is the speed
     * of sound as the tangential motion slows it.
     */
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
     * Reads both directions' speeds; writes the cells crossed in unit time, given the cells in unit length. The paper's
     * (4.3) has the straight term alone. Without the diagonal one fast flows are unstable, and without the acoustic one
     * a checkerboard grows in slow gas, where sound leaves a cell both ways at once. The acoustic constants are chosen,
     * not derived. On square cells 1.8 shortens the step in gas at rest by a tenth, which is enough for that mode to
     * decay. 0.4 ends the term's effect once a diagonal flow has a quarter of the fastest speed, so the paper's Table 2
     * is unchanged.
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
