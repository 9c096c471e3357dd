package dev.synge.verification.runner.internal.cluster;

import dev.synge.solver.Conserved;
import dev.synge.solver.Patch;
import dev.synge.solver.Simulation;
import dev.synge.solver.State;
import java.nio.DoubleBuffer;
import java.util.Optional;

/** The states and densities of a rectangle of cells, as one array. */
record CellBuffer(Patch cells, double[] values) {
    private static final int PER_CELL = 8;

    /** Returns an empty buffer for the cells that two rectangles share, if they share any. */
    static Optional<CellBuffer> shared(Patch a, Patch b) {
        Patch cells = new Patch(
                Math.max(a.i0(), b.i0()), Math.min(a.i1(), b.i1()), Math.max(a.j0(), b.j0()), Math.min(a.j1(), b.j1()));
        return cells.width() > 0 && cells.height() > 0
                ? Optional.of(new CellBuffer(cells, new double[PER_CELL * cells.width() * cells.height()]))
                : Optional.empty();
    }

    void fill(Simulation simulation) {
        DoubleBuffer out = DoubleBuffer.wrap(values);
        for (int j = cells.j0(); j < cells.j1(); j++) {
            for (int i = cells.i0(); i < cells.i1(); i++) {
                State state = simulation.state(i, j);
                Conserved cell = simulation.conserved(i, j);
                out.put(state.rho()).put(state.ux()).put(state.uy()).put(state.p());
                out.put(cell.mass()).put(cell.momentumX()).put(cell.momentumY()).put(cell.energy());
            }
        }
    }

    void insert(CellBuffer part) {
        for (int j = part.cells.j0(); j < part.cells.j1(); j++) {
            System.arraycopy(
                    part.values,
                    part.at(part.cells.i0(), j),
                    values,
                    at(part.cells.i0(), j),
                    PER_CELL * part.cells.width());
        }
    }

    State state(int i, int j) {
        int at = at(i, j);
        return new State(values[at], values[at + 1], values[at + 2], values[at + 3]);
    }

    Conserved conserved(int i, int j) {
        int at = at(i, j);
        return new Conserved(values[at + 4], values[at + 5], values[at + 6], values[at + 7]);
    }

    private int at(int i, int j) {
        return PER_CELL * ((j - cells.j0()) * cells.width() + i - cells.i0());
    }
}
