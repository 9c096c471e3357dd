package dev.synge.solver.internal.stage;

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
        middle = Stages.scratch(capacity);
        halfWidth = Stages.scratch(capacity);
        coshMinusOne = Stages.scratch(capacity);
        sinh = Stages.scratch(capacity);
        massScale = Stages.scratch(capacity);
        rapidityWeight = Stages.scratch(capacity);
        rapidityDecay = Stages.scratch(capacity);
        kinetic = Stages.scratch(capacity);
        normal = Stages.scratch(capacity);
        transverse = Stages.scratch(capacity);
        q0 = Stages.scratch(capacity);
        p1 = Stages.scratch(capacity);
        weight = Stages.scratch(capacity);
        across = Stages.scratch(capacity);
        along = Stages.scratch(capacity);
        inTime = Stages.scratch(capacity);
        seenEnergy = Stages.scratch(capacity);
        collisions = Stages.scratch(capacity);
        inverseCollisions = Stages.scratch(capacity);
        decay = Stages.scratch(capacity);
        inverseP0 = Stages.scratch(capacity);
    }
}
