package dev.synge.solver.internal.kernel;

import static dev.synge.solver.internal.kernel.Jvm.fma;

import dev.synge.solver.flux.ConservedRow;
import dev.synge.solver.flux.Faces;
import dev.synge.solver.flux.PrimitiveRow;

/**
 * The fluxes built on the Euler flux F = vn W + (0, p, 0, p vn). Its Jacobian acts on a change of W as
 * dF = vn dW + W dvn + (0, dp, 0, .), with dp and dvn linear in dW, and stays well conditioned at any Lorentz factor.
 */
public class FluxKernels {
    /** A signal speed rounded down to the flow speed would cost the LLF flux its admissibility. */
    public static final double ROUND_UP = 1 + 0x1p-50;

    /** For each state: the velocity, 1 / (E + p), and dp = byMass dD + byEnergy dE - byMomentum v.dm. */
    public static final class Linearised {
        public final double[] vn;
        public final double[] vt;
        public final double[] inverseEPlusP;
        public final double[] byMass;
        public final double[] byEnergy;
        public final double[] byMomentum;

        public Linearised(int capacity) {
            vn = KernelSet.scratch(capacity);
            vt = KernelSet.scratch(capacity);
            inverseEPlusP = KernelSet.scratch(capacity);
            byMass = KernelSet.scratch(capacity);
            byEnergy = KernelSet.scratch(capacity);
            byMomentum = KernelSet.scratch(capacity);
        }
    }

    /** Reads complete states and their densities; writes all of {@code out}. */
    public void linearise(PrimitiveRow states, ConservedRow densities, Linearised out, int n) {
        for (int i = 0; i < n; i++) {
            double p = states.p[i];
            double enthalpy = states.enthalpy[i];
            double index = states.index[i];
            double mass = densities.mass[i];
            double inverseEPlusP = 1.0 / (densities.energy[i] + p);
            double vn = densities.normal[i] * inverseEPlusP;
            double vt = densities.tangent[i] * inverseEPlusP;
            double gammaP = index * p;
            double gammaMinusOneRhoH = (index - 1.0) * enthalpy;
            double moving = gammaP * fma(vn, vn, vt * vt);
            double inverse = 1.0 / ((enthalpy - moving) * mass);
            double scale = inverse * mass;
            out.vn[i] = vn;
            out.vt[i] = vt;
            out.inverseEPlusP[i] = inverseEPlusP;
            out.byMass[i] = (gammaP - gammaMinusOneRhoH) * inverse * enthalpy;
            out.byEnergy[i] = (gammaMinusOneRhoH + moving) * scale;
            out.byMomentum[i] = (gammaMinusOneRhoH + gammaP) * scale;
        }
    }

    /**
     * Reads the densities, their linearisation and both slopes; writes A dWn + B dWt, which is minus the time
     * derivative of W by the Euler equations.
     */
    public void divergence(
            ConservedRow densities,
            Linearised at,
            ConservedRow normalSlope,
            ConservedRow tangentialSlope,
            ConservedRow out,
            int n) {
        for (int i = 0; i < n; i++) {
            double vn = at.vn[i];
            double vt = at.vt[i];
            double byMass = at.byMass[i];
            double byEnergy = at.byEnergy[i];
            double byMomentum = at.byMomentum[i];
            double massN = normalSlope.mass[i];
            double normalN = normalSlope.normal[i];
            double tangentN = normalSlope.tangent[i];
            double energyN = normalSlope.energy[i];
            double massT = tangentialSlope.mass[i];
            double normalT = tangentialSlope.normal[i];
            double tangentT = tangentialSlope.tangent[i];
            double energyT = tangentialSlope.energy[i];
            double pN = fma(byMass, massN, byEnergy * energyN) - byMomentum * fma(vn, normalN, vt * tangentN);
            double pT = fma(byMass, massT, byEnergy * energyT) - byMomentum * fma(vn, normalT, vt * tangentT);
            double outflow = normalN + tangentT;
            double expansion = (outflow - fma(vn, energyN + pN, vt * (energyT + pT))) * at.inverseEPlusP[i];
            out.mass[i] = fma(densities.mass[i], expansion, fma(vn, massN, vt * massT));
            out.normal[i] = fma(densities.normal[i], expansion, fma(vn, normalN, fma(vt, normalT, pN)));
            out.tangent[i] = fma(densities.tangent[i], expansion, fma(vn, tangentN, fma(vt, tangentT, pT)));
            out.energy[i] = outflow;
        }
    }

    /** Reads both sides' pressures and the faces' dt and taus; writes tau / dt (Section 4.3) and its inverse. */
    public void collisionTime(Faces faces, double[] ratio, double[] inverse, int n) {
        double base = faces.baseTau / faces.dt;
        double jump = faces.jumpTau / faces.dt;
        for (int i = 0; i < n; i++) {
            double left = faces.left.p[i];
            double right = faces.right.p[i];
            double value = fma(Math.abs(left - right) / (left + right), jump, base);
            ratio[i] = value;
            inverse[i] = 1.0 / value;
        }
    }

    /**
     * Reads the faces' middle densities, middle pressure and equilibrium, and vn, tau / dt and exp(-dt / tau). Where
     * there is an equilibrium, turns their free-streaming flux into (1 - omega) F(W0) + omega F_KFVS in place.
     */
    public void relax(Faces faces, double[] vn, double[] ratio, double[] decay, int n) {
        ConservedRow middle = faces.middle;
        ConservedRow flux = faces.flux;
        for (int i = 0; i < n; i++) {
            double omega = ratio[i] * (1.0 - decay[i]);
            double v = vn[i];
            double momentum = middle.normal[i];
            double mass = middle.mass[i] * v;
            double normal = fma(momentum, v, faces.middleState.p[i]);
            double tangent = middle.tangent[i] * v;
            double freeMass = flux.mass[i];
            double freeNormal = flux.normal[i];
            double freeTangent = flux.tangent[i];
            double freeEnergy = flux.energy[i];
            boolean collides = faces.equilibrium[i] > 0.0;
            flux.mass[i] = collides ? fma(omega, freeMass - mass, mass) : freeMass;
            flux.normal[i] = collides ? fma(omega, freeNormal - normal, normal) : freeNormal;
            flux.tangent[i] = collides ? fma(omega, freeTangent - tangent, tangent) : freeTangent;
            flux.energy[i] = collides ? fma(omega, freeEnergy - momentum, momentum) : freeEnergy;
        }
    }

    /**
     * Reads the faces' middle densities, their linearisation and the divergence. Where there is an equilibrium, adds
     * (dt / 2) F_t = -(dt / 2) A divergence to the faces' flux.
     */
    public void evolve(Faces faces, Linearised at, ConservedRow divergence, int n) {
        ConservedRow middle = faces.middle;
        ConservedRow flux = faces.flux;
        double factor = -0.5 * faces.dt;
        for (int i = 0; i < n; i++) {
            double vn = at.vn[i];
            double mass = divergence.mass[i];
            double normal = divergence.normal[i];
            double tangent = divergence.tangent[i];
            double energy = divergence.energy[i];
            double work = at.byMomentum[i] * fma(vn, normal, at.vt[i] * tangent);
            double dp = fma(at.byMass[i], mass, at.byEnergy[i] * energy) - work;
            double dv = (normal - vn * (energy + dp)) * at.inverseEPlusP[i];
            double massFlux = flux.mass[i];
            double normalFlux = flux.normal[i];
            double tangentFlux = flux.tangent[i];
            double energyFlux = flux.energy[i];
            double massChange = fma(middle.mass[i], dv, vn * mass);
            double normalChange = fma(middle.normal[i], dv, fma(vn, normal, dp));
            double tangentChange = fma(middle.tangent[i], dv, vn * tangent);
            boolean collides = faces.equilibrium[i] > 0.0;
            flux.mass[i] = collides ? fma(massChange, factor, massFlux) : massFlux;
            flux.normal[i] = collides ? fma(normalChange, factor, normalFlux) : normalFlux;
            flux.tangent[i] = collides ? fma(tangentChange, factor, tangentFlux) : tangentFlux;
            flux.energy[i] = collides ? fma(normal, factor, energyFlux) : energyFlux;
        }
    }

    /** Reads both sides' fastest speeds; writes the larger, rounded up. */
    public void signalSpeed(double[] left, double[] right, double[] out, int n) {
        for (int i = 0; i < n; i++) {
            double a = left[i];
            double b = right[i];
            out[i] = (a > b ? a : b) * ROUND_UP;
        }
    }

    /**
     * Reads p and the densities from {@code at} on, and alpha and {@code base} from 0; writes base + (F + sign alpha W)
     * / 2, one side's part of the local Lax-Friedrichs flux. Taking vn + sign alpha as one factor keeps each part
     * admissible when the two nearly cancel.
     */
    public void addLaxFriedrichs(
            PrimitiveRow states,
            ConservedRow densities,
            int at,
            double[] alpha,
            double sign,
            ConservedRow base,
            ConservedRow out,
            int n) {
        for (int i = 0; i < n; i++) {
            double p = states.p[at + i];
            double normal = densities.normal[at + i];
            double energy = densities.energy[at + i];
            double vn = normal / (energy + p);
            double speed = 0.5 * fma(alpha[i], sign, vn);
            double halfP = 0.5 * p;
            out.mass[i] = base.mass[i] + speed * densities.mass[at + i];
            out.normal[i] = base.normal[i] + fma(speed, normal, halfP);
            out.tangent[i] = base.tangent[i] + speed * densities.tangent[at + i];
            out.energy[i] = base.energy[i] + fma(speed, energy, halfP * vn);
        }
    }
}
