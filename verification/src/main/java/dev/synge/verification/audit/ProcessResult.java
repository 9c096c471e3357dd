package dev.synge.verification.audit;

import java.util.Map;
import java.util.Optional;

/**
 * How a run of a program ended.
 *
 * @param status its exit status, or one of the negative constants
 * @param seconds how long it took; NaN if that is not known
 */
record ProcessResult(int status, double seconds) {
    static final int TIMED_OUT = -1;

    /** It was stopped because its log grew beyond {@link #LONGEST_LOG}. */
    static final int FLOODED = -2;

    /** A cluster's job was begun, and has not said how it ended. */
    static final int UNFINISHED = -3;

    /** A loop that prints a warning for ever would fill a disk within the time limit. */
    static final long LONGEST_LOG = 1 << 28;

    private static final Map<Integer, String> SIGNALS = Map.of(
            132, "an illegal instruction",
            134, "an abort",
            136, "an arithmetic fault",
            137, "a kill, as for lack of memory",
            139, "a segmentation fault");

    boolean wasStopped() {
        return status == TIMED_OUT || status == FLOODED;
    }

    /** Returns what went wrong, as the end of a sentence about the run. */
    Optional<String> fault(double timeLimit) {
        return Optional.ofNullable(
                switch (status) {
                    case 0 -> null;
                    case TIMED_OUT -> "was stopped at the time limit of " + Placeholders.plain(timeLimit) + " s";
                    case FLOODED -> "was stopped once it had printed " + (LONGEST_LOG >> 20) + " MiB";
                    case UNFINISHED -> "is still running, or was killed with its job";
                    default ->
                        "ended with status " + status
                                + (SIGNALS.containsKey(status) ? ", which stands for " + SIGNALS.get(status) : "");
                });
    }
}
