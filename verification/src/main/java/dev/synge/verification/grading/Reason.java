package dev.synge.verification.grading;

/**
 * Why a finding came out as it did. Programs should read this, and not the finding's text. It is not an enum, because
 * later releases will add reasons.
 */
public final class Reason {
    /** The finding was made without a reason. */
    public static final Reason UNSTATED = new Reason("unstated");

    /** The value is on the right side of its limit. */
    public static final Reason WITHIN_LIMIT = new Reason("within-limit");

    /** The error is no larger than rounding makes it, so it needs no order. */
    public static final Reason EXACT = new Reason("exact");

    /** The value is above its limit. */
    public static final Reason OVER_LIMIT = new Reason("over-limit");

    /** The error falls more slowly than it must. */
    public static final Reason LOW_ORDER = new Reason("low-order");

    /** The error is clearly larger than on a coarser grid. */
    public static final Reason GROWS = new Reason("grows");

    /** A value is NaN or infinite. */
    public static final Reason NOT_FINITE = new Reason("not-finite");

    /** A density or a pressure is below zero. */
    public static final Reason NEGATIVE = new Reason("negative");

    /** A speed is not below that of light. */
    public static final Reason SUPERLUMINAL = new Reason("superluminal");

    /** The grid is not the one that was asked for. */
    public static final Reason WRONG_GRID = new Reason("wrong-grid");

    /** The values lie on the nodes, and the code does not say so. */
    public static final Reason ON_NODES = new Reason("on-nodes");

    /** The time is not the one that was asked for, by the output or by the totals. */
    public static final Reason WRONG_TIME = new Reason("wrong-time");

    /** The run stopped before half of the end time. */
    public static final Reason STOPPED_EARLY = new Reason("stopped-early");

    /** The grids are at different times. */
    public static final Reason TIMES_DIFFER = new Reason("times-differ");

    /** The result has hardly changed from the initial data. */
    public static final Reason NOT_MOVED = new Reason("not-moved");

    /** A quantity that should vanish does not fall with the grid. */
    public static final Reason NOT_FALLING = new Reason("not-falling");

    /** The errors differ from those of the same problem, mirrored, shifted or turned. */
    public static final Reason ASYMMETRIC = new Reason("asymmetric");

    /** The program crashed, or left no result. */
    public static final Reason CRASHED = new Reason("crashed");

    /** The output cannot be read. */
    public static final Reason UNREADABLE = new Reason("unreadable");

    /** The output lacks a variable. */
    public static final Reason MISSING_VARIABLE = new Reason("missing-variable");

    /** The rule needs more grids. */
    public static final Reason TOO_FEW_GRIDS = new Reason("too-few-grids");

    /** Some grids meet the limit, and others do not. */
    public static final Reason UNSTEADY = new Reason("unsteady");

    /** Rounding hides what the rule needs to see. */
    public static final Reason NOISE = new Reason("noise");

    /** The error is too small for its order to mean anything. */
    public static final Reason SMALL_ERROR = new Reason("small-error");

    /** The error is implausibly large, but one grid cannot show whether it falls. */
    public static final Reason LARGE_ERROR = new Reason("large-error");

    /** The grids are too coarse for this flow. */
    public static final Reason UNRESOLVED = new Reason("unresolved");

    /** The value is above its limit, but falls with the grid. */
    public static final Reason FALLING = new Reason("falling");

    /** What the totals should be is not known. */
    public static final Reason TOTALS_UNKNOWN = new Reason("totals-unknown");

    /** The run was stopped at its time limit. */
    public static final Reason TOO_SLOW = new Reason("too-slow");

    /** A term of the equations has another coefficient than it should. */
    public static final Reason WRONG_TERM = new Reason("wrong-term");

    /** The data change at another rate than the equations say, and no term explains it. */
    public static final Reason WRONG_RATE = new Reason("wrong-rate");

    /** The data change as those of another gas would. */
    public static final Reason WRONG_GAS = new Reason("wrong-gas");

    /** After almost no time, the output is not the initial data. */
    public static final Reason WRONG_STATE = new Reason("wrong-state");

    /** Two runs that must agree do not, in no known pattern. */
    public static final Reason DIFFERS = new Reason("differs");

    /** Two runs that must agree differ along the edges of blocks. */
    public static final Reason DIFFERS_AT_BLOCK_EDGES = new Reason("differs-at-block-edges");

    /** Two runs that must agree differ by the rounding of floats. */
    public static final Reason DIFFERS_BY_FLOATS = new Reason("differs-by-floats");

    /** Two runs that must agree differ in one variable only. */
    public static final Reason DIFFERS_IN_ONE_VARIABLE = new Reason("differs-in-one-variable");

    /** Two runs of the same command give different results. */
    public static final Reason NOT_REPEATABLE = new Reason("not-repeatable");

    private final String label;

    private Reason(String label) {
        this.label = label;
    }

    /** Returns its name in reports. */
    public String label() {
        return label;
    }

    @Override
    public String toString() {
        return label;
    }
}
