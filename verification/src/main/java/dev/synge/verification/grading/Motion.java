package dev.synge.verification.grading;

/**
 * How far a result is from the initial data. A distance is the largest, over the fields, of the mean difference as a share of
 * the field's size.
 *
 * @param distance that of the result
 * @param noise the distance that rounding alone may cause
 * @param changed the share of the volume in which rho or p has changed by more than a ten-thousandth
 * @param expected that of the exact solution; NaN without one
 * @param steady whether the flow never leaves the initial data
 */
public record Motion(double distance, double noise, double changed, double expected, boolean steady) {}
