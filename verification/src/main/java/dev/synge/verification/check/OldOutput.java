package dev.synge.verification.check;

import dev.synge.verification.grading.CellBlock;
import dev.synge.verification.grading.CellSource;
import dev.synge.verification.grading.Field;
import dev.synge.verification.grading.Mesh;
import dev.synge.verification.grading.Precision;
import dev.synge.verification.grading.UniformCells;
import dev.synge.verification.internal.readers.Output;
import dev.synge.verification.internal.readers.Outputs;
import dev.synge.verification.internal.runner.snapshot.SolverCells;
import dev.synge.verification.problem.Problem;
import dev.synge.verification.study.Variable;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A snapshot from the readers, as a source of cells. */
record OldOutput(Output output) implements CellSource {
    static List<OldOutput> read(
            List<Path> paths,
            Problem problem,
            List<String> columns,
            Optional<VelocityKind> velocity,
            List<String> notes) {
        return Outputs.read(paths, problem, columns, velocity, notes).stream()
                .map(OldOutput::new)
                .toList();
    }

    String source() {
        return output.source();
    }

    List<String> notes() {
        return output.notes();
    }

    boolean statesTime() {
        return output.statesTime();
    }

    Optional<Boolean> fourVelocity() {
        return output.velocity().map(kind -> kind == VelocityKind.FOUR);
    }

    @Override
    public Mesh mesh() {
        return SolverCells.mesh(output.solution().grid());
    }

    @Override
    public double time() {
        return output.solution().time();
    }

    @Override
    public Set<Field> fields() {
        return Stream.of(Variable.values())
                .filter(variable -> !output.absent().contains(variable))
                .map(Variable::field)
                .collect(Collectors.toSet());
    }

    @Override
    public void read(int part, CellBlock block, Consumer<CellBlock> sink) {
        double[][] values = output.solution().values();
        new UniformCells(
                        mesh(),
                        time(),
                        fields(),
                        this::precision,
                        (cells, k, index) -> cells.set(
                                k,
                                values[0][(int) index],
                                values[1][(int) index],
                                values[2][(int) index],
                                0,
                                values[3][(int) index]))
                .read(part, block, sink);
    }

    @Override
    public Precision precision() {
        return new Precision(
                output.velocity().isEmpty()
                        ? Precision.Basis.CONSERVED
                        : fourVelocity().orElseThrow() ? Precision.Basis.FOUR_VELOCITY : Precision.Basis.THREE_VELOCITY,
                Math.max(0x1p-53, 5 * Math.pow(10, -Math.max(4, output.digits()))),
                0,
                output.digits() + " digits");
    }
}
