package dev.synge.verification.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A block of 4 cells a side in the unit square or cube, whose root has two blocks a side. */
record Leaf(int dimensions, int level, List<Integer> index) {
    static final int SIDE = 4;

    /** Returns the leaves of a mesh that is refined twice towards a corner. */
    static List<Leaf> mesh(int dimensions) {
        List<Leaf> leaves = new ArrayList<>();
        for (int level = 0; level < 3; level++) {
            for (int child = level == 2 ? 0 : 1; child < 1 << dimensions; child++) {
                leaves.add(new Leaf(dimensions, level, List.of(child & 1, child >> 1 & 1, child >> 2)));
            }
        }
        return leaves;
    }

    static long cells(int dimensions) {
        return mesh(dimensions).size() * (1L << (2 * dimensions));
    }

    double face(int axis, double cell) {
        return (index.get(axis) * SIDE + cell) / (2 * SIDE << level);
    }

    /** Returns the centres of its cells, with x fastest. */
    List<double[]> centres(int ghosts) {
        int side = SIDE + 2 * ghosts;
        return IntStream.range(0, (int) Math.pow(side, dimensions))
                .mapToObj(cell -> IntStream.range(0, dimensions)
                        .mapToDouble(a -> face(a, cell / (int) Math.pow(side, a) % side - ghosts + 0.5))
                        .toArray())
                .toList();
    }
}
