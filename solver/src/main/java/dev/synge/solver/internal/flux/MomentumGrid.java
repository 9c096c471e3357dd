package dev.synge.solver.internal.flux;

import dev.synge.solver.flux.PrimitiveRow;
import dev.synge.solver.internal.kernel.Distribution;
import dev.synge.solver.internal.kernel.GasFits;
import dev.synge.solver.internal.kernel.KernelSet;
import dev.synge.solver.internal.kernel.Node;
import dev.synge.solver.internal.kernel.NodeKernels;

/** Lays the nodes of a rule over half of a distribution, for a row of faces at once. */
public final class MomentumGrid {
    public final Node node;

    private final KernelSet kernels;
    private final double[] energyFit;
    private final double[] crossing;

    /** What is done at each node of rapidity and mass, for all the angles. */
    @FunctionalInterface
    public interface Visitor {
        void visit(double[] angles);
    }

    public MomentumGrid(KernelSet kernels, int capacity) {
        this.kernels = kernels;
        node = new Node(capacity);
        energyFit = KernelSet.scratch(capacity);
        crossing = KernelSet.scratch(capacity);
    }

    public void describe(PrimitiveRow states, Distribution out, int n) {
        kernels.cells().temperature(states, out.theta, n);
        kernels.arrays().rational(GasFits.ENERGY_FIT, out.theta, energyFit, n);
        kernels.arrays().rational(GasFits.CROSSING, out.theta, crossing, n);
        kernels.nodes().frame(states, energyFit, crossing, out, n);
    }

    public void traverse(Distribution gas, double sign, MomentumRule rule, Visitor visitor, int n) {
        NodeKernels nodes = kernels.nodes();
        nodes.halfSpace(gas, sign, rule.cut(), node, n);
        if (kernels.arrays().largest(node.halfWidth, 0, n) == 0) {
            return;
        }
        for (int y = 0; y < rule.rapidities().size(); y++) {
            nodes.rapidity(
                    gas, sign * rule.rapidities().nodes()[y], rule.rapidities().weights()[y], node, n);
            kernels.arrays().decay(node.rapidityDecay, node.rapidityDecay, n);
            for (int m = 0; m < rule.masses().size(); m++) {
                nodes.mass(gas, rule.masses().nodes()[m], rule.masses().weights()[m] / rule.angles().length, node, n);
                visitor.visit(rule.angles());
            }
        }
    }
}
