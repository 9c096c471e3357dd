package dev.synge.benchmarks.internal.workload;

import dev.synge.solver.Kernels;
import dev.synge.solver.flux.PrimitiveRow;
import dev.synge.solver.internal.flux.JoinedHalves;
import dev.synge.solver.internal.flux.MomentumGrid;
import dev.synge.solver.internal.flux.MomentumRule;
import dev.synge.solver.internal.kernel.Distribution;
import dev.synge.solver.internal.kernel.HalfSpace;
import dev.synge.solver.internal.kernel.KernelSet;
import dev.synge.solver.internal.kernel.Moments;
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

    private final Moments rest;
    private int count;

    private TripleIntegral(KernelSet stages, int capacity, DoubleFunction<MomentumRule> ruleAtTheta) {
        this.stages = stages;
        this.ruleAtTheta = ruleAtTheta;
        grid = new MomentumGrid(stages, capacity);
        gas = new Distribution(capacity);
        margin = KernelSet.scratch(capacity);
        rest = new Moments(capacity);
    }

    /** One rule serves a row, chosen by its highest temperature. */
    static JoinedHalves halves(Kernels kernels, int capacity, DoubleFunction<MomentumRule> ruleAtTheta) {
        return new JoinedHalves(kernels, capacity, new TripleIntegral(KernelSet.of(kernels), capacity, ruleAtTheta));
    }

    @Override
    public void add(PrimitiveRow states, double sign, HalfSpace half, Moments base, Moments out, int n) {
        count = n;
        stages.moments().kinematics(states, half, margin, n);
        grid.describe(states, gas, n);
        Arrays.fill(rest.n0, 0);
        Arrays.fill(rest.n1, 0);
        Arrays.fill(rest.t00, 0);
        Arrays.fill(rest.t01, 0);
        Arrays.fill(rest.t11, 0);
        Arrays.fill(rest.t22, 0);
        grid.traverse(gas, sign, ruleAtTheta.apply(stages.arrays().largest(gas.theta, 0, n)), addNodes, n);
        for (int i = 0; i < n; i++) {
            describe(states.rho[i], sign, sign * gas.un[i] > 0, half, i);
            addInLaboratory(base, out, i);
        }
    }

    /** A fast face finds its Landau state from these, and not from the moments in the laboratory. */
    private void describe(double rho, double sign, boolean major, HalfSpace half, int i) {
        double share = rest.n0[i] / rho;
        double energy = rest.t00[i] / rho - share;
        half.energy[i] = gas.energy[i];
        half.minorCount[i] = major ? 1 - share : share;
        half.minorEnergy[i] = major ? gas.energy[i] - energy : energy;
        half.crossing[i] = sign * rest.n1[i] * gas.w[i] / (rho * (1 + gas.theta[i] / gas.w[i]));
    }

    /** Boosts along the normal, and then along the tangent. */
    private void addInLaboratory(Moments base, Moments out, int i) {
        double un = gas.un[i];
        double w = gas.w[i];
        double sinh = gas.sinh[i];
        double cosh = gas.cosh[i];
        double density = rest.n0[i] * w + rest.n1[i] * un;
        double trace = rest.t00[i] + rest.t11[i];
        double gain = un * (trace * un + 2 * rest.t01[i] * w);
        double flow = rest.t01[i] + un * (trace * w + 2 * rest.t01[i] * un);
        double across = sinh * (rest.t00[i] + gain + rest.t22[i]);
        out.n0[i] = base.n0[i] + cosh * density;
        out.n1[i] = base.n1[i] + rest.n0[i] * un + rest.n1[i] * w;
        out.n2[i] = base.n2[i] + sinh * density;
        out.t00[i] = base.t00[i] + rest.t00[i] + gain + sinh * across;
        out.t01[i] = base.t01[i] + cosh * flow;
        out.t02[i] = base.t02[i] + cosh * across;
        out.t11[i] = base.t11[i] + rest.t11[i] + gain;
        out.t12[i] = base.t12[i] + sinh * flow;
        out.t22[i] = base.t22[i] + rest.t22[i] + sinh * across;
    }

    private void addNodes(double[] angles) {
        for (double cosPhi : angles) {
            stages.nodes().addMoments(cosPhi, grid.node, rest, count);
        }
    }
}
