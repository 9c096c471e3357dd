package dev.synge.verification.audit;

/**
 * How a run of a program ended.
 *
 * @param status its exit status, or {@link #TIMED_OUT}
 * @param seconds how long it took; NaN if that is not known
 */
record Ending(int status, double seconds) {
    static final int TIMED_OUT = -1;
}
