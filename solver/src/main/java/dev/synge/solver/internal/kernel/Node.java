package dev.synge.solver.internal.kernel;

/** One quadrature node in momentum space for each face, refined from its rapidity to its mass to its angle. */
public final class Node {
    /** The half space, as a range of tanh(rapidity / 2). */
    public final double[] middle;

    public final double[] halfWidth;

    public final double[] coshMinusOne;
    public final double[] sinh;
    /** theta / cosh: the scale of the transverse mass. */
    public final double[] massScale;

    public final double[] rapidityWeight;
    /** An exponent, and then its exponential. */
    public final double[] rapidityDecay;

    public final double[] kinetic;
    public final double[] normal;
    /** The momentum across the normal. */
    public final double[] transverse;
    /** The energy before the boost along the tangent. */
    public final double[] q0;

    public final double[] p1;
    public final double[] weight;

    /** The values of the distribution's linear forms at qt = 0. */
    public final double[] across;

    public final double[] along;
    public final double[] inTime;
    public final double[] seenEnergy;

    /** dt U0.p / (p0 tau), its inverse, its exponential, and 1 / p0. */
    public final double[] collisions;

    public final double[] inverseCollisions;
    public final double[] decay;
    public final double[] inverseP0;

    public Node(int capacity) {
        middle = KernelSet.scratch(capacity);
        halfWidth = KernelSet.scratch(capacity);
        coshMinusOne = KernelSet.scratch(capacity);
        sinh = KernelSet.scratch(capacity);
        massScale = KernelSet.scratch(capacity);
        rapidityWeight = KernelSet.scratch(capacity);
        rapidityDecay = KernelSet.scratch(capacity);
        kinetic = KernelSet.scratch(capacity);
        normal = KernelSet.scratch(capacity);
        transverse = KernelSet.scratch(capacity);
        q0 = KernelSet.scratch(capacity);
        p1 = KernelSet.scratch(capacity);
        weight = KernelSet.scratch(capacity);
        across = KernelSet.scratch(capacity);
        along = KernelSet.scratch(capacity);
        inTime = KernelSet.scratch(capacity);
        seenEnergy = KernelSet.scratch(capacity);
        collisions = KernelSet.scratch(capacity);
        inverseCollisions = KernelSet.scratch(capacity);
        decay = KernelSet.scratch(capacity);
        inverseP0 = KernelSet.scratch(capacity);
    }
}
