package dev.synge.solver.internal.flux;

import dev.synge.solver.internal.stage.HalfSpace;
import dev.synge.solver.internal.stage.MomentStages;
import dev.synge.solver.internal.stage.Stages;
import java.util.Arrays;

/**
 * Integrates the minor half of a distribution. A series serves the usual, subsonic faces; the others are gathered into
 * a dense row for a Gauss rule. Which one a face gets depends on its own state alone.
 */
final class MinorHalf {
    private static final GaussRule CORE = GaussRule.evenLegendre(12);
    private static final GaussRule TAIL = GaussRule.laguerre(8);

    private final Stages stages;
    private final HalfSpace gathered;
    private final int[] hot;
    private final int[] supersonic;
    private final double[] kinetic;
    private final double[] factor;
    private final double[] decay;

    MinorHalf(Stages stages, int capacity) {
        this.stages = stages;
        gathered = new HalfSpace(capacity);
        hot = new int[capacity];
        supersonic = new int[capacity];
        kinetic = Stages.scratch(capacity);
        factor = Stages.scratch(capacity);
        decay = Stages.scratch(capacity);
    }

    void integrate(HalfSpace half, double[] seriesMargin, int n) {
        stages.moments().coreBySeries(half, n);
        stages.moments().minorFromCore(half, n);
        int hotCount = 0;
        int supersonicCount = 0;
        for (int i = stages.arrays().nextFailure(seriesMargin, 0, n); i < n; i++) {
            if (seriesMargin[i] > 0) {
                continue;
            }
            if (half.exponent[i] < MomentStages.CORE_EXPONENT) {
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
        for (int k = 0; k < CORE.size(); k++) {
            stages.moments().coreNode(gathered, CORE.nodes()[k], CORE.weights()[k], kinetic, factor, decay, count);
            stages.arrays().decay(decay, decay, count);
            stages.moments().addCoreNode(kinetic, factor, decay, gathered, count);
        }
        stages.moments().minorFromCore(gathered, count);
        scatter(half, hot, count);
    }

    private void integrateTail(HalfSpace half, int count) {
        gather(half, supersonic, count);
        for (int k = 0; k < TAIL.size(); k++) {
            stages.moments().addTailNode(gathered, TAIL.nodes()[k], TAIL.weights()[k], count);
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
