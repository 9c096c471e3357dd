package dev.synge.verification.grading;

import dev.synge.verification.exact.Box;
import dev.synge.verification.exact.Direction;
import dev.synge.verification.exact.Rotation;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/**
 * The cells of a 1D grid, laid along y or z with their velocities turned cyclically.
 *
 * @param line the cells along x
 * @param axis where x goes
 * @deprecated This is a detail of how Synge judges. It keeps working, but programs should not need it.
 */
@Deprecated(since = "0.3.0")
public record LaidCells(CellSource line, Direction axis) implements CellSource {
    @Override
    public Mesh mesh() {
        Mesh own = line.mesh();
        Rotation turn = Rotation.cyclic(axis);
        return Mesh.uniform(
                new Box(turn.apply(own.extent().low()), turn.apply(own.extent().high())),
                new Shape(List.of(axis), own.shape().counts()));
    }

    @Override
    public double time() {
        return line.time();
    }

    @Override
    public Set<Field> fields() {
        return Set.copyOf(Field.ALL);
    }

    @Override
    public Precision precision() {
        return line.precision();
    }

    @Override
    public void read(int part, CellBlock block, Consumer<CellBlock> sink) {
        line.read(part, new CellBlock(), own -> {
            block.size(own.size());
            for (int k = 0; k < own.size(); k++) {
                block.set(k, own.values(Field.RHO)[k], 0, 0, 0, own.values(Field.P)[k], own.lorentz()[k]);
            }
            Direction to = axis;
            for (Direction from : Direction.ALL) {
                System.arraycopy(own.centre(from), 0, block.centre(to), 0, own.size());
                System.arraycopy(own.width(from), 0, block.width(to), 0, own.size());
                System.arraycopy(own.values(Field.velocity(from)), 0, block.values(Field.velocity(to)), 0, own.size());
                to = to.next();
            }
            sink.accept(block);
        });
    }
}
