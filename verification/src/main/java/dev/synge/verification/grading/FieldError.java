package dev.synge.verification.grading;

import dev.synge.verification.grading.internal.Threshold;

/**
 * The size of one field's error, weighted by volume; NaN or infinite if any value was.
 *
 * @param l1 the mean absolute error
 * @param l2 the root of the mean squared error
 * @param linf the largest absolute error
 * @param noise what the arithmetic and the stored digits allow, and the sizes to hold the error against
 */
public record FieldError(double l1, double l2, double linf, Noise noise) {
    /**
     * The scales of a field.
     *
     * @param roundOff the L1 error that arithmetic in doubles alone may cause
     * @param floor the same with the digits that were stored
     * @param size the mean of rho or p; for a velocity, the mean of the flow's speed plus the thermal speed
     * @param range the difference of the largest and the smallest value that it should have
     */
    public record Noise(double roundOff, double floor, double size, double range) {
        /** Rounding gathers over the steps, so an error this near to the floor need not fall. */
        double nearFloor() {
            return Threshold.NEAR_FLOOR.value() * floor;
        }

        /** Returns whether the field should vary by more than rounding. */
        boolean varies() {
            return range > Threshold.NEAR_FLOOR.value() * roundOff;
        }
    }

    /** Returns whether the error is at the noise floor, and so has no order. */
    public boolean isAtFloor() {
        return l1 <= noise.floor();
    }

    /** Returns whether the error is no more than the rounding of doubles. */
    public boolean isExact() {
        return l1 <= noise.roundOff();
    }

    /** Returns the L1 error as a fraction of the field's size. */
    public double relative() {
        return l1 / noise.size();
    }
}
