package dev.synge.solver;

import java.util.List;

/**
 * A uniform grid.
 *
 * @param dimensions 1 or 2
 * @param x the x-axis
 * @param y the y-axis; in 1D it has one cell, centred on 0
 */
public record Grid(int dimensions, Axis x, Axis y) {
    /** Refuses other dimensions than 1 and 2, and a 1D grid with several rows. */
    public Grid {
        if (dimensions != 2 && !(dimensions == 1 && y.cells() == 1)) {
            throw new IllegalArgumentException("a grid is 2D, or 1D with one row");
        }
    }

    /** Returns a 1D grid. */
    public static Grid line(double min, double max, int cells) {
        return new Grid(1, new Axis(min, max, cells), new Axis(-0.5, 0.5, 1));
    }

    /** Returns a 2D grid. */
    public static Grid plane(Axis x, Axis y) {
        return new Grid(2, x, y);
    }

    /** Returns the number of cells. */
    public long cells() {
        return (long) x.cells() * y.cells();
    }

    /** Returns the cell counts, one for each dimension. */
    public List<Integer> shape() {
        return dimensions == 1 ? List.of(x.cells()) : List.of(x.cells(), y.cells());
    }

    /** Returns the cell counts as users write them: {@code 400} or {@code 600x350}. */
    public String label() {
        return dimensions == 1 ? Integer.toString(x.cells()) : x.cells() + "x" + y.cells();
    }

    /** Returns the size of a cell: its width in 1D, the root of its area in 2D. */
    public double spacing() {
        return dimensions == 1 ? x.spacing() : Math.sqrt(x.spacing() * y.spacing());
    }

    /** Returns the length of the domain's longest side. */
    public double longestSide() {
        return dimensions == 1 ? x.length() : Math.max(x.length(), y.length());
    }
}
