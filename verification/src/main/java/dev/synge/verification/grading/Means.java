package dev.synge.verification.grading;

/**
 * Means over the volume, which can be extrapolated where there is no exact solution.
 *
 * @param rho that of the density
 * @param p that of the pressure
 * @param speed that of the three-velocity's size
 */
public record Means(double rho, double p, double speed) {}
