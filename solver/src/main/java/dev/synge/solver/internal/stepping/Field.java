package dev.synge.solver.internal.stepping;

import dev.synge.solver.Conserved;
import dev.synge.solver.Grid;
import dev.synge.solver.Patch;
import dev.synge.solver.Simulation;
import dev.synge.solver.State;
import dev.synge.solver.flux.ConservedRow;
import dev.synge.solver.flux.PrimitiveRow;
import dev.synge.solver.internal.kernel.KernelSet;
import java.util.Arrays;
import java.util.Locale;

/** One rank's cells with their ghost cells, row by row. Its own cell (i, j) is entry {@code i + GHOSTS} of row j. */
public final class Field {
    static final int GHOSTS = 3;

    public final Patch patch;

    final Layout layout;
    final Grid grid;
    final int nx;
    final int ny;
    final boolean plane;
    /** The rows of ghost cells below the grid, and above it. */
    final int ghostRows;

    private final PrimitiveRow[] states;
    private Densities present;

    Field(Layout layout, int rank) {
        this.layout = layout;
        grid = layout.grid();
        patch = layout.patch(rank);
        nx = patch.width();
        ny = patch.height();
        plane = grid.dimensions() == 2;
        ghostRows = plane ? GHOSTS : 0;
        states = new PrimitiveRow[ny + 2 * ghostRows];
        Arrays.setAll(states, row -> new PrimitiveRow(nx + 2 * GHOSTS));
        present = new Densities();
    }

    /** Takes the indices of the whole grid, as does {@link #conserved}. */
    public State state(int i, int j) {
        return state(own(i, j));
    }

    public Conserved conserved(int i, int j) {
        Cell cell = own(i, j);
        return present.row(cell.j()).get(cell.i() + GHOSTS);
    }

    State state(Cell cell) {
        return states(cell.j()).get(cell.i() + GHOSTS);
    }

    void load(Simulation.CellValues values) {
        double[] margin = KernelSet.scratch(1);
        for (int j = 0; j < ny; j++) {
            ConservedRow row = present.row(j);
            for (int i = 0; i < nx; i++) {
                row.set(i + GHOSTS, values.at(patch.i0() + i, patch.j0() + j));
                KernelSet.SCALAR.cells().admissibility(row, i + GHOSTS, margin, 1);
                if (!(margin[0] > 0)) {
                    throw new IllegalArgumentException(
                            describe(new Cell(i, j)) + " is not admissible: " + row.get(i + GHOSTS));
                }
            }
        }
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
        int i = patch.i0() + cell.i();
        int j = patch.j0() + cell.j();
        return plane
                ? String.format(
                        Locale.ROOT,
                        "cell (%d, %d) at x = %.6g, y = %.6g",
                        i,
                        j,
                        grid.x().centre(i),
                        grid.y().centre(j))
                : String.format(Locale.ROOT, "cell %d at x = %.6g", i, grid.x().centre(i));
    }

    private Cell own(int i, int j) {
        if (!patch.contains(i, j)) {
            throw new IndexOutOfBoundsException("cell (" + i + ", " + j + ") lies outside " + patch);
        }
        return new Cell(i - patch.i0(), j - patch.j0());
    }

    /** The indices of a cell within the patch. */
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
