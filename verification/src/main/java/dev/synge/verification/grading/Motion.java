package dev.synge.verification.grading;

import java.util.Map;

/**
 * How far a result is from the initial data. A distance is the largest, over the fields, of the mean difference as a fraction of
 * the field's size.
 *
 * @param distance that of the result
 * @param noise the distance that rounding alone may cause
 * @param changed the fraction of the volume in which rho or p has changed by more than a ten-thousandth
 * @param expected that of the exact solution; NaN without one
 * @param steady whether the flow never leaves the initial data
 * @param change the mean difference between the exact solution and the initial data in each field; empty without one
 * @deprecated This is a detail of how Synge judges. It keeps working, but programs should not need it.
 */
@Deprecated(since = "0.3.0")
public record Motion(
        double distance, double noise, double changed, double expected, boolean steady, Map<Field, Double> change) {
    /** A distance below this is the rounding of an exact solution. */
    static final double UNCHANGED = 1e-13;

    /** Creates a motion of which the single fields are not known. */
    public Motion(double distance, double noise, double changed, double expected, boolean steady) {
        this(distance, noise, changed, expected, steady, Map.of());
    }
}
