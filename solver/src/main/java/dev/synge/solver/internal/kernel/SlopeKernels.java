package dev.synge.solver.internal.kernel;

import static dev.synge.solver.internal.kernel.Jvm.fma;

import dev.synge.solver.flux.ConservedRow;
import dev.synge.solver.flux.PrimitiveRow;

/**
 * Reconstruction in characteristic variables, as in the paper, with the eigenvectors taken in rho, un, ut and p. A change
 * of state splits into two sound waves, with amplitudes admittance dp +- (dun - shear dut), an entropy wave,
 * drho - compression dp, and a shear wave, dut + utByRhoH dp. The last two vanish in a sound wave, which keeps the entropy
 * and h ut.
 */
public class SlopeKernels {
    /** A strong shock has a larger ratio of pressures across a cell. A shear layer, where un jumps too, has none. */
    protected static final double STRONG_PRESSURE_RATIO = 10;

    /**
     * A strong shock has a larger 4 sinh^2(y / 2), for the drop y in rapidity: a relative Lorentz factor above 3. Both
     * limits are our choice. Lower ones also flatten the shocks of ordinary tubes, which then lose accuracy.
     */
    protected static final double STRONG_COMPRESSION = 4;

    /** The coefficients of that split, for each cell. */
    public static final class Basis {
        public final double[] admittance;
        public final double[] halfImpedance;
        public final double[] shear;
        public final double[] compression;
        public final double[] utByRhoH;

        public Basis(int capacity) {
            admittance = KernelSet.scratch(capacity);
            halfImpedance = KernelSet.scratch(capacity);
            shear = KernelSet.scratch(capacity);
            compression = KernelSet.scratch(capacity);
            utByRhoH = KernelSet.scratch(capacity);
        }
    }

    /** The amplitudes of the four waves. */
    public static final class Waves {
        public final double[] plus;
        public final double[] minus;
        public final double[] entropy;
        public final double[] shear;

        public final double[][] all;

        public Waves(int capacity) {
            plus = KernelSet.scratch(capacity);
            minus = KernelSet.scratch(capacity);
            entropy = KernelSet.scratch(capacity);
            shear = KernelSet.scratch(capacity);
            all = new double[][] {plus, minus, entropy, shear};
        }
    }

    /** Reads complete states from {@code at} on; writes the coefficients of the split for each. */
    public void basis(PrimitiveRow cells, int at, Basis out, int n) {
        for (int i = 0; i < n; i++) {
            double un = cells.normal[at + i];
            double ut = cells.tangent[at + i];
            double enthalpy = cells.enthalpy[at + i];
            double gammaP = cells.index[at + i] * cells.p[at + i];
            double across = fma(ut, ut, 1.0);
            double inverse = 1.0 / (enthalpy * gammaP * across);
            double root = Math.sqrt(gammaP * fma(ut * ut, enthalpy - gammaP, enthalpy) * fma(un, un, across));
            double admittance = root * inverse;
            out.admittance[i] = admittance;
            out.halfImpedance[i] = 0.5 / admittance;
            out.shear[i] = un * ut * (inverse * enthalpy * gammaP);
            out.compression[i] = cells.rho[at + i] * (inverse * across * enthalpy);
            out.utByRhoH[i] = ut * (inverse * across * gammaP);
        }
    }

    /** Reads the cells {@code a} and {@code b}, each from its offset on, and the basis; writes the waves of b - a. */
    public void split(PrimitiveRow a, int atA, PrimitiveRow b, int atB, Basis basis, Waves out, int n) {
        for (int i = 0; i < n; i++) {
            double dp = b.p[atB + i] - a.p[atA + i];
            double dut = b.tangent[atB + i] - a.tangent[atA + i];
            double push = b.normal[atB + i] - a.normal[atA + i] - basis.shear[i] * dut;
            double squeeze = basis.admittance[i] * dp;
            out.plus[i] = squeeze + push;
            out.minus[i] = squeeze - push;
            out.entropy[i] = b.rho[atB + i] - a.rho[atA + i] - basis.compression[i] * dp;
            out.shear[i] = fma(basis.utByRhoH[i], dp, dut);
        }
    }

    /**
     * The default limiter, van Leer's harmonic mean, with both calls of {@link #split} worked in. Reads the cells from
     * {@code at} on, their neighbours from {@code at -+ shift} on, and the basis. Writes half of each wave's slope: the
     * change from the cell's centre to its upper face.
     */
    public void vanLeer(
            PrimitiveRow before,
            PrimitiveRow cells,
            PrimitiveRow after,
            int at,
            int shift,
            Basis basis,
            Waves out,
            int n) {
        int atBefore = at - shift;
        int atAfter = at + shift;
        for (int i = 0; i < n; i++) {
            double p = cells.p[at + i];
            double dpA = p - before.p[atBefore + i];
            double dpB = after.p[atAfter + i] - p;
            double ut = cells.tangent[at + i];
            double dutA = ut - before.tangent[atBefore + i];
            double dutB = after.tangent[atAfter + i] - ut;
            double un = cells.normal[at + i];
            double shear = basis.shear[i];
            double pushA = un - before.normal[atBefore + i] - shear * dutA;
            double pushB = after.normal[atAfter + i] - un - shear * dutB;
            double admittance = basis.admittance[i];
            double squeezeA = admittance * dpA;
            double squeezeB = admittance * dpB;

            double a = squeezeA + pushA;
            double b = squeezeB + pushB;
            out.plus[i] = a * b > 0.0 ? a * b / (a + b) : 0.0;
            a = squeezeA - pushA;
            b = squeezeB - pushB;
            out.minus[i] = a * b > 0.0 ? a * b / (a + b) : 0.0;
            double rho = cells.rho[at + i];
            double compression = basis.compression[i];
            a = rho - before.rho[atBefore + i] - compression * dpA;
            b = after.rho[atAfter + i] - rho - compression * dpB;
            out.entropy[i] = a * b > 0.0 ? a * b / (a + b) : 0.0;
            double utByRhoH = basis.utByRhoH[i];
            a = fma(utByRhoH, dpA, dutA);
            b = fma(utByRhoH, dpB, dutB);
            out.shear[i] = a * b > 0.0 ? a * b / (a + b) : 0.0;
        }
    }

    /** Reads one wave's differences to both neighbours; writes half the slope, here the smaller difference. */
    public void minmod(double[] behind, double[] ahead, double[] out, int n) {
        for (int i = 0; i < n; i++) {
            double a = behind[i];
            double b = ahead[i];
            double smaller = Math.abs(a) < Math.abs(b) ? a : b;
            out[i] = a * b > 0.0 ? 0.5 * smaller : 0.0;
        }
    }

    /** As {@link #minmod}, with the mean, but at most twice the smaller difference. */
    public void monotonisedCentral(double[] behind, double[] ahead, double[] out, int n) {
        for (int i = 0; i < n; i++) {
            double a = behind[i];
            double b = ahead[i];
            double smaller = Math.abs(a) < Math.abs(b) ? a : b;
            double central = 0.25 * (a + b);
            double limited = Math.abs(central) < Math.abs(smaller) ? central : smaller;
            out[i] = a * b > 0.0 ? limited : 0.0;
        }
    }

    /** As {@link #minmod}, with the mean, unlimited. */
    public void central(double[] behind, double[] ahead, double[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = 0.25 * (behind[i] + ahead[i]);
        }
    }

    /**
     * Reads four successive differences of one wave; writes how far a face value may depart from van Leer's. That is
     * half the mean of the outer second differences, plus an eighth of the central slope, less both third differences,
     * or else 0. The weights are our choice. With them a sine has slack at its extrema from 10 cells a wavelength on,
     * and at its zeros from 26. A jump has none: there the third differences are 3, against 5/16.
     */
    public void steadyCurvature(
            double[] farBehind, double[] behind, double[] ahead, double[] farAhead, double[] out, int n) {
        for (int i = 0; i < n; i++) {
            double before = behind[i] - farBehind[i];
            double here = ahead[i] - behind[i];
            double after = farAhead[i] - ahead[i];
            double outer = before + after;
            double unsteady = Math.abs(before - here) + Math.abs(after - here);
            double steady = 0.25 * Math.abs(outer) + 0.0625 * Math.abs(behind[i] + ahead[i]) - unsteady;
            out[i] = steady > 0.0 ? steady : 0.0;
        }
    }

    /**
     * Reads the differences to the near and the far neighbour; writes the change from the centre to the near face. That
     * is (2 near + far) / 6, from the parabola with the three cells' means, but within {@code slack} of van Leer's.
     */
    public void thirdOrder(double[] far, double[] near, double[] slack, double[] out, int n) {
        for (int i = 0; i < n; i++) {
            double a = far[i];
            double b = near[i];
            double room = slack[i];
            double free = fma(b, 2.0, a) * (1.0 / 6);
            double product = a * b;
            double monotone = product > 0.0 ? product / (a + b) : 0.0;
            double notAbove = free < monotone + room ? free : monotone + room;
            out[i] = notAbove > monotone - room ? notAbove : monotone - room;
        }
    }

    /**
     * Reads the cells from {@code at} on, the basis and the half slopes; writes rho, the four-velocity and p at both
     * faces. The margin is positive where both states are admissible.
     */
    public void faceStates(
            PrimitiveRow cells,
            int at,
            Basis basis,
            Waves half,
            PrimitiveRow lower,
            PrimitiveRow upper,
            double[] margin,
            int n) {
        for (int i = 0; i < n; i++) {
            double plus = half.plus[i];
            double minus = half.minus[i];
            double dp = (plus + minus) * basis.halfImpedance[i];
            double drho = fma(basis.compression[i], dp, half.entropy[i]);
            double dut = half.shear[i] - basis.utByRhoH[i] * dp;
            double dun = fma(basis.shear[i], dut, 0.5 * (plus - minus));
            double rho = cells.rho[at + i];
            double un = cells.normal[at + i];
            double ut = cells.tangent[at + i];
            double p = cells.p[at + i];
            lower.rho[i] = rho - drho;
            upper.rho[i] = rho + drho;
            lower.normal[i] = un - dun;
            upper.normal[i] = un + dun;
            lower.tangent[i] = ut - dut;
            upper.tangent[i] = ut + dut;
            lower.p[i] = p - dp;
            upper.p[i] = p + dp;
            margin[i] = Math.abs(drho) < rho ? p - Math.abs(dp) : 0.0;
        }
    }

    /**
     * Reads each cell's neighbours {@code a} and {@code b}; sets the margin to 0 where a strong shock lies between them,
     * and leaves it elsewhere. The velocity test needs no root: for a drop y in rapidity along the normal, the square of
     * the drop in un over {@code scale} tends to 4 sinh^2(y / 2), in slow flows and in fast ones.
     */
    public void markShocks(PrimitiveRow a, int atA, PrimitiveRow b, int atB, double[] margin, int n) {
        for (int i = 0; i < n; i++) {
            double drop = a.normal[atA + i] - b.normal[atB + i];
            double scale =
                    a.normal[atA + i] * b.normal[atB + i] + Math.abs(a.tangent[atA + i] * b.tangent[atB + i]) + 1.0;
            double pA = a.p[atA + i];
            double pB = b.p[atB + i];
            boolean compressed = drop > 0.0 && drop * drop > scale * STRONG_COMPRESSION;
            boolean steep = pA > pB * STRONG_PRESSURE_RATIO || pB > pA * STRONG_PRESSURE_RATIO;
            margin[i] = compressed && steep ? 0.0 : margin[i];
        }
    }

    /**
     * Reads {@code a} and {@code b}, each from its offset on; writes (b - a) scale from {@code outAt} on, to another
     * row.
     */
    public void difference(
            ConservedRow a, int atA, ConservedRow b, int atB, double scale, ConservedRow out, int outAt, int n) {
        for (int i = 0; i < n; i++) {
            out.mass[outAt + i] = (b.mass[atB + i] - a.mass[atA + i]) * scale;
            out.normal[outAt + i] = (b.normal[atB + i] - a.normal[atA + i]) * scale;
            out.tangent[outAt + i] = (b.tangent[atB + i] - a.tangent[atA + i]) * scale;
            out.energy[outAt + i] = (b.energy[atB + i] - a.energy[atA + i]) * scale;
        }
    }
}
