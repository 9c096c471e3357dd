package dev.synge.verification.grading;

import dev.synge.verification.exact.Direction;
import dev.synge.verification.grading.internal.Threshold;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/**
 * The facts about a problem that the verdict needs.
 *
 * @param time the time that was asked for; NaN if it is not known
 * @param varying the axes along which the flow varies
 * @param features what decides how fast a correct code converges
 * @param conservation how closely the code must hold the totals
 * @deprecated This is a detail of how Synge judges. It keeps working, but programs need only {@link Conservation}.
 */
@Deprecated(since = "0.3.0")
public record Brief(double time, Set<Direction> varying, Features features, Conservation conservation) {
    /** Nothing is known but the errors. */
    public static final Brief UNKNOWN =
            new Brief(Double.NaN, Set.copyOf(Direction.ALL), Features.UNKNOWN, Conservation.FILES);

    /** Returns the largest of a mesh's widths along the axes that the flow varies on, as a length. */
    double widest(Mesh mesh, ToDoubleFunction<Direction> width) {
        return mesh.shape().axes().stream()
                .filter(varying::contains)
                .mapToDouble(axis -> width.applyAsDouble(axis) * mesh.scaleFactor(axis))
                .max()
                .orElse(0);
    }

    /** How closely totals must be held. */
    public enum Conservation {
        /** Some correct codes do not conserve, and initial data are often rounded. */
        FILES(Threshold.TYPED_DIGITS),
        /** The code got its initial data from us, and may not conserve, or may recover its states to a tolerance. */
        KNOWN_START(Threshold.RECOVERY),
        /** The code got its initial data from us and conserves, but may recover its states to a tolerance. */
        CLAIMED(Threshold.RECOVERY),
        /** The code conserves to rounding, with a gas that is good to 1e-12. */
        ROUNDING(Threshold.ROUNDING);

        private final double tolerance;

        Conservation(Threshold tolerance) {
            this.tolerance = tolerance.value();
        }

        /** Returns the imbalance that is allowed beside the noise floor. */
        public double tolerance() {
            return tolerance;
        }

        /** Returns whether a larger one is allowed if it falls with the grid. */
        public boolean mayConverge() {
            return this == FILES || this == KNOWN_START;
        }
    }
}
