package dev.synge.solver.internal.stage;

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
        theta = Stages.scratch(capacity);
        zeta = Stages.scratch(capacity);
        un = Stages.scratch(capacity);
        w = Stages.scratch(capacity);
        sinh = Stages.scratch(capacity);
        cosh = Stages.scratch(capacity);
        energy = Stages.scratch(capacity);
        norm = Stages.scratch(capacity);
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
            constant = Stages.scratch(capacity);
            kinetic = Stages.scratch(capacity);
            normal = Stages.scratch(capacity);
            tangent = Stages.scratch(capacity);
        }
    }
}
