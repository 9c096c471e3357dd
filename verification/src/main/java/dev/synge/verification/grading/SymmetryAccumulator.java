package dev.synge.verification.grading;

import dev.synge.verification.exact.Direction;
import dev.synge.verification.exact.Vector3;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The cells and their initial data, spread by linear weights over a coarse lattice that every reflection of the box takes
 * onto itself. So any mesh is compared with its mirror image in one pass.
 */
final class SymmetryAccumulator implements Accumulator<SymmetryAccumulator> {
    private static final int NODES = 9;
    private static final int ALL_NODES = NODES * NODES * NODES;

    private final Mesh mesh;
    private final double[] density = new double[ALL_NODES];
    private final double[][] start = new double[Field.ALL.size()][ALL_NODES];
    private final int[] stride = {1, NODES, NODES * NODES};
    private final int[] below = new int[3];
    private final double[] share = new double[3];

    SymmetryAccumulator(Mesh mesh) {
        this.mesh = mesh;
    }

    @Override
    public void add(Comparison block) {
        List<Direction> axes = mesh.shape().axes();
        for (int k = 0; k < block.size(); k++) {
            int base = ALL_NODES / 2;
            for (int a = 0; a < axes.size(); a++) {
                Direction axis = axes.get(a);
                double position = (NODES - 1)
                        * (block.cells.centre(axis)[k] - mesh.extent().low().along(axis))
                        / mesh.extent().length(axis);
                below[a] = Math.max(0, Math.min(NODES - 2, (int) position));
                share[a] = position - below[a];
                base += (below[a] - NODES / 2) * stride[axis.ordinal()];
            }
            for (int corner = 0; corner < 1 << axes.size(); corner++) {
                int node = base;
                double weight = block.volume[k];
                for (int a = 0; a < axes.size(); a++) {
                    boolean above = (corner >> a & 1) == 1;
                    node += above ? stride[axes.get(a).ordinal()] : 0;
                    weight *= above ? share[a] : 1 - share[a];
                }
                density[node] += weight * block.cells.values(Field.RHO)[k];
                for (int field = 0; field < start.length; field++) {
                    start[field][node] += weight * block.start.values(Field.ALL.get(field))[k];
                }
            }
        }
    }

    @Override
    public void join(SymmetryAccumulator other) {
        Arrays.setAll(density, node -> density[node] + other.density[node]);
        for (int field = 0; field < start.length; field++) {
            double[] own = start[field];
            double[] more = other.start[field];
            Arrays.setAll(own, node -> own[node] + more[node]);
        }
    }

    /** Returns half the mean difference between rho and its image, for each symmetry that the mesh and the initial data have. */
    Map<Symmetry, Double> asymmetry(List<Symmetry> candidates) {
        Map<Symmetry, Double> found = new LinkedHashMap<>();
        for (Symmetry symmetry : candidates) {
            if (mesh.shape().axes().containsAll(List.of(symmetry.first(), symmetry.second())) && startHas(symmetry)) {
                found.put(symmetry, gap(symmetry, density) / (2 * mesh.volume()));
            }
        }
        return found;
    }

    private boolean startHas(Symmetry symmetry) {
        double velocityGap = IntStream.range(0, ALL_NODES)
                .mapToDouble(node -> symmetry.apply(velocity(node))
                        .plus(-1, velocity(image(symmetry, node)))
                        .length())
                .sum();
        return velocityGap
                        <= 1e-10
                                * IntStream.range(0, ALL_NODES)
                                        .mapToDouble(node -> velocity(node).length())
                                        .sum()
                && Stream.of(Field.RHO, Field.P)
                        .map(field -> start[field.ordinal()])
                        .allMatch(values -> gap(symmetry, values)
                                <= 1e-10 * Arrays.stream(values).sum());
    }

    private Vector3 velocity(int node) {
        return Vector3.of(axis -> start[Field.velocity(axis).ordinal()][node]);
    }

    private double gap(Symmetry symmetry, double[] values) {
        return IntStream.range(0, ALL_NODES)
                .mapToDouble(node -> Math.abs(values[node] - values[image(symmetry, node)]))
                .sum();
    }

    private int image(Symmetry symmetry, int node) {
        int middle = NODES / 2;
        Vector3 image =
                symmetry.apply(Vector3.of(axis -> Math.floorDiv(node, stride[axis.ordinal()]) % NODES - middle));
        return ALL_NODES / 2 + (int) image.dot(new Vector3(stride[0], stride[1], stride[2]));
    }
}
