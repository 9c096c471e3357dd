package dev.synge.solver.flux;

import java.util.Arrays;

/**
 * A row of faces: what a flux reads, and where it writes. "Normal" points from left to right, so one flux serves both
 * directions. Slopes are derivatives of the conserved densities, set only as far as {@link Scheme#slopes} asks.
 */
public final class Faces {
    /** The reconstructed state on the left of each face. */
    public final PrimitiveRow left;
    /** The reconstructed state on the right of each face. */
    public final PrimitiveRow right;
    /** A state at the face, for the flux's own use between its two passes. */
    public final PrimitiveRow middleState;
    /** The conserved densities at the face, W0; the differences of neighbouring faces give the tangential slope. */
    public final ConservedRow middle;
    /** The slopes at the face. */
    public final Slopes middleSlopes;
    /** The slopes in the cell on the left. */
    public final Slopes leftSlopes;
    /** The slopes in the cell on the right. */
    public final Slopes rightSlopes;
    /** The result: the flux, averaged over the step. */
    public final ConservedRow flux;
    /** Positive at each face, unless the flux found no equilibrium there and let the gas stream freely. */
    public final double[] equilibrium;

    /** The number of faces in use. */
    public int count;
    /** The length of the step. */
    public double dt;
    /** The collision time where the pressure is continuous. */
    public double baseTau;
    /** The collision time is {@code baseTau + jumpTau |pL - pR| / (pL + pR)}. */
    public double jumpTau;

    /** Creates a row with room for the given number of faces. */
    public Faces(int capacity) {
        left = new PrimitiveRow(capacity);
        right = new PrimitiveRow(capacity);
        middleState = new PrimitiveRow(capacity);
        middle = new ConservedRow(capacity);
        middleSlopes = new Slopes(capacity);
        leftSlopes = new Slopes(capacity);
        rightSlopes = new Slopes(capacity);
        flux = new ConservedRow(capacity);
        equilibrium = new double[capacity + ConservedRow.PADDING];
        Arrays.fill(equilibrium, 1);
    }

    /** The derivatives of the conserved densities in both directions. */
    public static final class Slopes {
        /** Across the faces. */
        public final ConservedRow normal;
        /** Along the faces; zero in 1D. */
        public final ConservedRow tangent;

        private Slopes(int capacity) {
            normal = new ConservedRow(capacity);
            tangent = new ConservedRow(capacity);
        }
    }
}
