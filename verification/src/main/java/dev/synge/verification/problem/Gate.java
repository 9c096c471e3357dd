package dev.synge.verification.problem;

import dev.synge.verification.InputException;
import java.util.OptionalDouble;

/**
 * What a series of grids must reach, in the L1 error of rho. An error that is not finite, in any variable, never passes.
 *
 * @param minOrder the least fitted order
 * @param minFinestOrder the least order between the two finest grids
 * @param maxError the largest error on the finest grid
 */
public record Gate(OptionalDouble minOrder, OptionalDouble minFinestOrder, OptionalDouble maxError) {
    /** No limit. */
    public static final Gate OPEN = new Gate(OptionalDouble.empty(), OptionalDouble.empty(), OptionalDouble.empty());

    /** What applies when no limit is set: an order of 0.3, which even a first-order scheme reaches at a contact. */
    public static final Gate DEFAULT = OPEN.withMinOrder(0.3);

    /** Refuses a limit that is not finite, and an error limit that is not positive. */
    public Gate {
        if (!Double.isFinite(minOrder.orElse(0) + minFinestOrder.orElse(0))) {
            throw new InputException("the least order must be finite");
        }
        if (!(maxError.orElse(1) > 0 && Double.isFinite(maxError.orElse(1)))) {
            throw new InputException("the largest error must be positive, but is " + maxError.orElse(1));
        }
    }

    /** Returns this gate with the given least fitted order. */
    public Gate withMinOrder(double order) {
        return new Gate(OptionalDouble.of(order), minFinestOrder, maxError);
    }

    /** Returns this gate with the given least order between the two finest grids. */
    public Gate withMinFinestOrder(double order) {
        return new Gate(minOrder, OptionalDouble.of(order), maxError);
    }

    /** Returns this gate with the given largest error. */
    public Gate withMaxError(double error) {
        return new Gate(minOrder, minFinestOrder, OptionalDouble.of(error));
    }

    /** Returns this gate, or {@link #DEFAULT} if it sets no limit. */
    public Gate orDefault() {
        return equals(OPEN) ? DEFAULT : this;
    }
}
