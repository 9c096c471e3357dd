package dev.synge.verification.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.synge.verification.exact.Box;
import dev.synge.verification.exact.Direction;
import dev.synge.verification.exact.ExactField;
import dev.synge.verification.exact.FlowState;
import dev.synge.verification.formats.internal.Output;
import dev.synge.verification.formats.internal.Outputs;
import dev.synge.verification.formats.internal.Request;
import dev.synge.verification.grading.CellBlock;
import dev.synge.verification.grading.Field;
import dev.synge.verification.problem.Problem;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** Reads files for a problem, and sums their errors without the grading core. */
final class Sums {
    final Output output;
    final double[] l1 = new double[Field.ALL.size()];
    final Set<Integer> levels = new TreeSet<>();
    final Set<Box> patches = new HashSet<>();
    double largest;
    double volume;
    long cells;

    Sums(Problem problem, Output output) {
        this.output = output;
        ExactField exact = problem.field();
        for (int part = 0; part < output.parts(); part++) {
            output.read(part, new CellBlock(), block -> add(block, exact));
        }
        Arrays.setAll(l1, k -> l1[k] / volume);
    }

    static Request request(Problem problem, List<String> columns, Optional<Boolean> fourVelocity) {
        return new Request(
                problem.domain().box(),
                problem.domain().geometry(),
                Set.copyOf(problem.domain().statedAxes()),
                problem.varyingAxes(),
                problem.time(),
                problem.gas(),
                columns,
                fourVelocity,
                false,
                message -> {});
    }

    static Outputs read(Problem problem, Path path, String... columns) {
        return Outputs.read(List.of(path), request(problem, List.of(columns), Optional.empty()));
    }

    /** Returns the sums of the one grid that a file or folder holds. */
    static Sums of(Problem problem, Path path, String... columns) {
        List<Output> outputs = read(problem, path, columns).outputs();
        assertThat(outputs).hasSize(1);
        Sums sums = new Sums(problem, outputs.get(0));
        assertThat(sums.cells).isEqualTo(sums.output.mesh().leafCells());
        assertThat(sums.volume).isCloseTo(sums.output.mesh().extent().volume(), withinPercentage(1e-8));
        return sums;
    }

    double of(Field field) {
        return l1[field.ordinal()];
    }

    private void add(CellBlock block, ExactField exact) {
        block.patch().ifPresent(patches::add);
        for (int k = 0; k < block.size(); k++) {
            double size = block.width(Direction.X)[k] * block.width(Direction.Y)[k] * block.width(Direction.Z)[k];
            FlowState state = exact.at(
                    block.centre(Direction.X)[k],
                    block.centre(Direction.Y)[k],
                    block.centre(Direction.Z)[k],
                    output.time());
            for (Field field : output.fields()) {
                l1[field.ordinal()] += size * Math.abs(block.values(field)[k] - field.of(state));
            }
            largest = Math.max(largest, Math.abs(block.values(Field.RHO)[k] - state.rho()));
            levels.add(block.levels()[k]);
            volume += size;
            cells++;
        }
    }
}
