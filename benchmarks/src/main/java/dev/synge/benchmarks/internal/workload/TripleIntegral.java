package dev.synge.benchmarks.internal.workload;

import dev.synge.solver.Kernels;
import dev.synge.solver.flux.PrimitiveRow;
import dev.synge.solver.internal.flux.JoinedHalves;
import dev.synge.solver.internal.flux.MomentumGrid;
import dev.synge.solver.internal.flux.MomentumRule;
import dev.synge.solver.internal.kernel.Distribution;
import dev.synge.solver.internal.kernel.HalfSpace;
import dev.synge.solver.internal.kernel.KernelSet;
import java.util.Arrays;
import java.util.function.DoubleFunction;

/** The half-space moments by the full BGK flux's quadrature, in place of the single integral. */
final class TripleIntegral implements JoinedHalves.HalfMoments {
    private final KernelSet stages;
    private final MomentumGrid grid;
    private final DoubleFunction<MomentumRule> ruleAtTheta;
    private final Distribution gas;
    private final double[] margin;
    private final MomentumGrid.Visitor addNodes = this::addNodes;

    private HalfSpace sum;
    private int count;

    private TripleIntegral(KernelSet stages, int capacity, DoubleFunction<MomentumRule> ruleAtTheta) {
        this.stages = stages;
        this.ruleAtTheta = ruleAtTheta;
        grid = new MomentumGrid(stages, capacity);
        gas = new Distribution(capacity);
        margin = KernelSet.scratch(capacity);
        sum = new HalfSpace(0);
    }

    /** One rule serves a row, chosen by its highest temperature. */
    static JoinedHalves halves(Kernels kernels, int capacity, DoubleFunction<MomentumRule> ruleAtTheta) {
        return new JoinedHalves(kernels, capacity, new TripleIntegral(KernelSet.of(kernels), capacity, ruleAtTheta));
    }

    @Override
    public void integrate(PrimitiveRow states, double sign, HalfSpace out, int n) {
        sum = out;
        count = n;
        stages.moments().kinematics(states, out, margin, n);
        grid.describe(states, gas, n);
        System.arraycopy(gas.energy, 0, out.energy, 0, n);
        Arrays.fill(out.n0, 0);
        Arrays.fill(out.n1, 0);
        Arrays.fill(out.t00, 0);
        Arrays.fill(out.t01, 0);
        Arrays.fill(out.t11, 0);
        Arrays.fill(out.t22, 0);
        grid.traverse(gas, sign, ruleAtTheta.apply(stages.arrays().largest(gas.theta, 0, n)), addNodes, n);
    }

    private void addNodes(double[] angles) {
        for (double cosPhi : angles) {
            stages.nodes().addMoments(cosPhi, grid.node, sum, count);
        }
    }
}
