package dev.synge.verification.formats.internal.vtk;

import dev.synge.verification.InputException;
import dev.synge.verification.formats.Values;
import dev.synge.verification.formats.internal.data.Lattice;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** Recognises a piece of an unstructured grid as a block: points in rows, columns and planes, and cells in the same order. */
final class BlockOfPoints {
    private BlockOfPoints() {}

    static List<VtkFile.Points> of(Path file, List<VtkFile.Data> geometry, long points, long cells) {
        InputException other = new InputException(
                file
                        + " is an unstructured grid, of which only pieces that are Cartesian blocks, with x varying fastest, are read; is it damaged, or cylindrical or spherical?");
        List<Values> positions = geometry.stream()
                .filter(data -> data.components() == 3)
                .findFirst()
                .orElseThrow(() -> other)
                .read(points);
        List<double[]> axes = Lattice.of(positions, points).orElseThrow(() -> other);
        long[] counts =
                axes.stream().mapToLong(axis -> Math.max(1, axis.length - 1)).toArray();
        int corners = 1 << axes.stream().filter(axis -> axis.length > 1).count();
        if (counts[0] * counts[1] * counts[2] != cells) {
            throw other;
        }
        Values connectivity = geometry.stream()
                .filter(data -> data.name().equals("connectivity"))
                .findFirst()
                .orElseThrow(() -> other)
                .read(cells * corners)
                .get(0);
        // The first cell of the next row and of the next plane show the order of all.
        for (long cell : new long[] {0, 1, counts[0], counts[0] * counts[1], cells - 1}) {
            long lowest = cell % counts[0]
                    + axes.get(0).length
                            * (cell / counts[0] % counts[1] + axes.get(1).length * (cell / counts[0] / counts[1]));
            if (cell < cells
                    && Arrays.stream(connectivity.get(cell * corners, corners))
                                    .min()
                                    .orElseThrow()
                            != lowest) {
                throw other;
            }
        }
        return axes.stream()
                .map(axis -> VtkFile.Points.of(axis, positions.get(0).rounding()))
                .toList();
    }
}
