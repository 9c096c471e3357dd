package dev.synge.verification.grading;

import dev.synge.verification.exact.Direction;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Cells in memory, as a source. If they are only some of the mesh's, norms are estimates and there are no totals.
 *
 * @param mesh the mesh that they belong to
 * @param time the time
 * @param fields the fields that they have
 * @param precision how finely they were stored
 * @param cells the cells
 */
public record CellList(Mesh mesh, double time, Set<Field> fields, Precision precision, List<Cell> cells)
        implements CellSource {
    @Override
    public void read(int part, CellBlock block, Consumer<CellBlock> sink) {
        for (int first = 0; first < cells.size(); first += CellBlock.CAPACITY) {
            block.size(Math.min(CellBlock.CAPACITY, cells.size() - first));
            for (int k = 0; k < block.size(); k++) {
                Cell cell = cells.get(first + k);
                for (Direction axis : Direction.ALL) {
                    block.centre(axis)[k] = cell.centre().along(axis);
                    block.width(axis)[k] = cell.width().along(axis);
                }
                block.set(
                        k,
                        cell.rho(),
                        cell.velocity().x(),
                        cell.velocity().y(),
                        cell.velocity().z(),
                        cell.p(),
                        cell.lorentz());
            }
            sink.accept(block);
        }
    }

    /** Returns the same source with other cells. */
    public CellList with(List<Cell> others) {
        return new CellList(mesh, time, fields, precision, others);
    }
}
