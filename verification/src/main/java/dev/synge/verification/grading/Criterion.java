package dev.synge.verification.grading;

import dev.synge.verification.InputException;
import java.util.Locale;

/**
 * One limit on one measure.
 *
 * @param measure what is bounded
 * @param field the variable; rho for the imbalance, which is of all of them
 * @param limit the bound
 */
public record Criterion(Measure measure, Field field, double limit) {
    /** Refuses a limit that is not finite, and a largest value that is not positive. */
    public Criterion {
        if (measure.isOrder() && !Double.isFinite(limit)) {
            throw new InputException("the minimum order must be finite");
        }
        if (!measure.isOrder() && !(limit > 0 && Double.isFinite(limit))) {
            throw new InputException("the largest " + (measure == Measure.MAX_ERROR ? "error" : "imbalance")
                    + " must be positive, but is " + limit);
        }
    }

    /** What can be bounded. */
    public enum Measure {
        /** The observed order of the L1 error, from below. */
        MIN_ORDER,
        /** The order between the two finest grids, from below. */
        MIN_FINEST_ORDER,
        /** The L1 error on the finest grid. */
        MAX_ERROR,
        /** The conservation error on every grid. */
        MAX_IMBALANCE;

        /** Returns its key in a case file. */
        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }

        private boolean isOrder() {
            return this == MIN_ORDER || this == MIN_FINEST_ORDER;
        }
    }
}
