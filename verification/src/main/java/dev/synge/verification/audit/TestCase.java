package dev.synge.verification.audit;

import dev.synge.verification.exact.Box;
import dev.synge.verification.exact.Direction;
import dev.synge.verification.exact.ExactField;
import dev.synge.verification.exact.FlowState;
import dev.synge.verification.exact.Vector3;
import dev.synge.verification.grading.CellBlock;
import dev.synge.verification.grading.CellSource;
import dev.synge.verification.grading.Field;
import dev.synge.verification.grading.Mesh;
import dev.synge.verification.grading.Shape;
import dev.synge.verification.grading.UniformCells;
import dev.synge.verification.problem.Domain;
import dev.synge.verification.problem.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A problem of the battery, fitted to a code.
 *
 * @param caseFile the text that {@code problem} was read from
 * @param axes where the file's x, y and z have gone
 */
record TestCase(Entry entry, String caseFile, Problem problem, List<Direction> axes) {
    private static final int PROBES = 2000;

    /** The exact states at the end, spread evenly over the domain. */
    static Stream<FlowState> finalStates(Problem problem) {
        ExactField flow = problem.field();
        return IntStream.range(0, PROBES)
                .mapToObj(k -> flow.at(problem.domain().box().probe(k), problem.time()));
    }

    String name() {
        return entry.name();
    }

    List<Shape> shapes() {
        return problem.settings().studyShapes();
    }

    /** The cell updates of all its grids, at a Courant number of 0.4 for light along the finest axis. */
    double updates() {
        return shapes().stream()
                .mapToDouble(shape -> {
                    Vector3 width = problem.domain().mesh(shape).finestWidth();
                    double least = shape.axes().stream()
                            .mapToDouble(width::along)
                            .min()
                            .orElseThrow();
                    return shape.cells() * Math.ceil(problem.time() / (0.4 * least));
                })
                .sum();
    }

    /** Its two states and the jump, if it starts from no more. A uniform stream is a tube without a jump. */
    Optional<Setup.Tube> tube() {
        if (caseFile.contains("[stream]")) {
            Vector3 middle = problem.domain().box().centre();
            FlowState state = problem.field().at(middle, 0);
            return Optional.of(new Setup.Tube(axes.get(0), middle.along(axes.get(0)), state, state));
        }
        return problem.flow().asTube().map(tube -> new Setup.Tube(axes.get(0), tube.at(), tube.left(), tube.right()));
    }

    Setup on(Shape shape, Claims claims) {
        Domain domain = problem.domain();
        Box box = new Box(
                Vector3.of(axis ->
                        domain.axes().contains(axis) ? domain.range(axis).min() : 0),
                Vector3.of(axis ->
                        domain.axes().contains(axis) ? domain.range(axis).max() : 1));
        return new Setup(
                name(),
                caseFile,
                problem.time(),
                box,
                shape,
                Direction.ALL.stream()
                        .map(axis -> domain.side(axis, false).kind())
                        .toList(),
                tube(),
                file -> write(
                        UniformCells.of(problem.gas(), problem.field(), claims.values(), Mesh.uniform(box, shape), 0),
                        file));
    }

    private static void write(CellSource cells, Path file) throws IOException {
        StringBuilder table = new StringBuilder("x,y,z,rho,vx,vy,vz,p\n");
        cells.read(0, new CellBlock(), block -> {
            for (int k = 0; k < block.size(); k++) {
                for (Direction axis : Direction.ALL) {
                    table.append(block.centre(axis)[k]).append(',');
                }
                for (Field field : Field.ALL) {
                    table.append(block.values(field)[k] + 0.0).append(field == Field.P ? '\n' : ',');
                }
            }
        });
        Files.writeString(file, table);
    }
}
