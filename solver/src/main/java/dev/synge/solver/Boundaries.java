package dev.synge.solver;

/**
 * The boundaries of the four sides. A 1D grid ignores {@code bottom} and {@code top}.
 *
 * @param left at the lower end of x
 * @param right at the upper end of x
 * @param bottom at the lower end of y
 * @param top at the upper end of y
 */
public record Boundaries(Boundary left, Boundary right, Boundary bottom, Boundary top) {
    /** Refuses a periodic side opposite one that is not. */
    public Boundaries {
        if (left.equals(Boundary.PERIODIC) != right.equals(Boundary.PERIODIC)
                || bottom.equals(Boundary.PERIODIC) != top.equals(Boundary.PERIODIC)) {
            throw new IllegalArgumentException("a periodic side needs a periodic side opposite it");
        }
    }

    /** Returns the same boundary on every side. */
    public static Boundaries all(Boundary boundary) {
        return new Boundaries(boundary, boundary, boundary, boundary);
    }
}
