package dev.synge.solver.internal.stepping;

import java.util.ArrayList;
import java.util.List;

/** The cells with {@code i0 <= i < i1} and {@code j0 <= j < j1}: one thread's task. No result depends on the cut. */
record Tile(int i0, int i1, int j0, int j1) {
    /** With a cell on each side, a row fills whole vectors, and a sweep's scratch arrays stay in the level-2 cache. */
    static final int WIDEST = 510;

    /** Room for a tile's row with the ghost cells on both sides. */
    static final int CAPACITY = WIDEST + 2 * Field.GHOSTS;

    private static final int TALLEST = 100;
    private static final int SHORTEST = 8;
    private static final int LEAST_CELLS_PER_THREAD = 4000;

    static int usefulThreads(Field field, int threads) {
        return (int) Math.max(1, Math.min(threads, (long) field.nx * field.ny / LEAST_CELLS_PER_THREAD));
    }

    /** For several threads the last tiles get shorter and shorter, so that all finish together. */
    static List<Tile> cut(Field field, int threads) {
        int columns = (field.nx + WIDEST - 1) / WIDEST;
        List<Tile> tiles = new ArrayList<>();
        for (int j = 0; j < field.ny; ) {
            long fair = threads == 1 ? TALLEST : (long) (field.ny - j) * columns / (2L * threads);
            int end = (int) Math.min(field.ny, j + Math.max(SHORTEST, Math.min(TALLEST, fair)));
            for (int column = 0; column < columns; column++) {
                tiles.add(new Tile(
                        Layout.share(field.nx, column, columns), Layout.share(field.nx, column + 1, columns), j, end));
            }
            j = end;
        }
        return tiles;
    }

    int width() {
        return i1 - i0;
    }

    /** Returns this tile with the ghost cells that border it. */
    Tile withGhosts(Field field) {
        return new Tile(
                i0 == 0 ? -Field.GHOSTS : i0,
                i1 == field.nx ? i1 + Field.GHOSTS : i1,
                j0 == 0 ? -field.ghostRows : j0,
                j1 == field.ny ? j1 + field.ghostRows : j1);
    }

    boolean contains(int i, int j) {
        return i >= i0 && i < i1 && j >= j0 && j < j1;
    }
}
