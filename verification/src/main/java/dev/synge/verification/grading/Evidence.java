package dev.synge.verification.grading;

import dev.synge.verification.exact.Box;
import dev.synge.verification.exact.Direction;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * What is kept of a grid, for pictures and for trying explanations.
 *
 * @param sample all its cells, or about 8,000 picked by their position alone; none that a side has disturbed
 * @param axis the axis of the line
 * @param line the cells along one line through the middle, in order; of a very long one, evenly spaced cells
 * @param expectedLine the states that those should have; empty if that is not known
 * @param slice the error in a plane through the middle, if the mesh has two axes and the error is known
 * @param levels rho's error on each level of a refined mesh
 * @deprecated This is a detail of how Synge judges. It keeps working, but programs should not need it.
 */
@Deprecated(since = "0.3.0")
public record Evidence(
        CellList sample,
        Direction axis,
        List<Cell> line,
        List<Cell> expectedLine,
        Optional<Slice> slice,
        List<Level> levels) {
    /**
     * The error of rho in a plane.
     *
     * @param across the axis along a row
     * @param up the axis from row to row
     * @param errors rho minus its expected value, in equal pixels over the mesh's extent, from the lowest row up; NaN
     *     where a side has disturbed the flow
     * @param blocks the code's own blocks that the plane cuts, if they are known
     * @param densities rho itself in the same pixels, on a curved mesh; else without rows
     */
    public record Slice(Direction across, Direction up, double[][] errors, List<Box> blocks, double[][] densities) {
        /** Creates a slice that has only the errors. */
        public Slice(Direction across, Direction up, double[][] errors, List<Box> blocks) {
            this(across, up, errors, blocks, new double[0][]);
        }
    }

    /**
     * One level of refinement.
     *
     * @param level 0 is the coarsest
     * @param cells its leaf cells
     * @param share their fraction of the volume
     * @param l1 the mean error of rho in them
     */
    public record Level(int level, long cells, double share, double l1) {}

    /** Returns the position of each cell of the line along its axis. */
    public double[] positions() {
        return line.stream().mapToDouble(cell -> cell.centre().along(axis)).toArray();
    }

    /** Returns the size of a field's error in each cell of the line; 0 for a velocity in a vacuum. */
    public double[] errorsAlongLine(Field field) {
        return IntStream.range(0, expectedLine.size())
                .mapToDouble(k -> Double.isNaN(expectedLine.get(k).value(field))
                        ? 0
                        : Math.abs(
                                line.get(k).value(field) - expectedLine.get(k).value(field)))
                .toArray();
    }

    /** Returns at most the given number of cells, spread over the list without a period that rows could share. */
    public static List<Cell> thinned(List<Cell> cells, int most) {
        double stride = (double) cells.size() / most;
        return stride <= 1
                ? cells
                : IntStream.range(0, most)
                        .mapToObj(k -> cells.get((int) ((k + k * 0.6180339887 % 1) * stride)))
                        .toList();
    }
}
