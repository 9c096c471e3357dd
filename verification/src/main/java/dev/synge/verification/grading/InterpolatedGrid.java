package dev.synge.verification.grading;

import dev.synge.verification.InputException;
import dev.synge.verification.exact.Direction;
import dev.synge.verification.exact.ExactField;
import dev.synge.verification.exact.FlowState;
import dev.synge.verification.exact.Vector3;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;

/**
 * The values of a grid with one level as a field, to compare a coarser grid with. Linear interpolation keeps second order for any ratio of
 * grids, and is the cell mean for a ratio of 2.
 *
 * @deprecated This is a detail of how Synge judges. It keeps working, but programs should not need it.
 */
@Deprecated(since = "0.3.0")
public final class InterpolatedGrid implements ExactField {
    private final Mesh mesh;
    private final Values values;

    /** For each axis, the number of the cell whose centre is at a coordinate, with a fraction between centres. */
    private final List<DoubleUnaryOperator> positions;

    /** The values of a uniform grid. */
    @FunctionalInterface
    public interface Values {
        /** Returns a field in the cell of the given number, counted with x fastest. */
        double of(Field field, long cell);
    }

    /** Takes a uniform mesh and its values. */
    public InterpolatedGrid(Mesh mesh, Values values) {
        this(mesh, values, amongEqualCells(mesh));
    }

    private InterpolatedGrid(Mesh mesh, Values values, List<DoubleUnaryOperator> positions) {
        this.mesh = mesh;
        this.positions = positions;
        this.values = values;
    }

    /** Reads a source into memory, and refuses one with several levels. */
    public static InterpolatedGrid of(CellSource source) {
        Mesh mesh = source.mesh();
        if (mesh.kind() == Mesh.Kind.REFINED || mesh.leafCells() > Integer.MAX_VALUE - 8) {

            throw new InputException(
                    "without an exact solution the grids are compared with each other, which needs a mesh of one level, with fewer than 2^31 cells");
        }
        List<DoubleUnaryOperator> positions =
                mesh.kind() == Mesh.Kind.STRETCHED ? amongCentres(source) : amongEqualCells(mesh);
        double[][] stored = new double[Field.ALL.size()][];
        source.fields().forEach(field -> stored[field.ordinal()] = new double[(int) mesh.leafCells()]);
        CellBlock block = new CellBlock();
        for (int part = 0; part < source.parts(); part++) {
            source.read(part, block, cells -> {
                for (int k = 0; k < cells.size(); k++) {
                    int cell = 0;
                    for (int a = 2; a >= 0; a--) {
                        Direction axis = Direction.ALL.get(a);
                        cell = cell * mesh.shape().along(axis)
                                + (int) Math.rint(positions.get(a).applyAsDouble(cells.centre(axis)[k]));
                    }
                    for (Field field : source.fields()) {
                        stored[field.ordinal()][cell] = cells.values(field)[k];
                    }
                }
            });
        }
        return new InterpolatedGrid(
                mesh,
                (field, cell) -> stored[field.ordinal()] == null ? 0 : stored[field.ordinal()][(int) cell],
                positions);
    }

    @Override
    public FlowState at(double x, double y, double z, double t) {
        double[] position = {
            positions.get(0).applyAsDouble(x),
            positions.get(1).applyAsDouble(y),
            positions.get(2).applyAsDouble(z)
        };
        Vector3 v = Vector3.of(axis -> along(2, position, 0, Field.velocity(axis)));
        double lorentz = 1 / Math.sqrt(Math.max(Math.ulp(1.0), 1 - v.dot(v)));
        return new FlowState(
                along(2, position, 0, Field.RHO),
                lorentz * v.x(),
                lorentz * v.y(),
                lorentz * v.z(),
                along(2, position, 0, Field.P));
    }

    private double along(int axis, double[] position, long outer, Field field) {
        if (axis < 0) {
            return values.of(field, outer);
        }
        long cell = outer * mesh.shape().along(Direction.ALL.get(axis)) + (long) position[axis];
        double lower = along(axis - 1, position, cell, field);
        double share = position[axis] % 1;
        return share == 0 ? lower : lower + share * (along(axis - 1, position, cell + 1, field) - lower);
    }

    private static List<DoubleUnaryOperator> amongEqualCells(Mesh mesh) {
        return Direction.ALL.stream()
                .<DoubleUnaryOperator>map(axis -> {
                    double low = mesh.extent().low().along(axis);
                    double width = mesh.rootWidth(axis);
                    int last = mesh.shape().along(axis) - 1;
                    return coordinate -> Math.max(0, Math.min(last, (coordinate - low) / width - 0.5));
                })
                .toList();
    }

    /** Collects the centres along each axis. Blocks may round the same one differently. */
    private static List<DoubleUnaryOperator> amongCentres(CellSource source) {
        List<TreeSet<Double>> centres = List.of(new TreeSet<>(), new TreeSet<>(), new TreeSet<>());
        CellBlock block = new CellBlock();
        for (int part = 0; part < source.parts(); part++) {
            source.read(part, block, cells -> {
                for (Direction axis : Direction.ALL) {
                    TreeSet<Double> known = centres.get(axis.ordinal());
                    for (int k = 0;
                            k < cells.size()
                                    && known.size() < source.mesh().shape().along(axis);
                            k++) {
                        double centre = cells.centre(axis)[k];
                        double near = cells.width(axis)[k] / 4;
                        if (known.subSet(centre - near, centre + near).isEmpty()) {
                            known.add(centre);
                        }
                    }
                }
            });
        }
        return centres.stream()
                .map(known -> among(known.stream().mapToDouble(centre -> centre).toArray()))
                .toList();
    }

    private static DoubleUnaryOperator among(double[] centres) {
        return coordinate -> {
            int found = Arrays.binarySearch(centres, coordinate);
            int below = found >= 0 ? found : -found - 2;
            return below < 0
                    ? 0
                    : below == centres.length - 1
                            ? below
                            : below + (coordinate - centres[below]) / (centres[below + 1] - centres[below]);
        };
    }
}
