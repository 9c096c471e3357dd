package dev.synge.solver.internal.flux;

import dev.synge.solver.flux.PrimitiveRow;
import dev.synge.solver.internal.kernel.GasFits;
import dev.synge.solver.internal.kernel.HalfSpace;
import dev.synge.solver.internal.kernel.KernelSet;
import dev.synge.solver.internal.kernel.MomentKernels;
import dev.synge.solver.internal.kernel.Moments;
import java.util.Arrays;

/**
 * The half-space moments by the single integral of Section 5.2. A series serves the usual, subsonic faces; the others
 * are gathered into a dense row for a Gauss rule. Which one a face gets depends on its own state alone.
 */
public final class SingleIntegral implements JoinedHalves.HalfMoments {
    public static final double TIGHTEST = 1e-10;

    private final KernelSet kernels;

    private final GaussRule core;
    private final GaussRule tail;

    private final double[] seriesMargin;
    private final HalfSpace gathered;
    private final int[] hot;
    private final int[] supersonic;
    private final double[] kinetic;
    private final double[] factor;
    private final double[] decay;

    public SingleIntegral(KernelSet kernels, int capacity, double tolerance) {
        this.kernels = kernels;
        double digits = Math.max(3, -StrictMath.log10(Math.max(TIGHTEST, tolerance)));
        // Empirical counts, which FluxErrorsTest holds to each tolerance against a converged quadrature.
        core = GaussRule.evenLegendre((int) Math.round(4 + 0.8 * digits));
        tail = GaussRule.laguerre((int) Math.round(0.8 * digits), 1);

        seriesMargin = KernelSet.scratch(capacity);
        gathered = new HalfSpace(capacity);
        hot = new int[capacity];
        supersonic = new int[capacity];
        kinetic = KernelSet.scratch(capacity);
        factor = KernelSet.scratch(capacity);
        decay = KernelSet.scratch(capacity);
    }

    @Override
    public void add(PrimitiveRow states, double sign, HalfSpace half, Moments base, Moments out, int n) {
        describe(states, half, n);
        integrateMinorHalf(half, n);
        kernels.moments().addHalf(states, sign, half, base, out, n);
    }

    public void describe(PrimitiveRow states, HalfSpace half, int n) {
        kernels.moments().kinematics(states, half, seriesMargin, n);
        kernels.arrays().rational(GasFits.ENERGY_FIT, half.theta, half.energy, n);
        kernels.arrays().rational(GasFits.CROSSING, half.theta, half.crossing, n);
        kernels.arrays().decay(half.exponent, decay, n);
        kernels.moments().thermodynamics(decay, half, n);
    }

    /** For the row last described. */
    public void integrateMinorHalf(HalfSpace half, int n) {
        kernels.moments().lastTerm(half.exponent, decay, n);
        kernels.moments().coreBySeries(decay, half, n);
        kernels.moments().minorFromCore(half, n);
        int hotCount = 0;
        int supersonicCount = 0;
        for (int i = kernels.arrays().nextFailure(seriesMargin, 0, n); i < n; i++) {
            if (seriesMargin[i] > 0) {
                continue;
            }
            if (half.exponent[i] < MomentKernels.CORE_EXPONENT) {
                hot[hotCount++] = i;
            } else if (half.crossing[i] > 0) {
                supersonic[supersonicCount++] = i;
            } else {
                half.minorCount[i] = 0;
                half.minorEnergy[i] = 0;
            }
        }
        if (hotCount > 0) {
            integrateCore(half, hotCount);
        }
        if (supersonicCount > 0) {
            integrateTail(half, supersonicCount);
        }
    }

    private void integrateCore(HalfSpace half, int count) {
        gather(half, hot, count);
        for (int k = 0; k < core.size(); k++) {
            kernels.moments().coreNode(gathered, core.nodes()[k], core.weights()[k], kinetic, factor, decay, count);
            kernels.arrays().decay(decay, decay, count);
            kernels.moments().addCoreNode(kinetic, factor, decay, gathered, count);
        }
        kernels.moments().minorFromCore(gathered, count);
        scatter(half, hot, count);
    }

    private void integrateTail(HalfSpace half, int count) {
        gather(half, supersonic, count);
        for (int k = 0; k < tail.size(); k++) {
            kernels.moments().addTailNode(gathered, tail.nodes()[k], tail.weights()[k], count);
        }
        scatter(half, supersonic, count);
    }

    private void gather(HalfSpace half, int[] faces, int count) {
        for (int k = 0; k < count; k++) {
            int i = faces[k];
            gathered.theta[k] = half.theta[i];
            gathered.zeta[k] = half.zeta[i];
            gathered.threshold[k] = half.threshold[i];
            gathered.inverseW[k] = half.inverseW[i];
            gathered.speed[k] = half.speed[i];
            gathered.energy[k] = half.energy[i];
            gathered.crossing[k] = half.crossing[i];
        }
        Arrays.fill(gathered.coreCount, 0, count, 0);
        Arrays.fill(gathered.coreEnergy, 0, count, 0);
        Arrays.fill(gathered.minorCount, 0, count, 0);
        Arrays.fill(gathered.minorEnergy, 0, count, 0);
    }

    private void scatter(HalfSpace half, int[] faces, int count) {
        for (int k = 0; k < count; k++) {
            half.minorCount[faces[k]] = gathered.minorCount[k];
            half.minorEnergy[faces[k]] = gathered.minorEnergy[k];
        }
    }
}
