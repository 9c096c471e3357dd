package dev.synge.solver.internal.flux;

import dev.synge.solver.flux.ConservedRow;
import dev.synge.solver.flux.Faces;
import dev.synge.solver.flux.PrimitiveRow;
import dev.synge.solver.internal.kernel.ArrayKernels;
import dev.synge.solver.internal.kernel.Distribution;
import dev.synge.solver.internal.kernel.FluxKernels;
import dev.synge.solver.internal.kernel.KernelSet;
import dev.synge.solver.internal.kernel.Node;
import dev.synge.solver.internal.kernel.NodeKernels;
import java.util.Arrays;

/** The part of the full BGK flux that needs quadrature, for a few faces that fraction one rule. */
final class BgkRemainder {
    /** So few that the node's arrays stay in the level-1 cache. */
    static final int CAPACITY = 64;

    /** The faces, with tau / dt and the weight omega of the closed part. */
    final Faces faces = new Faces(CAPACITY);

    final double[] ratio = KernelSet.scratch(CAPACITY);
    final double[] reference = KernelSet.scratch(CAPACITY);
    final Distribution equilibrium = new Distribution(CAPACITY);

    private final KernelSet kernels;
    private final MomentumGrid grid;
    private final Conversion conversion;
    private final Distribution side = new Distribution(CAPACITY);
    private final ConservedRow densities = new ConservedRow(CAPACITY);
    private final ConservedRow divergence = new ConservedRow(CAPACITY);
    private final FluxKernels.Linearised linearised = new FluxKernels.Linearised(CAPACITY);
    private final ConservedRow zero = new ConservedRow(CAPACITY);
    private final ConservedRow rightwards = new ConservedRow(CAPACITY);
    private final ConservedRow leftwards = new ConservedRow(CAPACITY);
    private final MomentumGrid.Visitor addNodes = this::addNodes;

    private Distribution current = equilibrium;
    private ConservedRow sum = rightwards;
    private double kind;
    private boolean allCollide;

    BgkRemainder(KernelSet kernels) {
        this.kernels = kernels;
        grid = new MomentumGrid(kernels, CAPACITY);
        conversion = new Conversion(kernels, CAPACITY);
    }

    /** Leaves the remainder in the faces' flux. The equilibrium takes the sides' rule, so in smooth flow errors cancel. */
    void integrate(MomentumRule rule) {
        int n = faces.count;
        rightwards.copy(0, zero, 0, n);
        leftwards.copy(0, zero, 0, n);
        prepare(faces.middleState, faces.middleSlopes, equilibrium);
        allCollide = allCollide();
        Arrays.fill(grid.node.decay, 0);
        addHalf(equilibrium, -1, 1, rule);
        addHalf(equilibrium, -1, -1, rule);
        prepare(faces.left, faces.leftSlopes, side);
        addHalf(side, 1, 1, rule);
        prepare(faces.right, faces.rightSlopes, side);
        addHalf(side, 1, -1, rule);
        for (int i = 0; i < n; i++) {
            faces.flux.set(i, rightwards, i);
            faces.flux.add(i, leftwards, i);
        }
    }

    void prepare(PrimitiveRow states, Faces.Slopes slopes, Distribution gas) {
        int n = faces.count;
        NodeKernels nodes = kernels.nodes();
        conversion.complete(states, densities, n);
        grid.describe(states, gas, n);
        kernels.fluxes().linearise(states, densities, linearised, n);
        kernels.fluxes().divergence(densities, linearised, slopes.normal, slopes.tangent, divergence, n);
        nodes.logDerivative(states, densities, linearised, gas, slopes.normal, 1, gas.across, n);
        nodes.logDerivative(states, densities, linearised, gas, slopes.tangent, 1, gas.along, n);
        nodes.logDerivative(states, densities, linearised, gas, divergence, -1, gas.inTime, n);
        nodes.seenEnergy(equilibrium, gas, n);
    }

    /**
     * Whether even a particle that keeps pace with the flow collides so often that its exponential is exactly 0. It has
     * U0.p / p0 above 1 / (2 W), for the equilibrium's Lorentz factor W; 2.1 is that 2, with room for rounding.
     */
    private boolean allCollide() {
        for (int i = 0; i < faces.count; i++) {
            if (!(2.1 * ratio[i] * equilibrium.w[i] * equilibrium.cosh[i] * ArrayKernels.NEGLIGIBLE_EXPONENT < 1)) {
                return false;
            }
        }
        return true;
    }

    private void addHalf(Distribution gas, double sideOrEquilibrium, double sign, MomentumRule rule) {
        current = gas;
        kind = sideOrEquilibrium;
        sum = sign > 0 ? rightwards : leftwards;
        grid.traverse(gas, sign, rule, addNodes, faces.count);
    }

    private void addNodes(double[] angles) {
        int n = faces.count;
        NodeKernels nodes = kernels.nodes();
        Node node = grid.node;
        nodes.evaluate(current.across, node, node.across, n);
        nodes.evaluate(current.along, node, node.along, n);
        nodes.evaluate(current.inTime, node, node.inTime, n);
        nodes.evaluate(current.seenEnergy, node, node.seenEnergy, n);
        for (double cosPhi : angles) {
            nodes.collisions(current, cosPhi, ratio, node, n);
            if (!allCollide) {
                kernels.arrays().decay(node.collisions, node.decay, n);
            }
            nodes.addRemainder(current, cosPhi, ratio, reference, faces.dt, kind, node, sum, n);
        }
    }
}
