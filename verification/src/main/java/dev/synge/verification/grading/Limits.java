package dev.synge.verification.grading;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What a series is held to, beside the rules that always hold.
 *
 * @param criteria at most one for each measure and field
 * @param designOrder the code's order on smooth flow, if it is stated
 * @param calibration for what the minimum order of rho was set, if that is stated
 * @deprecated This is a detail of how Synge judges. It keeps working, but programs should not need it.
 */
@Deprecated(since = "0.3.0")
public record Limits(List<Criterion> criteria, OptionalDouble designOrder, Optional<Calibration> calibration) {
    /** The minimum order of rho where nothing else is said, which even a first-order scheme reaches at a contact. */
    public static final double DEFAULT_ORDER = 0.3;

    /** Returns the limit on a measure of a field, if there is one. */
    public OptionalDouble on(Criterion.Measure measure, Field field) {
        return criteria.stream()
                .filter(criterion -> criterion.measure() == measure && criterion.field() == field)
                .mapToDouble(Criterion::limit)
                .findFirst();
    }

    /** Returns whether the user has set any of them. */
    public boolean areUsers() {
        return designOrder.isPresent()
                || criteria.size() > (calibration.filter(Calibration::builtIn).isPresent() ? 1 : 0);
    }
}
