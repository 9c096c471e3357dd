package dev.synge.solver.internal.stepping;

import dev.synge.solver.Axis;
import dev.synge.solver.Grid;
import dev.synge.solver.Patch;
import dev.synge.solver.Ranks;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;

/** A grid cut into columns and rows of patches, one for each rank, numbered along x first. */
public record Layout(Grid grid, int columns, int rows) {
    /** Returns the cut with the shortest borders, of those whose patches can fill a neighbour's ghost cells. */
    public static Optional<Layout> of(Grid grid, int ranks) {
        return IntStream.rangeClosed(1, ranks)
                .filter(columns -> ranks % columns == 0 && fits(grid.x(), columns) && fits(grid.y(), ranks / columns))
                .mapToObj(columns -> new Layout(grid, columns, ranks / columns))
                .min(Comparator.comparingLong(
                        layout -> (layout.columns - 1L) * grid.y().cells()
                                + (layout.rows - 1L) * grid.x().cells()));
    }

    public Patch patch(int rank) {
        int nx = grid.x().cells();
        int ny = grid.y().cells();
        int column = rank % columns;
        int row = rank / columns;
        return new Patch(
                share(nx, column, columns),
                share(nx, column + 1, columns),
                share(ny, row, rows),
                share(ny, row + 1, rows));
    }

    /** Returns the rank one step away along x or y, or nobody at a boundary that this rank fills by itself. */
    int neighbour(int rank, boolean alongX, int step, boolean periodic) {
        int parts = alongX ? columns : rows;
        int next = (alongX ? rank % columns : rank / columns) + step;
        if (parts == 1 || (!periodic && (next < 0 || next == parts))) {
            return Ranks.NOBODY;
        }
        return alongX
                ? rank - rank % columns + Math.floorMod(next, parts)
                : Math.floorMod(next, parts) * columns + rank % columns;
    }

    static int share(int total, int part, int parts) {
        return (int) ((long) total * part / parts);
    }

    private static boolean fits(Axis axis, int parts) {
        return parts == 1 || axis.cells() / parts >= Field.GHOSTS;
    }
}
