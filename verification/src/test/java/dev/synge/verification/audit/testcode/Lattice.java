package dev.synge.verification.audit.testcode;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The numbering of the cells, with ghost cells along each axis that has more than one cell. */
final class Lattice {
    private static final int GHOSTS = 3;

    final int[] axes;
    final int[] stride = new int[3];
    final int[] interior;
    final int[] count;
    private final int[] ghosts = new int[3];
    private final int size;
    private final List<String> boundaries;
    private final Bug bug;
    private final int azimuth;
    private final Map<double[], double[]> firstGhosts = new IdentityHashMap<>();

    /** Takes the boundaries at the lower and the upper end of each axis, and the axis that stands for phi. */
    Lattice(int[] count, List<String> boundaries, int azimuth, Bug bug) {
        this.azimuth = azimuth;
        this.count = count;
        this.boundaries = boundaries;
        this.bug = bug;
        axes = IntStream.range(0, 3).filter(axis -> count[axis] > 1).toArray();
        int cells = 1;
        for (int axis = 0; axis < 3; axis++) {
            ghosts[axis] = count[axis] > 1 ? GHOSTS : 0;
            stride[axis] = cells;
            cells *= count[axis] + 2 * ghosts[axis];
        }
        size = cells;
        interior = IntStream.range(0, size).filter(cell -> within(cell, -1, 0)).toArray();
    }

    double[][] newField() {
        return new double[size][Fluid.SIZE];
    }

    /** The place of a cell along an axis; the first interior cell has 0. */
    int index(int cell, int axis) {
        return cell / stride[axis] % (count[axis] + 2 * ghosts[axis]) - ghosts[axis];
    }

    /** The faces across an axis, each named by the cell above it, with a margin of ghost rows. */
    int[] faces(int axis, int margin) {
        return IntStream.range(0, size)
                .filter(cell -> within(cell, axis, margin))
                .toArray();
    }

    private boolean within(int cell, int faceAxis, int margin) {
        for (int axis : axes) {
            int low = axis == faceAxis ? 0 : -margin;
            int high = axis == faceAxis ? count[axis] + 1 : count[axis] + margin;
            if (index(cell, axis) < low || index(cell, axis) >= high) {
                return false;
            }
        }
        return true;
    }

    /** Fills the ghost cells of primitives or of conserved densities, corners included. */
    void fillGhosts(double[][] field) {
        for (int axis : axes) {
            int n = count[axis];
            int slab = stride[axis] * (n + 2 * GHOSTS);
            for (int g = 0; g < 2 * GHOSTS; g++) {
                String boundary = boundaries.get(2 * axis + g / GHOSTS);

                int[] stale = staleVariables(axis, g / GHOSTS);
                boolean noShear = hasBug("NO_SHEAR_", axis, g / GHOSTS);
                int ghost = g < GHOSTS ? -1 - g : n + g - GHOSTS;
                int shift = (source(axis, ghost, boundary) - ghost) * stride[axis];
                for (int start = (ghost + GHOSTS) * stride[axis]; start < size; start += slab) {
                    for (int cell = start; cell < start + stride[axis]; cell++) {
                        System.arraycopy(field[cell + shift], 0, field[cell], 0, Fluid.SIZE);
                        if (boundary.equals("wall")) {
                            reflect(field[cell], axis);
                        } else if (boundary.equals("axis")) {
                            crossAxis(field[cell], axis);
                        } else if (noShear) {
                            field[cell][2] = 0;
                        } else if (stale.length > 0) {
                            double[] first = firstGhosts.computeIfAbsent(field[cell], double[]::clone);
                            for (int variable : stale) {
                                field[cell][variable] = first[variable];
                            }
                        }
                    }
                }
            }
        }
    }

    private int source(int axis, int ghost, String boundary) {
        int n = count[axis];
        boolean open = bug == Bug.PERIODIC_Z_IS_OUTFLOW && axis == 2;
        if (boundary.equals("wall") || boundary.equals("axis")) {
            return ghost < 0 ? -1 - ghost : 2 * n - ghost - (bug == Bug.UPPER_WALL_OFF_BY_ONE ? 2 : 1);
        } else if (boundary.equals("outflow") || open) {
            int depth = hasBug("DISTANT_", axis, ghost < 0 ? 0 : 1) ? n / 8 : 0;
            return ghost < 0 ? depth : n - 1 - depth;
        } else if (bug == Bug.PERIODIC_ONE_GHOST) {
            return ghost < 0 ? n - 1 : 0;
        }
        return Math.floorMod(bug == Bug.PERIODIC_OFF_BY_ONE && ghost >= n ? ghost + 1 : ghost, n);
    }

    private void reflect(double[] state, int axis) {
        int normal = bug == Bug.WALL_Y_REVERSES_VX && axis == 1 ? 1 : axis + 1;
        for (int i = 1; i <= 3; i++) {
            if (bug == Bug.WALL_NO_SLIP || (i == normal && bug != Bug.WALL_OPEN)) {
                state[i] = -state[i];
            }
        }
    }

    private void crossAxis(double[] state, int axis) {
        if (bug == Bug.AXIS_GHOSTS_EMPTY) {
            Arrays.fill(state, 0);
        }
        state[axis + 1] *= -1;
        state[azimuth + 1] *= -1;
    }

    /** Whether a face lies on the outflow side whose flux the bug keeps from the first step. */
    boolean isFrozen(int face, int axis) {
        int end = index(face, axis) == 0 ? 0 : index(face, axis) == count[axis] ? 1 : -1;
        return end >= 0 && hasBug("FROZEN_", axis, end);
    }

    private int[] staleVariables(int axis, int end) {
        if (hasBug("STALE_", axis, end)) {
            return new int[] {0, 1, 2, 3, 4};
        }
        if (hasBug("KEPT_U_AND_P_", axis, end)) {
            return new int[] {1, 2, 3, 4};
        }
        if (hasBug("KEPT_P_", axis, end)) {
            return new int[] {Fluid.P};
        }
        return hasBug("KEPT_SHEAR_", axis, end) ? new int[] {2} : new int[0];
    }

    private boolean hasBug(String kind, int axis, int end) {
        return bug.name().startsWith(kind)
                && boundaries.get(2 * axis + end).equals("outflow")
                && bug.name().equals(kind + (end == 0 ? "LOWER_" : "UPPER_") + "XYZ".charAt(axis));
    }
}
