package dev.synge.verification.exact;

/** A solution of the relativistic Euler equations. */
@FunctionalInterface
public interface ExactSolution {
    /** Returns the state at a place and time; y is 0 in 1D. */
    FluidState at(double x, double y, double t);
}
