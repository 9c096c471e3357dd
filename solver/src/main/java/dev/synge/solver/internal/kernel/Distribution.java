package dev.synge.solver.internal.kernel;

/**
 * A Maxwell-Juttner distribution g at each face, with its derivatives, in its own rest frame. There a particle has the
 * kinetic energy k and the momenta qn and qt along the frame's normal and tangent.
 */
public final class Distribution {
    public final double[] theta;
    public final double[] zeta;
    public final double[] un;
    /** W = sqrt(1 + un^2). */
    public final double[] w;
    /** sinh and cosh of the boost along the tangent. */
    public final double[] sinh;

    public final double[] cosh;
    /** The specific internal energy e. */
    public final double[] energy;
    /** rho / (2 K2(zeta) exp(zeta)). */
    public final double[] norm;

    /** The paper's a, b and A: the derivatives of ln g across the face, along it, and in time. */
    public final LinearForm across;

    public final LinearForm along;
    public final LinearForm inTime;
    /** U0.p, the particle's energy as the face's equilibrium sees it. */
    public final LinearForm seenEnergy;

    public Distribution(int capacity) {
        theta = KernelSet.scratch(capacity);
        zeta = KernelSet.scratch(capacity);
        un = KernelSet.scratch(capacity);
        w = KernelSet.scratch(capacity);
        sinh = KernelSet.scratch(capacity);
        cosh = KernelSet.scratch(capacity);
        energy = KernelSet.scratch(capacity);
        norm = KernelSet.scratch(capacity);
        across = new LinearForm(capacity);
        along = new LinearForm(capacity);
        inTime = new LinearForm(capacity);
        seenEnergy = new LinearForm(capacity);
    }

    /** constant + kinetic k + normal qn + tangent qt. In these variables nothing cancels in a cold gas. */
    public static final class LinearForm {
        public final double[] constant;
        public final double[] kinetic;
        public final double[] normal;
        public final double[] tangent;

        LinearForm(int capacity) {
            constant = KernelSet.scratch(capacity);
            kinetic = KernelSet.scratch(capacity);
            normal = KernelSet.scratch(capacity);
            tangent = KernelSet.scratch(capacity);
        }
    }
}
