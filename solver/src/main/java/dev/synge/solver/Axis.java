package dev.synge.solver;

/**
 * An interval cut into equal cells.
 *
 * @param min the lower end
 * @param max the upper end, above {@code min}
 * @param cells the number of cells, at least 1
 */
public record Axis(double min, double max, int cells) {
    /** Refuses an empty or endless interval and a count below 1. */
    public Axis {
        if (!(max > min && Double.isFinite(max - min))) {
            throw new IllegalArgumentException("an axis needs min < max, but has [" + min + ", " + max + "]");
        }
        if (cells < 1) {
            throw new IllegalArgumentException("an axis needs at least one cell, but has " + cells);
        }
    }

    /** Returns the length of the interval. */
    public double length() {
        return max - min;
    }

    /** Returns the width of one cell. */
    public double spacing() {
        return length() / cells;
    }

    /** Returns the centre of a cell, counted from 0; cells beyond the ends continue the pattern. */
    public double centre(int cell) {
        return min + length() * ((cell + 0.5) / cells);
    }
}
