package dev.synge.solver;

import dev.synge.solver.internal.stepping.Layout;
import java.util.Optional;

/**
 * A rectangle of cells: those with {@code i0 <= i < i1} and {@code j0 <= j < j1}.
 *
 * @param i0 the first column
 * @param i1 the column after the last
 * @param j0 the first row
 * @param j1 the row after the last
 */
public record Patch(int i0, int i1, int j0, int j1) {
    /** Returns one rank's part of a grid, or nothing if the grid is too small to give each rank three cells a side. */
    public static Optional<Patch> of(Grid grid, int rank, int ranks) {
        return Layout.of(grid, ranks).map(layout -> layout.patch(rank));
    }

    /** Returns its columns. */
    public int width() {
        return i1 - i0;
    }

    /** Returns its rows. */
    public int height() {
        return j1 - j0;
    }

    /** Returns whether it holds cell (i, j). */
    public boolean contains(int i, int j) {
        return i >= i0 && i < i1 && j >= j0 && j < j1;
    }
}
