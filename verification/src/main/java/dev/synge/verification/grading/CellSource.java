package dev.synge.verification.grading;

import java.util.Set;
import java.util.function.Consumer;

/** The leaf cells of one grid at one time, from whatever code. They tile the mesh's extent, and can be read again. */
public interface CellSource {
    /** Returns how the cells fill space. */
    Mesh mesh();

    /** Returns the time. */
    double time();

    /** Returns the fields that it has; rho is always among them. */
    Set<Field> fields();

    /** Returns the number of parts, which several threads may read at once. It must not depend on the machine. */
    default int parts() {
        return 1;
    }

    /** Fills {@code block} again and again with the cells of one part, and hands it to {@code sink} each time. */
    void read(int part, CellBlock block, Consumer<CellBlock> sink);

    /** Returns how finely the values were stored. It is asked only after all parts have been read. */
    Precision precision();

    /** Returns whether the cells are a line or a slice through a larger mesh, so that gas may leave them sideways. */
    default boolean isSlice() {
        return false;
    }
}
