package dev.synge.verification.formats.internal.mesh;

import dev.synge.verification.grading.CellBlock;
import dev.synge.verification.grading.Mesh;

/** The cells of a snapshot, placed. */
public interface Layout {
    /** The stored cells in a part: enough to hide the cost of a task, and few enough to share out a mesh of 64^3. */
    int PART_CELLS = 1 << 15;

    /** Returns how the cells fill space. */
    Mesh mesh();

    /** Returns the number of parts. */
    int parts();

    /** Fills a block with the geometry of some cells, and {@code into} with their stored variables, until a part is done. */
    void read(int part, CellBlock block, int[] variables, double[][] into, Runnable filled);
}
