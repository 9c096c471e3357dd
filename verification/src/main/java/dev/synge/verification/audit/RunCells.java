package dev.synge.verification.audit;

import dev.synge.verification.exact.Densities;
import dev.synge.verification.exact.Direction;
import dev.synge.verification.exact.FlowState;
import dev.synge.verification.exact.Gas;
import dev.synge.verification.exact.Vector3;
import dev.synge.verification.grading.Cell;
import dev.synge.verification.grading.CellBlock;
import dev.synge.verification.grading.CellList;
import dev.synge.verification.grading.CellSource;
import dev.synge.verification.grading.Field;
import dev.synge.verification.grading.Mesh;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** The cells of a single run, in an order that does not depend on the order of its files and rows. */
final class RunCells {
    private RunCells() {}

    /** Returns them with x fastest. {@code asked} is the mesh that the code was given. */
    static CellList of(CellSource source, Mesh asked) {
        List<Cell> cells = new ArrayList<>();
        CellBlock buffer = new CellBlock();
        for (int part = 0; part < source.parts(); part++) {
            source.read(part, buffer, block -> {
                for (int k = 0; k < block.size(); k++) {
                    int at = k;
                    cells.add(new Cell(
                            Vector3.of(axis -> block.centre(axis)[at]),
                            Vector3.of(axis -> block.width(axis)[at]),
                            block.values(Field.RHO)[k],
                            Vector3.of(axis -> block.values(Field.velocity(axis))[at]),
                            block.values(Field.P)[k],
                            block.lorentz()[k]));
                }
            });
        }
        cells.sort(Comparator.<Cell>comparingInt(cell -> index(cell, asked, Direction.Z))
                .thenComparingInt(cell -> index(cell, asked, Direction.Y))
                .thenComparingDouble(cell -> cell.centre().x()));
        return new CellList(source.mesh(), source.time(), source.fields(), source.precision(), cells);
    }

    /** Returns a cell's number along an axis, whether its position is a centre or the node below. */
    static int index(Cell cell, Mesh mesh, Direction axis) {
        return mesh.shape().along(axis) == 1
                ? 0
                : (int) Math.floor(
                        (cell.centre().along(axis) - mesh.extent().low().along(axis)) / mesh.rootWidth(axis) + 0.25);
    }

    static Densities densities(Gas gas, Cell cell) {
        Vector3 u = cell.velocity().times(cell.lorentz());
        return Densities.of(gas, new FlowState(cell.rho(), u.x(), u.y(), u.z(), cell.p()));
    }

    /** Returns the fraction by which rounding may have changed a value of the size of 1. */
    static double rounding(CellList cells) {
        return cells.precision().of(1);
    }

    /** Returns a picture of a quantity, which is given by the number of each cell. Along z it shows the value of the largest size. */
    static Illustration plane(CellList cells, String title, String quantity, IntToDoubleFunction value) {
        int nx = cells.mesh().shape().along(Direction.X);
        int ny = cells.mesh().shape().along(Direction.Y);
        double[][] pixels = new double[ny][nx];
        for (int k = 0; k < cells.cells().size(); k++) {
            double[] row = pixels[k / nx % ny];
            double next = value.applyAsDouble(k);
            row[k % nx] = Math.abs(next) > Math.abs(row[k % nx]) ? next : row[k % nx];
        }
        return new Illustration.Plane(title, quantity, cells.mesh().extent(), pixels);
    }
}
