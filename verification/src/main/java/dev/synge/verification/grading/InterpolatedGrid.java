package dev.synge.verification.grading;

import dev.synge.verification.InputException;
import dev.synge.verification.exact.Direction;
import dev.synge.verification.exact.ExactField;
import dev.synge.verification.exact.FlowState;
import dev.synge.verification.exact.Vector3;

/**
 * A uniform grid's values as a field, to compare a coarser grid with. Linear interpolation keeps second order for any ratio of
 * grids, and is the cell mean for a ratio of 2.
 */
public final class InterpolatedGrid implements ExactField {
    private final Mesh mesh;
    private final Values values;

    /** The values of a uniform grid. */
    @FunctionalInterface
    public interface Values {
        /** Returns a field in the cell of the given number, counted with x fastest. */
        double of(Field field, long cell);
    }

    /** Takes a uniform mesh and its values. */
    public InterpolatedGrid(Mesh mesh, Values values) {
        this.mesh = mesh;
        this.values = values;
    }

    /** Reads a source into memory, and refuses one whose cells are not equal. */
    public static InterpolatedGrid of(CellSource source) {
        Mesh mesh = source.mesh();
        if (mesh.kind() == Mesh.Kind.REFINED
                || mesh.kind() == Mesh.Kind.STRETCHED
                || mesh.leafCells() > Integer.MAX_VALUE - 8) {
            throw new InputException(
                    "without an exact solution the grids are compared with each other, which needs equal cells, and fewer than 2^31");
        }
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
                                + (int) Math.rint(position(mesh, axis, cells.centre(axis)[k]));
                    }
                    for (Field field : source.fields()) {
                        stored[field.ordinal()][cell] = cells.values(field)[k];
                    }
                }
            });
        }
        return new InterpolatedGrid(
                mesh, (field, cell) -> stored[field.ordinal()] == null ? 0 : stored[field.ordinal()][(int) cell]);
    }

    @Override
    public FlowState at(double x, double y, double z, double t) {
        double[] position = {
            position(mesh, Direction.X, x), position(mesh, Direction.Y, y), position(mesh, Direction.Z, z)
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

    private static double position(Mesh mesh, Direction axis, double coordinate) {
        double cells = (coordinate - mesh.extent().low().along(axis)) / mesh.rootWidth(axis) - 0.5;
        return Math.max(0, Math.min(mesh.shape().along(axis) - 1, cells));
    }
}
