package dev.synge.solver.internal.kernel;

import static dev.synge.solver.internal.kernel.Jvm.fma;

import dev.synge.solver.flux.ConservedRow;
import dev.synge.solver.flux.PrimitiveRow;

/**
 * The quadrature of the full BGK flux. In a distribution's rest frame, E = m cosh y and qn = m sinh y, with the
 * transverse mass m, turn the half space into a range of y and the measure into dy m dm dphi. Lanes are faces, so each
 * face's sum runs over its nodes in the same order in both twins.
 */
public class NodeKernels {
    /**
     * Reads the states, the theta of {@code out}, and the fits {@code ENERGY_FIT} and {@code CROSSING} at theta; writes
     * the other arrays of {@code out}, but not its linear forms.
     */
    public void frame(PrimitiveRow states, double[] energyFit, double[] crossing, Distribution out, int n) {
        for (int i = 0; i < n; i++) {
            double theta = out.theta[i];
            double zeta = 1.0 / theta;
            double un = states.normal[i];
            double w = Math.sqrt(fma(un, un, 1.0));
            double sinh = states.tangent[i] / w;
            out.zeta[i] = zeta;
            out.un[i] = un;
            out.w[i] = w;
            out.sinh[i] = sinh;
            out.cosh[i] = Math.sqrt(fma(sinh, sinh, 1.0));
            out.energy[i] = theta * fma(theta, energyFit[i], 1.5);
            out.norm[i] = states.rho[i] * Math.sqrt(zeta * crossing[i]);
        }
    }

    /** Reads the frames of both distributions, which may be one; writes the gas's form U0.p. */
    public void seenEnergy(Distribution equilibrium, Distribution gas, int n) {
        for (int i = 0; i < n; i++) {
            double sinh = gas.sinh[i];
            double cosh = gas.cosh[i];
            double w = equilibrium.w[i];
            double un = equilibrium.un[i];
            double boosted = w * (equilibrium.cosh[i] * cosh - equilibrium.sinh[i] * sinh);
            double lorentz = boosted * gas.w[i] - un * gas.un[i];
            gas.seenEnergy.constant[i] = lorentz;
            gas.seenEnergy.kinetic[i] = lorentz;
            gas.seenEnergy.normal[i] = boosted * gas.un[i] - un * gas.w[i];
            gas.seenEnergy.tangent[i] = w * (equilibrium.cosh[i] * sinh - equilibrium.sinh[i] * cosh);
        }
    }

    /**
     * Reads complete states, their densities, linearisation and frame, and a change dW; writes {@code out}. Solves M0 a
     * = sign dW (Section 4.1) in closed form: a is the change of ln g that goes with the change of W. For dW = A Wx + B
     * Wy = M1 a + M2 b and the sign -1 that is (4.10).
     */
    public void logDerivative(
            PrimitiveRow states,
            ConservedRow densities,
            FluxKernels.Linearised at,
            Distribution gas,
            ConservedRow change,
            double sign,
            Distribution.LinearForm out,
            int n) {
        for (int i = 0; i < n; i++) {
            double vn = at.vn[i];
            double vt = at.vt[i];
            double mass = change.mass[i];
            double energy = change.energy[i];
            double work = at.byMomentum[i] * fma(vn, change.normal[i], vt * change.tangent[i]);
            double dp = fma(at.byMass[i], mass, at.byEnergy[i] * energy) - work;
            double dvn = (change.normal[i] - vn * (energy + dp)) * at.inverseEPlusP[i];
            double dvt = (change.tangent[i] - vt * (energy + dp)) * at.inverseEPlusP[i];
            double cosh = gas.cosh[i];
            double lorentz = gas.w[i] * cosh;
            double dLogLorentz = lorentz * lorentz * fma(vn, dvn, vt * dvt);
            double dLogRho = mass / densities.mass[i] - dLogLorentz;
            double zeta = sign * gas.zeta[i];
            double zetaDLogTheta = zeta * (dp / states.p[i] - dLogRho);
            out.constant[i] = sign * dLogRho - zetaDLogTheta * gas.energy[i];
            out.kinetic[i] = zetaDLogTheta;
            out.normal[i] = zeta * cosh * fma(vn, dLogLorentz, dvn);
            out.tangent[i] = zeta * cosh * lorentz * dvt;
        }
    }

    /**
     * Reads the gas's frame; writes the node's middle and halfWidth: the particles that move in the direction {@code
     * sign}, up to the kinetic energy {@code cut} theta.
     */
    public void halfSpace(Distribution gas, double sign, double cut, Node node, int n) {
        for (int i = 0; i < n; i++) {
            double reach = gas.theta[i] * cut;
            double upper = Math.sqrt(reach / (reach + 2.0));
            double edge = -sign * gas.un[i] / (gas.w[i] + 1.0);
            double within = edge < upper ? edge : upper;
            double lower = within > -upper ? within : -upper;
            node.middle[i] = 0.5 * sign * (upper + lower);
            node.halfWidth[i] = 0.5 * (upper - lower);
        }
    }

    /**
     * A Legendre node in t = tanh(y / 2), in which a hot gas is as smooth as a cold one. Reads the gas's frame and the
     * node's range; writes its coshMinusOne, sinh, massScale, rapidityWeight, and the exponent in rapidityDecay.
     */
    public void rapidity(Distribution gas, double position, double weight, Node node, int n) {
        for (int i = 0; i < n; i++) {
            double halfWidth = node.halfWidth[i];
            double t = fma(halfWidth, position, node.middle[i]);
            double squared = t * t;
            double twice = 2.0 / ((1.0 - t) * (1.0 + t) * (1.0 + squared));
            double stretch = fma(twice, squared, twice);
            double inverseCosh = 0.5 * twice * (1.0 - squared) * (1.0 - squared);
            node.coshMinusOne[i] = stretch * squared;
            node.sinh[i] = stretch * t;
            node.massScale[i] = gas.theta[i] * inverseCosh;
            node.rapidityWeight[i] = weight * halfWidth * gas.norm[i] * stretch * inverseCosh;
            node.rapidityDecay[i] = stretch * squared * gas.zeta[i];
        }
    }

    /**
     * A Laguerre node in (m - 1) cosh y / theta. Reads what {@link #rapidity} wrote, with the exponent turned into its
     * decay; writes the node's kinetic, normal, transverse, q0, p1 and weight.
     */
    public void mass(Distribution gas, double position, double weight, Node node, int n) {
        for (int i = 0; i < n; i++) {
            double massMinusOne = node.massScale[i] * position;
            double mass = massMinusOne + 1.0;
            double kinetic = fma(gas.theta[i], position, node.coshMinusOne[i]);
            double normal = mass * node.sinh[i];
            double energy = kinetic + 1.0;
            node.kinetic[i] = kinetic;
            node.normal[i] = normal;
            node.transverse[i] = Math.sqrt(fma(massMinusOne, mass, massMinusOne));
            node.q0[i] = fma(gas.w[i], energy, gas.un[i] * normal);
            node.p1[i] = fma(gas.un[i], energy, gas.w[i] * normal);
            node.weight[i] = weight * mass * node.rapidityWeight[i] * node.rapidityDecay[i];
        }
    }

    /** Reads the node's kinetic and normal; writes the form's value at qt = 0. */
    public void evaluate(Distribution.LinearForm form, Node node, double[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = fma(form.kinetic[i], node.kinetic[i], fma(form.normal[i], node.normal[i], form.constant[i]));
        }
    }

    /**
     * Reads tau / dt, the gas, and the node with its seenEnergy; writes the node's collisions in one step at the angle
     * phi, their inverse, and inverseP0.
     */
    public void collisions(Distribution gas, double cosPhi, double[] ratio, Node node, int n) {
        for (int i = 0; i < n; i++) {
            double qt = node.transverse[i] * cosPhi;
            double p0 = fma(gas.cosh[i], node.q0[i], gas.sinh[i] * qt);
            double seen = fma(gas.seenEnergy.tangent[i], qt, node.seenEnergy[i]);
            double mean = ratio[i] * p0;
            double inverse = 1.0 / (mean * seen);
            node.collisions[i] = seen * inverse * seen;
            node.inverseCollisions[i] = mean * inverse * mean;
            node.inverseP0[i] = ratio[i] * seen * inverse;
        }
    }

    /**
     * Reads the gas, tau / dt and the whole node; adds to {@code sum} the step's mean of (4.12), less the part that has
     * closed moments: the sBGK distribution with the weight {@code reference}. {@code side} is 1 for a side's
     * distribution, which decays, and -1 for the equilibrium.
     */
    public void addRemainder(
            Distribution gas,
            double cosPhi,
            double[] ratio,
            double[] reference,
            double dt,
            double side,
            Node node,
            ConservedRow sum,
            int n) {
        for (int i = 0; i < n; i++) {
            double qt = node.transverse[i] * cosPhi;
            double q0 = node.q0[i];
            double p1 = node.p1[i];
            double p0 = fma(gas.cosh[i], q0, gas.sinh[i] * qt);
            double p2 = fma(gas.sinh[i], q0, gas.cosh[i] * qt);
            double across = fma(gas.across.tangent[i], qt, node.across[i]);
            double drift = fma(across, p1, fma(gas.along.tangent[i], qt, node.along[i]) * p2);
            double change = fma(fma(gas.inTime.tangent[i], qt, node.inTime[i]), p0, drift);
            double decay = node.decay[i];
            double inverse = node.inverseCollisions[i];
            double omega = (1.0 - decay) * inverse;
            double delay = (omega - decay) * inverse * dt;
            double free = omega - reference[i] - drift * node.inverseP0[i] * delay;
            double viscous = fma(omega, side, 0.5 - 0.5 * side) * ratio[i] * dt * change / (node.kinetic[i] + 1.0);
            double flow = (side * free - viscous) * node.weight[i] * p1;
            sum.mass[i] = sum.mass[i] + flow;
            sum.normal[i] = fma(flow, p1, sum.normal[i]);
            sum.tangent[i] = fma(flow, p2, sum.tangent[i]);
            sum.energy[i] = fma(flow, p0, sum.energy[i]);
        }
    }

    /**
     * Reads what {@link #mass} wrote; adds it to the rest-frame moments {@code sum}. That is the paper's triple integral, against
     * which the series is measured.
     */
    public void addMoments(double cosPhi, Node node, Moments sum, int n) {
        for (int i = 0; i < n; i++) {
            double weight = node.weight[i];
            double energy = node.kinetic[i] + 1.0;
            double normal = node.normal[i];
            double qt = node.transverse[i] * cosPhi;
            sum.n0[i] = fma(weight, energy, sum.n0[i]);
            sum.n1[i] = fma(weight, normal, sum.n1[i]);
            sum.t00[i] = fma(weight * energy, energy, sum.t00[i]);
            sum.t01[i] = fma(weight * energy, normal, sum.t01[i]);
            sum.t11[i] = fma(weight * normal, normal, sum.t11[i]);
            sum.t22[i] = fma(weight * qt, qt, sum.t22[i]);
        }
    }

    /**
     * Reads rho and D; stretches tau / dt in place by their ratio, the equilibrium's Lorentz factor, and writes its
     * inverse. That gives the decay of a particle at rest in the equilibrium.
     */
    public void dilate(PrimitiveRow states, ConservedRow densities, double[] ratio, double[] inverse, int n) {
        for (int i = 0; i < n; i++) {
            double stretched = ratio[i] * densities.mass[i] / states.rho[i];
            ratio[i] = stretched;
            inverse[i] = 1.0 / stretched;
        }
    }
}
