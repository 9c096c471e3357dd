package dev.synge.solver.internal.kernel;

import static dev.synge.solver.internal.kernel.Jvm.fma;

import dev.synge.solver.flux.ConservedRow;
import dev.synge.solver.flux.PrimitiveRow;

/**
 * The HLL and HLLC fluxes, after Mignone and Bodo (2005, MNRAS 364, 126). Across an outer wave of speed lambda,
 * R = lambda W - F is continuous, so both fluxes follow from the two sides' lambda and R. Both lambdas are clamped to
 * include 0, which makes a supersonic face upwind without a case of its own.
 */
public class HllKernels {
    /** One side of each face. */
    public static final class Side {
        /** The densities W, which {@link #jump} turns into R. */
        public final ConservedRow jump;
        /** The three-velocity across the face. */
        public final double[] vn;
        /** The speeds of the two sound waves. {@link #outerSpeeds} leaves lambda in the outer one. */
        public final double[] slowest;

        public final double[] fastest;

        public Side(int capacity) {
            jump = new ConservedRow(capacity);
            vn = KernelSet.scratch(capacity);
            slowest = KernelSet.scratch(capacity);
            fastest = KernelSet.scratch(capacity);
        }
    }

    /**
     * Reads the completed states and the side's W; writes its three speeds. A sound wave's is (vn +- c) / (1 +- vn c), with
     * c = gammaP / root as in {@link CellKernels#speeds}.
     */
    public void waveSpeeds(PrimitiveRow states, Side side, int n) {
        for (int i = 0; i < n; i++) {
            double p = states.p[i];
            double ut = states.tangent[i];
            double enthalpy = states.enthalpy[i];
            double gammaP = states.index[i] * p;
            double root = Math.sqrt(gammaP * fma(ut * ut, enthalpy - gammaP, enthalpy));
            double vn = side.jump.normal[i] / (side.jump.energy[i] + p);
            double with = fma(vn, gammaP, root);
            double against = fma(-vn, gammaP, root);
            double inverse = 1.0 / (with * against);
            side.vn[i] = vn;
            side.slowest[i] = fma(vn, root, -gammaP) * (with * inverse);
            side.fastest[i] = fma(vn, root, gammaP) * (against * inverse);
        }
    }

    /** Reads both sides' sound speeds; overwrites the left's slowest and the right's fastest with Davis's bounds. */
    public void outerSpeeds(Side left, Side right, int n) {
        for (int i = 0; i < n; i++) {
            double slowest = left.slowest[i] < right.slowest[i] ? left.slowest[i] : right.slowest[i];
            double fastest = left.fastest[i] > right.fastest[i] ? left.fastest[i] : right.fastest[i];
            left.slowest[i] = slowest < 0.0 ? slowest * FluxKernels.ROUND_UP : 0.0;
            right.fastest[i] = fastest > 0.0 ? fastest * FluxKernels.ROUND_UP : 0.0;
        }
    }

    /** Reads p, lambda and the side's vn; turns its W into R in place. As one factor, lambda - vn keeps its sign. */
    public void jump(double[] p, double[] lambda, Side side, int n) {
        ConservedRow row = side.jump;
        for (int i = 0; i < n; i++) {
            double vn = side.vn[i];
            double relative = lambda[i] - vn;
            row.mass[i] = row.mass[i] * relative;
            row.normal[i] = row.normal[i] * relative - p[i];
            row.tangent[i] = row.tangent[i] * relative;
            row.energy[i] = row.energy[i] * relative - p[i] * vn;
        }
    }

    /** Reads both sides' lambda and R; writes the flux of the one mean state between the outer waves. */
    public void hllFlux(Side left, Side right, ConservedRow out, int n) {
        for (int i = 0; i < n; i++) {
            double inverse = 1.0 / (right.fastest[i] - left.slowest[i]);
            double ofRight = left.slowest[i] * inverse;
            double ofLeft = right.fastest[i] * inverse;
            out.mass[i] = ofRight * right.jump.mass[i] - ofLeft * left.jump.mass[i];
            out.normal[i] = ofRight * right.jump.normal[i] - ofLeft * left.jump.normal[i];
            out.tangent[i] = ofRight * right.jump.tangent[i] - ofLeft * left.jump.tangent[i];
            out.energy[i] = ofRight * right.jump.energy[i] - ofLeft * left.jump.energy[i];
        }
    }

    /**
     * Reads both sides' lambda and R; writes the contact's speed s, the smaller root of F_E s^2 - (E + F_m) s + m = 0 in
     * the HLL state and flux. Their common denominator cancels. Rounding can make the discriminant negative when s nears 1.
     */
    public void contactSpeed(Side left, Side right, double[] out, int n) {
        for (int i = 0; i < n; i++) {
            double slowest = left.slowest[i];
            double fastest = right.fastest[i];
            double leftEnergy = left.jump.energy[i];
            double rightEnergy = right.jump.energy[i];
            double leftNormal = left.jump.normal[i];
            double rightNormal = right.jump.normal[i];
            double energyFlux = slowest * rightEnergy - fastest * leftEnergy;
            double half = 0.5 * ((rightEnergy - leftEnergy) + (slowest * rightNormal - fastest * leftNormal));
            double momentum = rightNormal - leftNormal;
            double discriminant = half * half - energyFlux * momentum;
            out[i] = momentum / (half + Math.sqrt(discriminant > 0.0 ? discriminant : 0.0));
        }
    }

    /**
     * Reads both sides' lambda and R, and the contact's speed; writes the flux of the state between the contact and the
     * outer wave upwind of it. A supersonic face takes s = 0 and the fraction -1, which gives -R = F.
     */
    public void hllcFlux(Side left, Side right, double[] contact, ConservedRow out, int n) {
        for (int i = 0; i < n; i++) {
            double slowest = left.slowest[i];
            double fastest = right.fastest[i];
            boolean subsonic = slowest * fastest < 0.0;
            double s = subsonic ? contact[i] : 0.0;
            boolean fromLeft = (subsonic ? s : fastest) > 0.0;
            ConservedRow upwind = fromLeft ? left.jump : right.jump;
            double lambda = fromLeft ? slowest : fastest;
            double energy = upwind.energy[i];
            double pressure = (energy * s - upwind.normal[i]) / (1.0 - lambda * s);
            double share = subsonic ? s / (lambda - s) : -1.0;
            double energyFlux = fma(lambda, pressure, energy) * share;
            out.mass[i] = upwind.mass[i] * share;
            out.normal[i] = fma(energyFlux, s, pressure);
            out.tangent[i] = upwind.tangent[i] * share;
            out.energy[i] = energyFlux;
        }
    }
}
