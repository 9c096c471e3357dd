package dev.synge.verification.grading;

/**
 * Means over the volume, which can be extrapolated where there is no exact solution.
 *
 * @param rho that of the density
 * @param p that of the pressure
 * @param speed that of the three-velocity's size
 * @deprecated This is a detail of how Synge judges. It keeps working, but programs should not need it.
 */
@Deprecated(since = "0.3.0")
public record Means(double rho, double p, double speed) {}
