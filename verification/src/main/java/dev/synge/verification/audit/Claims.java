package dev.synge.verification.audit;

import dev.synge.verification.InputException;
import dev.synge.verification.exact.FlowState;
import dev.synge.verification.exact.Gas;
import dev.synge.verification.exact.Geometry;
import dev.synge.verification.grading.Brief;
import dev.synge.verification.grading.Sampling;
import dev.synge.verification.problem.Domain;
import dev.synge.verification.problem.Side;
import java.util.EnumSet;
import java.util.Set;

/**
 * The stated abilities of a code. The battery is fitted to it.
 *
 * @param gas its equation of state
 * @param order its design order on smooth flow
 * @param dimensions the most that it runs, 1 to 3
 * @param velocities the components that it carries, from its dimensions to 3
 * @param boundaries those that it has
 * @param tubesOnly whether it can start only from two states and a jump
 * @param values what the values that it reads and writes stand for
 * @param conservative whether it keeps mass, momentum and energy to rounding
 * @param range the flows that it handles
 * @param symmetric whether it treats left and right alike
 * @param mesh where the values of its output lie
 * @param overshoots whether its last step goes past the end time
 * @param geometries the coordinates that it has
 * @param hasAxis whether it has the axis as a boundary
 */
public record Claims(
        Gas gas,
        double order,
        int dimensions,
        int velocities,
        Set<Side.Kind> boundaries,
        boolean tubesOnly,
        Sampling values,
        boolean conservative,
        Range range,
        boolean symmetric,
        Placement mesh,
        boolean overshoots,
        Set<Geometry> geometries,
        boolean hasAxis) {
    /** Where the values of a code's output lie. */
    public enum Placement {
        /** In the cells that it was given. */
        CELLS,
        /** On the corners of those cells. */
        NODES,
        /** In cells that have moved with the gas, along one axis. */
        MOVING
    }

    /** Creates the claims of a symmetric Cartesian code that keeps to its cells and to the end time. */
    public Claims(
            Gas gas,
            double order,
            int dimensions,
            int velocities,
            Set<Side.Kind> boundaries,
            boolean tubesOnly,
            Sampling values,
            boolean conservative,
            Range range) {
        this(
                gas,
                order,
                dimensions,
                velocities,
                boundaries,
                tubesOnly,
                values,
                conservative,
                range,
                true,
                Placement.CELLS,
                false,
                Set.of(Geometry.CARTESIAN),
                false);
    }

    /** Refuses claims that contradict each other. */
    public Claims {
        boundaries = Set.copyOf(boundaries);
        geometries = Set.copyOf(geometries);
        if (!(order >= 1 && order <= 20)) {
            throw new InputException("the order must be from 1 to 20, but is " + order);
        }
        if (dimensions < 1 || dimensions > 3) {
            throw new InputException("dimensions must be 1, 2 or 3, but is " + dimensions);
        }
        if (velocities < dimensions || velocities > 3) {
            throw new InputException(
                    "velocities must be from the dimensions, " + dimensions + ", to 3, but is " + velocities);
        }
    }

    /**
     * The most extreme flows that a code handles.
     *
     * @param lorentz the largest Lorentz factor, above 1 and at most 1e6
     * @param theta the least p / rho
     * @param rho the least density
     */
    public record Range(double lorentz, double theta, double rho) {
        /** What a code is taken to handle unless it says otherwise. */
        public static final Range USUAL = new Range(20, 1e-5, 1e-4);

        /** Refuses an empty range, and a Lorentz factor that three-velocities cannot represent. */
        public Range {
            if (!(lorentz > 1 && lorentz <= 1e6)) {
                throw new InputException("lorentz must be above 1 and at most 1e6, but is " + lorentz);
            }
            if (!(theta > 0 && rho > 0 && Double.isFinite(theta + rho))) {
                throw new InputException("theta and rho must be positive, but are " + theta + " and " + rho);
            }
        }

        boolean holds(FlowState state) {
            double slack = 1 + 1e-6;
            return state.lorentz() <= slack * lorentz && slack * state.theta() >= theta && slack * state.rho() >= rho;
        }
    }

    /** Returns the claims of a conservative code of second order, with every boundary and the usual range. */
    public static Claims of(Gas gas, int dimensions, int velocities) {
        return new Claims(
                gas,
                2,
                dimensions,
                velocities,
                EnumSet.allOf(Side.Kind.class),
                false,
                Sampling.POINTS,
                true,
                Range.USUAL);
    }

    /** Returns these claims with another design order. */
    public Claims withOrder(double other) {
        return new Claims(
                gas,
                other,
                dimensions,
                velocities,
                boundaries,
                tubesOnly,
                values,
                conservative,
                range,
                symmetric,
                mesh,
                overshoots,
                geometries,
                hasAxis);
    }

    /** Returns these claims with another range. */
    public Claims withRange(Range other) {
        return new Claims(
                gas,
                order,
                dimensions,
                velocities,
                boundaries,
                tubesOnly,
                values,
                conservative,
                other,
                symmetric,
                mesh,
                overshoots,
                geometries,
                hasAxis);
    }

    /** Returns these claims for a scheme that does, or does not, treat left and right alike. */
    public Claims withSymmetric(boolean other) {
        return new Claims(
                gas,
                order,
                dimensions,
                velocities,
                boundaries,
                tubesOnly,
                values,
                conservative,
                range,
                other,
                mesh,
                overshoots,
                geometries,
                hasAxis);
    }

    boolean has(Side side) {
        return side.isAxis() ? hasAxis : boundaries.contains(side.kind());
    }

    /**
     * The totals hold to rounding only if the fluxes through the sides are known. Mirrored ghost cells cancel the flux through a wall
     * only in a scheme that treats both sides alike. In curved coordinates, even gas at rest moves by the truncation error at an open side.
     */
    Brief.Conservation conservation(Domain domain) {
        boolean unknownFlux = (!symmetric && has(domain, Side.Kind.WALL))
                || (domain.geometry().isCurved() && has(domain, Side.Kind.OUTFLOW));
        return conservative && !unknownFlux ? Brief.Conservation.CLAIMED : Brief.Conservation.FILES;
    }

    private static boolean has(Domain domain, Side.Kind kind) {
        return domain.axes().stream()
                .anyMatch(axis -> domain.side(axis, false).kind() == kind
                        || domain.side(axis, true).kind() == kind);
    }
}
