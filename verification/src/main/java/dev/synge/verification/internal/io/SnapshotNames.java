package dev.synge.verification.internal.io;

import java.util.Locale;

/** The names of a run's snapshots, without their endings. */
public final class SnapshotNames {
    /** The state at the end time. */
    public static final String FINAL = "final";

    /** The state at which a run was told to stop. */
    public static final String INTERRUPTED = "interrupted";

    /** The state before a step that failed. */
    public static final String LAST_GOOD = "last-good";

    /** What the name of a snapshot on the way begins with. */
    public static final String NUMBERED = "snapshot-";

    /** A regular expression for any of them, without a capturing group. */
    public static final String ANY = "(?:" + NUMBERED + "\\d+|" + FINAL + "|" + INTERRUPTED + "|" + LAST_GOOD + ")";

    private SnapshotNames() {}

    /** Returns the name of a snapshot on the way. */
    public static String numbered(long number) {
        return NUMBERED + String.format(Locale.ROOT, "%04d", number);
    }
}
