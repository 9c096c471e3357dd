package dev.synge.solver.internal.flux;

import dev.synge.solver.flux.ConservedRow;
import dev.synge.solver.flux.Faces;
import dev.synge.solver.flux.PrimitiveRow;
import org.jspecify.annotations.Nullable;

/**
 * Gives each face the smallest rule that meets a tolerance. The remainder is at most about omega times the face's
 * relative jumps and slopes, which says how many of its digits matter. The node counts for each number of digits are
 * the worst case of 3,840 random faces with theta from 1e-3 to 1e3 and four-velocities up to 10. FluxErrorsTest holds them
 * to each tolerance against a converged quadrature.
 */
public final class FittedRules implements BgkFlux.RuleChoice {
    private static final int MOST_DIGITS = 10;
    private static final int HOT = 1;
    private static final int SELDOM_COLLIDING = 2;
    private static final int PLANAR = 4;
    private static final int KINDS = 8;

    private static final int[] COLD_RAPIDITIES = {6, 8, 11, 13, 16, 18, 20, 23, 25, 28};
    private static final int[] HOT_RAPIDITIES = {4, 6, 8, 13, 20, 24, 34, 48, 64, 80};
    private static final int[] COLD_MASSES = {2, 2, 2, 3, 3, 3, 3, 4, 4, 6};
    private static final int[] HOT_MASSES = {3, 3, 3, 3, 3, 3, 3, 3, 6, 16};
    private static final int[] HOT_MASSES_SELDOM_COLLIDING = {3, 3, 3, 3, 3, 4, 8, 12, 20, 32};
    private static final int[] ANGLES = {2, 2, 2, 3, 3, 3, 4, 5, 6, 6};
    private static final int[] ANGLES_SELDOM_COLLIDING = {2, 2, 3, 3, 4, 6, 8, 9, 11, 13};
    private static final int FIRST_CLUSTERED_DIGIT = 5;

    /** Made on first use. A race makes one twice, to no harm: a record's fields are final. */
    private static final @Nullable MomentumRule[] RULES = new MomentumRule[MOST_DIGITS * KINDS];

    private final double tolerance;

    public FittedRules(double tolerance) {
        this.tolerance = tolerance;
    }

    @Override
    public int choose(Faces faces, int i, double omega) {
        double slope = Math.max(
                slope(faces.middleSlopes, i), Math.max(slope(faces.leftSlopes, i), slope(faces.rightSlopes, i)));
        double size = omega * (jump(faces, i) + slope * faces.dt / faces.middle.energy[i]);
        if (size == 0) {
            return BgkFlux.NO_RULE;
        }
        int digits = 1;
        for (double reach = 10 * tolerance; reach < size && digits < MOST_DIGITS; reach *= 10) {
            digits++;
        }
        boolean planar = faces.left.tangent[i] == 0
                && faces.right.tangent[i] == 0
                && isPlanar(faces.middleSlopes, i)
                && isPlanar(faces.leftSlopes, i)
                && isPlanar(faces.rightSlopes, i);
        return number(digits, faces.middleState.p[i] / faces.middleState.rho[i], omega, planar);
    }

    public static int number(int digits, double theta, double omega, boolean planar) {
        return (digits - 1) * KINDS
                + (theta >= 0.1 ? HOT : 0)
                + (omega > 0.03 ? SELDOM_COLLIDING : 0)
                + (planar ? PLANAR : 0);
    }

    @Override
    public MomentumRule rule(int number) {
        MomentumRule rule = RULES[number];
        if (rule == null) {
            rule = make(number / KINDS, (number & HOT) != 0, (number & SELDOM_COLLIDING) != 0, (number & PLANAR) != 0);
            RULES[number] = rule;
        }
        return rule;
    }

    private static MomentumRule make(int row, boolean hot, boolean seldomColliding, boolean planar) {
        int count = (hot ? HOT_RAPIDITIES : COLD_RAPIDITIES)[row];
        GaussRule plain = GaussRule.legendre(count);
        GaussRule rapidities = hot && row + 1 >= FIRST_CLUSTERED_DIGIT ? MomentumRule.clustered(plain) : plain;
        int masses = (!hot ? COLD_MASSES : seldomColliding ? HOT_MASSES_SELDOM_COLLIDING : HOT_MASSES)[row];
        int angles = planar ? 1 : (seldomColliding ? ANGLES_SELDOM_COLLIDING : ANGLES)[row];
        return MomentumRule.of(Math.min(45, 5 + 0.75 * count), rapidities, masses, angles);
    }

    /** About the relative jump of the conserved densities. */
    private static double jump(Faces faces, int i) {
        PrimitiveRow left = faces.left;
        PrimitiveRow right = faces.right;
        double thermal = Math.abs(left.rho[i] - right.rho[i]) + 2 * Math.abs(left.p[i] - right.p[i]);
        double motion = Math.abs(left.normal[i] - right.normal[i]) + Math.abs(left.tangent[i] - right.tangent[i]);
        PrimitiveRow middle = faces.middleState;
        return 2 * thermal / middle.enthalpy[i] + 2 * motion * middle.rho[i] / faces.middle.mass[i];
    }

    private static double slope(Faces.Slopes slopes, int i) {
        return Math.max(size(slopes.normal, i), size(slopes.tangent, i));
    }

    private static double size(ConservedRow row, int i) {
        return Math.abs(row.mass[i]) + Math.abs(row.normal[i]) + Math.abs(row.tangent[i]) + Math.abs(row.energy[i]);
    }

    private static boolean isPlanar(Faces.Slopes slopes, int i) {
        return slopes.normal.tangent[i] == 0 && size(slopes.tangent, i) == 0;
    }
}
