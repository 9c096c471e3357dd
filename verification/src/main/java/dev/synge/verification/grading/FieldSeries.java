package dev.synge.verification.grading;

import dev.synge.verification.grading.internal.Threshold;
import java.util.List;
import java.util.Optional;

/**
 * One variable's errors in a series.
 *
 * @param grids the indices of the grids that have them, from coarse to fine; at least one
 */
record FieldSeries(Convergence series, Field field, List<Integer> grids) {
    FieldError last() {
        return series.error(grids.get(grids.size() - 1), field);
    }

    boolean isRho() {
        return field == Field.RHO;
    }

    Trend trend(double limit) {
        return Trend.of(grids, (coarse, fine) -> series.errorOrderBetween(coarse, fine, field), limit);
    }

    /** Returns the lowest order from a coarser grid to the finest; NaN with one grid. */
    double lowestOrder() {
        int finest = grids.get(grids.size() - 1);
        return grids.stream()
                .filter(k -> k < finest)
                .mapToDouble(k -> series.errorOrderBetween(k, finest, field))
                .min()
                .orElse(Double.NaN);
    }

    boolean isNearFloor(FieldError error) {
        return error.l1() <= error.noise().nearFloor();
    }

    /** Returns the part of it in which rounding does not bend the order, if that has two grids. */
    Optional<FieldSeries> clearOfNoise() {
        List<Integer> clear =
                grids.stream().filter(k -> !isNearFloor(series.error(k, field))).toList();
        return clear.size() < 2 ? Optional.empty() : Optional.of(new FieldSeries(series, field, clear));
    }

    /** Returns whether the error at a position in the list is clearly above the one before it. */
    boolean growsAt(int position) {
        FieldError error = series.error(grids.get(position), field);
        return !isNearFloor(error)
                && error.l1()
                        > Threshold.GROWTH.value()
                                * series.error(grids.get(position - 1), field).l1();
    }

    /** Returns the L1 error of a code that leaves the initial data as they are; NaN without an exact solution. */
    double errorOfDoingNothing() {
        return series.finest()
                .motion()
                .map(motion -> motion.change().get(field))
                .orElse(Double.NaN);
    }
}
