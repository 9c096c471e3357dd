package dev.synge.solver;

/**
 * The numerical collision time tau = c1 dt^alpha1 + c2 dt^alpha2 |pL - pR| / (pL + pR) of the paper's Section 4.3.
 * Both tau and dt are measured in units of the domain's longest side, so that no result depends on the unit of length.
 * In a gas so slow that dt exceeds that unit, the unit is dt: a longer collision time would be unstable.
 *
 * @param c1 not negative
 * @param alpha1 positive; 2 keeps a smooth flow at second order
 * @param c2 not negative
 * @param alpha2 positive
 */
public record CollisionTime(double c1, double alpha1, double c2, double alpha2) {
    /** The paper's usual constants. */
    public static final CollisionTime DEFAULT = new CollisionTime(1, 2, 1, 1);

    /** Refuses constants outside their ranges. */
    public CollisionTime {
        if (!(c1 >= 0 && c2 >= 0 && alpha1 > 0 && alpha2 > 0 && Double.isFinite(c1 + c2 + alpha1 + alpha2))) {
            throw new IllegalArgumentException(
                    "the collision time needs c1, c2 >= 0 and alpha1, alpha2 > 0, but has c1 = " + c1 + ", alpha1 = "
                            + alpha1 + ", c2 = " + c2 + ", alpha2 = " + alpha2);
        }
    }
}
