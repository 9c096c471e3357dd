package dev.synge.verification.exact;

/**
 * The left or the right wave of a Riemann problem.
 *
 * @param kind shock, rarefaction or none
 * @param star the state between this wave and the contact; at a vacuum, the limit at the front
 * @param head the speed of the edge next to the undisturbed gas
 * @param tail the speed of the edge next to the star state; the same as the head, but for a rarefaction
 */
public record Wave(Kind kind, FluidState star, double head, double tail) {
    /** The kinds of wave. */
    public enum Kind {
        /** A shock. */
        SHOCK,
        /** A centred rarefaction. */
        RAREFACTION,
        /** A wave of zero strength. */
        NONE;

        /** Returns its letter in a wave pattern. */
        public char letter() {
            return name().charAt(0);
        }
    }
}
