package dev.synge.verification.grading;

import dev.synge.verification.exact.Direction;
import dev.synge.verification.exact.Vector3;

/**
 * A reflection that takes a box onto itself.
 *
 * @param first the axis that is reversed, or the first of the two that are exchanged
 * @param second the same axis, or the other of the two
 */
public record Symmetry(Direction first, Direction second) {
    /** Returns the image of a vector from the box's centre. */
    public Vector3 apply(Vector3 v) {
        return first == second
                ? v.with(first, -v.along(first))
                : v.with(first, v.along(second)).with(second, v.along(first));
    }

    /** Returns its name for a sentence. */
    public String description() {
        return first == second
                ? "the mirror symmetry in " + first.label()
                : "the symmetry between " + first.label() + " and " + second.label();
    }
}
