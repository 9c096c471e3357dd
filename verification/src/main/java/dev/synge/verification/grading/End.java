package dev.synge.verification.grading;

/** What lies beyond one side of a box. */
public enum End {
    /** The opposite side. */
    PERIODIC,
    /** A reflecting wall. */
    WALL,
    /** More of the same gas. */
    OPEN,
    /** Gas of a given state, over all or part of the side. */
    FED
}
