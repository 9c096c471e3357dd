package dev.synge.verification.audit;

import dev.synge.verification.exact.Box;
import dev.synge.verification.exact.Direction;
import dev.synge.verification.exact.ExactField;
import dev.synge.verification.exact.FlowState;
import dev.synge.verification.exact.Geometry;
import dev.synge.verification.exact.Vector3;
import dev.synge.verification.grading.Mesh;
import dev.synge.verification.grading.Sampling;
import dev.synge.verification.problem.Domain;
import dev.synge.verification.problem.Problem;
import dev.synge.verification.problem.Side;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A problem of the battery, fitted to a code.
 *
 * @param caseFile the text that {@code problem} was read from
 * @param axes where the file's x, y and z have gone
 * @param runs all that it may need; an audit that does its own runs leaves some out
 *
 */
record TestCase(Entry entry, String caseFile, Problem problem, List<Direction> axes, List<Run> runs) {
    private static final int PROBES = 400;

    /** The exact states at a time, spread evenly over the domain. Without an exact solution they are the initial ones. */
    static Stream<FlowState> states(Problem problem, double time) {
        ExactField flow = problem.field();
        return IntStream.range(0, PROBES)
                .mapToObj(k -> flow.at(problem.domain().box().probe(k), time));
    }

    String name() {
        return entry.name();
    }

    /** Returns the same problem, with its runs in folders of other names. */
    TestCase labelled(String suffix) {
        return new TestCase(
                entry,
                caseFile,
                problem,
                axes,
                runs.stream()
                        .map(run -> new Run(run.label() + suffix, run.shape(), run.time()))
                        .toList());
    }

    /** The cell updates of a run, at a Courant number of 0.4 for light along the finest axis. */
    double updates(Run run) {
        Vector3 width = problem.domain().mesh(run.shape()).finestWidth();
        double least =
                run.shape().axes().stream().mapToDouble(width::along).min().orElseThrow();
        return run.shape().cells() * Math.ceil(run.time() / (0.4 * least));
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

    Setup on(Run run, Claims claims, InitialTables table) {
        Domain domain = problem.domain();
        Geometry geometry = domain.geometry();
        Predicate<Direction> given =
                axis -> domain.axes().contains(axis) || geometry.coordinate(axis) == Geometry.Coordinate.POLAR_ANGLE;
        Box box = new Box(
                Vector3.of(axis -> given.test(axis) ? domain.range(axis).min() : 0),
                Vector3.of(axis -> given.test(axis) ? domain.range(axis).max() : 1));
        List<Side> sides = Direction.ALL.stream()
                .flatMap(axis -> Stream.of(false, true)
                        .map(upper ->
                                domain.axes().contains(axis) ? domain.side(axis, upper) : Side.of(Side.Kind.PERIODIC)))
                .toList();
        // Only a series is compared with the exact solution closely enough for averages to matter.
        Sampling values = entry.method() == Entry.Method.SERIES ? claims.values() : Sampling.POINTS;
        return new Setup(
                name(),
                run,
                caseFile.replaceFirst("(?m)^time = .*", "time = " + Placeholders.plain(run.time())),
                geometry,
                box,
                sides,
                tube(),
                file -> Files.write(
                        file,
                        table.of(problem, values, Mesh.uniform(box, run.shape()).in(geometry))));
    }
}
