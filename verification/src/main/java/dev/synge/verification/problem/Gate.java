package dev.synge.verification.problem;

import dev.synge.verification.InputException;
import dev.synge.verification.grading.Calibration;
import dev.synge.verification.grading.Criterion;
import dev.synge.verification.grading.Criterion.Measure;
import dev.synge.verification.grading.Field;
import dev.synge.verification.grading.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * The criteria that a series of grids must meet, beside the rules that always hold. The first three are on the L1 error
 * of rho.
 *
 * @param minOrder the minimum observed order
 * @param minFinestOrder the minimum order between the two finest grids
 * @param maxError the largest error on the finest grid
 * @param further the criteria on the other variables and on the totals
 * @param designOrder the code's order on smooth flow, from which follows a minimum order that suits the problem and the
 *     grids
 * @param calibration the codes and grids for which {@code minOrder} was set, if a general limit should replace it on
 *     others
 */
public record Gate(
        OptionalDouble minOrder,
        OptionalDouble minFinestOrder,
        OptionalDouble maxError,
        List<Criterion> further,
        OptionalDouble designOrder,
        Optional<Calibration> calibration) {
    /** No limit. */
    public static final Gate OPEN = new Gate(OptionalDouble.empty(), OptionalDouble.empty(), OptionalDouble.empty());

    /** What applies when no minimum order is set: 0.3, which even a first-order scheme reaches at a contact. */
    public static final Gate DEFAULT = OPEN.withMinOrder(Limits.DEFAULT_ORDER);

    /** Refuses a limit that is not finite, an error limit that is not positive, and a design order below 1. */
    public Gate {
        further = List.copyOf(further);
        criteria(minOrder, minFinestOrder, maxError, further);
        if (!(designOrder.orElse(1) >= 1 && designOrder.orElse(1) <= 20)) {
            throw new InputException("the design order must lie between 1 and 20, but is " + designOrder.orElse(1));
        }
    }

    /** Creates a gate on rho alone. */
    public Gate(OptionalDouble minOrder, OptionalDouble minFinestOrder, OptionalDouble maxError) {
        this(minOrder, minFinestOrder, maxError, List.of(), OptionalDouble.empty(), Optional.empty());
    }

    /** Returns this gate with the given minimum observed order, which holds on any grids and whatever the design order. */
    public Gate withMinOrder(double order) {
        return new Gate(
                OptionalDouble.of(order), minFinestOrder, maxError, further, OptionalDouble.empty(), Optional.empty());
    }

    /** Returns this gate with the given minimum order between the two finest grids. */
    public Gate withMinFinestOrder(double order) {
        return new Gate(minOrder, OptionalDouble.of(order), maxError, further, designOrder, calibration);
    }

    /** Returns this gate with the given largest error. */
    public Gate withMaxError(double error) {
        return new Gate(minOrder, minFinestOrder, OptionalDouble.of(error), further, designOrder, calibration);
    }

    /** Returns this gate with the given largest conservation error. */
    public Gate withMaxImbalance(double imbalance) {
        return with(new Criterion(Measure.MAX_IMBALANCE, Field.RHO, imbalance));
    }

    /** Returns this gate for a code of the given design order. */
    public Gate withDesignOrder(double order) {
        return new Gate(minOrder, minFinestOrder, maxError, further, OptionalDouble.of(order), calibration);
    }

    /** Returns this gate with a criterion, in place of any on the same measure and variable. */
    public Gate with(Criterion criterion) {
        if (criterion.field() == Field.RHO && criterion.measure() != Measure.MAX_IMBALANCE) {
            return criterion.measure() == Measure.MIN_ORDER
                    ? withMinOrder(criterion.limit())
                    : criterion.measure() == Measure.MAX_ERROR
                            ? withMaxError(criterion.limit())
                            : withMinFinestOrder(criterion.limit());
        }
        Stream<Criterion> kept = further.stream()
                .filter(other -> other.measure() != criterion.measure() || other.field() != criterion.field());
        return new Gate(
                minOrder,
                minFinestOrder,
                maxError,
                Stream.concat(kept, Stream.of(criterion)).toList(),
                designOrder,
                calibration);
    }

    /** Returns this gate, or {@link #DEFAULT} if it sets no limit. */
    public Gate orDefault() {
        return equals(OPEN) ? DEFAULT : this;
    }

    /** Returns it as the grading core takes it. */
    public Limits limits() {
        return new Limits(criteria(minOrder, minFinestOrder, maxError, further), designOrder, calibration);
    }

    private static List<Criterion> criteria(
            OptionalDouble minOrder, OptionalDouble minFinestOrder, OptionalDouble maxError, List<Criterion> further) {
        List<Criterion> all = new ArrayList<>();
        minOrder.ifPresent(limit -> all.add(new Criterion(Measure.MIN_ORDER, Field.RHO, limit)));
        minFinestOrder.ifPresent(limit -> all.add(new Criterion(Measure.MIN_FINEST_ORDER, Field.RHO, limit)));
        maxError.ifPresent(limit -> all.add(new Criterion(Measure.MAX_ERROR, Field.RHO, limit)));
        all.addAll(further);
        return all;
    }
}
