package dev.synge.solver.internal.mesh;

import dev.synge.solver.Conserved;
import dev.synge.solver.Grid;
import dev.synge.solver.State;
import dev.synge.solver.flux.ConservedRow;
import dev.synge.solver.flux.PrimitiveRow;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;

/** The cells of a grid with their ghost cells, row by row. Cell (i, j) is entry {@code i + GHOSTS} of row j. */
public final class Field {
    static final int GHOSTS = 3;

    final Grid grid;
    final int nx;
    final int ny;
    final boolean plane;
    /** The rows of ghost cells below the grid, and above it. */
    final int ghostRows;

    private final PrimitiveRow[] states;
    private Densities present;

    Field(Grid grid) {
        this.grid = grid;
        nx = grid.x().cells();
        ny = grid.y().cells();
        plane = grid.dimensions() == 2;
        ghostRows = plane ? GHOSTS : 0;
        states = new PrimitiveRow[ny + 2 * ghostRows];
        Arrays.setAll(states, row -> new PrimitiveRow(nx + 2 * GHOSTS));
        present = new Densities();
    }

    public State state(int i, int j) {
        return states(Objects.checkIndex(j, ny)).get(Objects.checkIndex(i, nx) + GHOSTS);
    }

    public Conserved conserved(int i, int j) {
        return present.row(Objects.checkIndex(j, ny)).get(Objects.checkIndex(i, nx) + GHOSTS);
    }

    PrimitiveRow states(int j) {
        return states[j + ghostRows];
    }

    Densities present() {
        return present;
    }

    /** Makes {@code next} the present densities, and returns the former ones for reuse. */
    Densities advance(Densities next) {
        Densities former = present;
        present = next;
        return former;
    }

    String describe(Cell cell) {
        return plane
                ? String.format(
                        Locale.ROOT,
                        "cell (%d, %d) at x = %.6g, y = %.6g",
                        cell.i(),
                        cell.j(),
                        grid.x().centre(cell.i()),
                        grid.y().centre(cell.j()))
                : String.format(
                        Locale.ROOT, "cell %d at x = %.6g", cell.i(), grid.x().centre(cell.i()));
    }

    /** The indices of a cell. */
    record Cell(int i, int j) {}

    /** One set of conserved densities for all cells. */
    final class Densities {
        private final ConservedRow[] rows = new ConservedRow[ny + 2 * ghostRows];

        Densities() {
            Arrays.setAll(rows, row -> new ConservedRow(nx + 2 * GHOSTS));
        }

        ConservedRow row(int j) {
            return rows[j + ghostRows];
        }
    }
}
