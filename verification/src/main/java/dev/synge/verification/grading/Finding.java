package dev.synge.verification.grading;

import java.util.Locale;
import java.util.Optional;

/**
 * The result of applying one rule.
 *
 * @param subject what it is about
 * @param field the variable, if it is about one
 * @param status how it came out
 * @param value what was measured; NaN if nothing was
 * @param limit what that is held against; NaN if nothing is
 * @param text both, in words
 * @param reason why it came out so
 */
public record Finding(
        Subject subject, Optional<Field> field, Status status, double value, double limit, String text, Reason reason) {
    /** Creates a finding without a reason. */
    public Finding(Subject subject, Optional<Field> field, Status status, double value, double limit, String text) {
        this(subject, field, status, value, limit, text, Reason.UNSTATED);
    }

    /** What a finding is about. */
    public enum Subject {
        /** Whether a program ran to its end, and left output. */
        RUN,
        /** Whether a program's output could be read, and has every variable. */
        OUTPUT,
        /** Unphysical states. */
        ADMISSIBLE,
        /** Whether a code gave the grid that it was asked for. */
        GRID,
        /** The times of the grids. */
        TIME,
        /** Whether the result has changed from the initial data. */
        MOVED,
        /** The observed order. */
        ORDER,
        /** The order between the two finest grids. */
        FINEST_ORDER,
        /** The error on the finest grid. */
        ERROR,
        /** The totals of mass, momentum and energy. */
        IMBALANCE,
        /** A symmetry of the initial data. */
        SYMMETRY,
        /** The 1D solutions along the edges of a 2D problem. */
        FAR_FIELD,
        /** Whether the grids are fine enough to measure an order. */
        RESOLUTION;

        /** Returns its name in reports. */
        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** How a finding came out, from worst to best. */
    public enum Status {
        /** The limit was missed. */
        MISSED,
        /** It could not be applied. */
        NOT_JUDGED,
        /** It was met. */
        MET;

        /** Returns its name in reports. */
        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }

        static Status of(boolean met) {
            return met ? MET : MISSED;
        }
    }

    /** Returns a limit that could not be applied, because there was nothing to measure. */
    static Finding unjudged(Subject subject, Field field, double limit, Reason reason, String text) {
        return new Finding(subject, Optional.of(field), Status.NOT_JUDGED, Double.NaN, limit, text, reason);
    }

    /** Returns a value that was held against its limit. */
    static Finding of(
            Subject subject,
            Optional<Field> field,
            double value,
            double limit,
            boolean met,
            Reason ifMissed,
            String text) {
        return new Finding(subject, field, Status.of(met), value, limit, text, met ? Reason.WITHIN_LIMIT : ifMissed);
    }

    /** Returns this finding as not judged. That is all that an exemption can do. */
    Finding notJudged(Reason why, String words) {
        return new Finding(subject, field, Status.NOT_JUDGED, value, limit, text + ", but " + words, why);
    }

    /** Returns this finding as missed for a further reason. */
    Finding missed(Reason why, String words) {
        return new Finding(subject, field, Status.MISSED, value, limit, text + ", and " + words, why);
    }
}
