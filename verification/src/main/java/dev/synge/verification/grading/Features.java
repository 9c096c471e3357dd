package dev.synge.verification.grading;

/**
 * What about a flow decides how fast a correct code converges on it.
 *
 * @deprecated This is a detail of how Synge judges. It keeps working, but programs should not need it.
 */
@Deprecated(since = "0.3.0")
public sealed interface Features {
    /** A flow that may have shocks and contacts, of which nothing else is known. */
    Features UNKNOWN = new Jumps(Double.POSITIVE_INFINITY, "");

    /**
     * A flow without jumps.
     *
     * @param wavelength 2 pi times the ratio of its slopes to its curvature; infinite if it is uniform
     */
    record Smooth(double wavelength) implements Features {}

    /**
     * A flow with jumps.
     *
     * @param neededWidth the widest cells on which the errors of correct codes fall steadily; 0 if there are none
     * @param obstacle what holds them up on wider ones, in words
     */
    record Jumps(double neededWidth, String obstacle) implements Features {}
}
