package dev.synge.solver.internal.flux;

import dev.synge.solver.flux.PrimitiveRow;
import dev.synge.solver.internal.stage.Distribution;
import dev.synge.solver.internal.stage.GasFits;
import dev.synge.solver.internal.stage.Node;
import dev.synge.solver.internal.stage.NodeStages;
import dev.synge.solver.internal.stage.Stages;

/** Lays the nodes of a rule over half of a distribution, for a row of faces at once. */
public final class MomentumGrid {
    public final Node node;

    private final Stages stages;
    private final double[] excess;
    private final double[] crossing;

    /** What is done at each node of rapidity and mass, for all the angles. */
    @FunctionalInterface
    public interface Visitor {
        void visit(double[] angles);
    }

    public MomentumGrid(Stages stages, int capacity) {
        this.stages = stages;
        node = new Node(capacity);
        excess = Stages.scratch(capacity);
        crossing = Stages.scratch(capacity);
    }

    public void describe(PrimitiveRow states, Distribution out, int n) {
        stages.cells().temperature(states, out.theta, n);
        stages.arrays().rational(GasFits.EXCESS, out.theta, excess, n);
        stages.arrays().rational(GasFits.CROSSING, out.theta, crossing, n);
        stages.nodes().frame(states, excess, crossing, out, n);
    }

    public void traverse(Distribution gas, double sign, MomentumRule rule, Visitor visitor, int n) {
        NodeStages nodes = stages.nodes();
        nodes.halfSpace(gas, sign, rule.cut(), node, n);
        if (stages.arrays().largest(node.halfWidth, 0, n) == 0) {
            return;
        }
        for (int y = 0; y < rule.rapidities().size(); y++) {
            nodes.rapidity(
                    gas, sign * rule.rapidities().nodes()[y], rule.rapidities().weights()[y], node, n);
            stages.arrays().decay(node.rapidityDecay, node.rapidityDecay, n);
            for (int m = 0; m < rule.masses().size(); m++) {
                nodes.mass(gas, rule.masses().nodes()[m], rule.masses().weights()[m] / rule.angles().length, node, n);
                visitor.visit(rule.angles());
            }
        }
    }
}
