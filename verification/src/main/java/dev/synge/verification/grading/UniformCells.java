package dev.synge.verification.grading;

import dev.synge.verification.exact.CellAverages;
import dev.synge.verification.exact.Direction;
import dev.synge.verification.exact.ExactField;
import dev.synge.verification.exact.FlowState;
import dev.synge.verification.exact.Gas;
import dev.synge.verification.exact.TabulatedGas;
import dev.synge.verification.exact.Vector3;
import java.util.Arrays;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * The equal cells of a mesh, in order with x fastest, each filled by a rule. It has one part, so the rule sees one thread.
 *
 * @deprecated This is a detail of how Synge judges. It keeps working, but programs should not need it.
 */
@Deprecated(since = "0.3.0")
public final class UniformCells implements CellSource {
    private final Mesh mesh;
    private final double time;
    private final Set<Field> fields;
    private final Supplier<Precision> precision;
    private final Filler filler;

    /** Gives cells their states. */
    @FunctionalInterface
    public interface Filler {
        /** Sets the state at place {@code k} of the block, which is the mesh's cell number {@code index} and has its position. */
        void fill(CellBlock block, int k, long index);
    }

    /** Takes a uniform mesh. */
    public UniformCells(Mesh mesh, double time, Set<Field> fields, Supplier<Precision> precision, Filler filler) {
        this.precision = precision;
        this.mesh = mesh;
        this.time = time;
        this.fields = Set.copyOf(fields);
        this.filler = filler;
    }

    /** Returns a flow's states on a mesh. At time 0, a cell with a jump in it gets its mean even among points. */
    public static UniformCells of(Gas gas, ExactField flow, Sampling sampling, Mesh mesh, double time) {
        CellAverages means = new CellAverages(new TabulatedGas(gas), flow, time, mesh.geometry());
        return new UniformCells(
                mesh, time, Set.copyOf(Field.ALL), () -> Precision.FOUR_VELOCITIES, (block, k, index) -> {
                    Vector3 centre = Vector3.of(axis -> block.centre(axis)[k]);
                    FlowState state = sampling == Sampling.AVERAGES
                            ? means.over(centre, mesh.finestWidth())
                            : time == 0 ? means.start(centre, mesh.finestWidth()) : flow.at(centre, time);
                    block.set(k, state);
                });
    }

    @Override
    public Mesh mesh() {
        return mesh;
    }

    @Override
    public double time() {
        return time;
    }

    @Override
    public Set<Field> fields() {
        return fields;
    }

    @Override
    public Precision precision() {
        return precision.get();
    }

    @Override
    public void read(int part, CellBlock block, Consumer<CellBlock> sink) {
        Direction.ALL.forEach(
                axis -> Arrays.fill(block.width(axis), mesh.finestWidth().along(axis)));
        for (long first = 0; first < mesh.leafCells(); first += CellBlock.CAPACITY) {
            block.size((int) Math.min(CellBlock.CAPACITY, mesh.leafCells() - first));
            long stride = 1;
            for (Direction axis : Direction.ALL) {
                int count = mesh.shape().along(axis);
                double low = mesh.extent().low().along(axis);
                double length = mesh.extent().length(axis);
                for (int k = 0; k < block.size(); k++) {
                    long cell = (first + k) / stride % count;
                    block.centre(axis)[k] = low + length * ((cell + 0.5) / count);
                }
                stride *= count;
            }
            for (int k = 0; k < block.size(); k++) {
                filler.fill(block, k, first + k);
            }
            sink.accept(block);
        }
    }
}
