package dev.synge.verification.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.synge.verification.exact.CellAverages;
import dev.synge.verification.exact.Direction;
import dev.synge.verification.exact.ExactField;
import dev.synge.verification.exact.FlowState;
import dev.synge.verification.exact.Gas;
import dev.synge.verification.exact.Geometry;
import dev.synge.verification.exact.Vector3;
import dev.synge.verification.grading.Balance;
import dev.synge.verification.grading.Brief;
import dev.synge.verification.grading.Convergence;
import dev.synge.verification.grading.Field;
import dev.synge.verification.grading.FieldError;
import dev.synge.verification.grading.Finding;
import dev.synge.verification.grading.Grader;
import dev.synge.verification.grading.Judgement;
import dev.synge.verification.grading.Measurement;
import dev.synge.verification.grading.Measurer;
import dev.synge.verification.grading.Mesh;
import dev.synge.verification.grading.Sampling;
import dev.synge.verification.grading.Shape;
import dev.synge.verification.grading.Symmetry;
import dev.synge.verification.grading.UniformCells;
import dev.synge.verification.problem.Gate;
import dev.synge.verification.problem.Problem;
import dev.synge.verification.problem.Problems;
import dev.synge.verification.study.Series;
import dev.synge.verification.study.Solver;
import dev.synge.verification.study.Study;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CurvedVerdictsTest {
    @TempDir
    Path folder;

    private static Series study(String problem, Solver code, int... cells) {
        return Study.of(Problems.builtIn(problem))
                .cells(cells)
                .solvers(code)
                .run()
                .series()
                .get(0);
    }

    @ParameterizedTest
    @CsvSource({"expansion-spherical, 3", "expansion-cylindrical, 2"})
    void aSoundCodeHasSecondOrderBesideAnOutflowAndAWrongSourceFails(String problem, int dimensions) {
        Series sound = study(problem, new RadialCode(dimensions, 1), 32, 64, 128);
        assertThat(sound.judgement().outcome()).isEqualTo(Judgement.Outcome.PASS);
        assertThat(sound.convergence().order(Field.RHO, FieldError::l1)).isBetween(1.8, 2.2);
        assertThat(study(problem, new RadialCode(dimensions, 0.99), 32, 64, 128)
                        .judgement()
                        .outcome())
                .isEqualTo(Judgement.Outcome.FAIL);
    }

    @Test
    void aBlastIsJudgedByItsTotalsInTrueVolumes() {
        Series sound = study("blast-spherical", new RadialCode(3, 1), 100, 200, 400);
        assertThat(sound.judgement().outcome()).isEqualTo(Judgement.Outcome.PASS);
        assertThat(sound.finest().measurement().imbalance()).isLessThan(1e-11);
        // A cylindrical code converges as well as any, but to another flow.
        assertThat(study("blast-spherical", new RadialCode(2, 1), 100, 200, 400)
                        .judgement()
                        .decisive())
                .anyMatch(finding ->
                        finding.subject() == Finding.Subject.IMBALANCE && finding.status() == Finding.Status.MISSED);
    }

    @Test
    void errorsAreWeightedByVolumeAndCountOnlyBeyondTheLightOfAnOpenSide() throws IOException {
        // Light from r = 1 gets to r = 0.6, and the ball within r = 0.3 has an eighth of the volume that is left.
        FieldError error = check(
                        "expansion-spherical", Shape.of(100), point -> point.x() < 0.3 ? 0.08 : point.x() > 0.6 ? 5 : 0)
                .error(Field.RHO)
                .orElseThrow();
        assertThat(error.l1()).isCloseTo(0.01, within(1e-12));
        assertThat(error.linf()).isCloseTo(0.08, within(1e-12));
    }

    @Test
    void aPolarCapCountsByItsSolidAngle() throws IOException {
        assertThat(check("expansion-r-theta", Shape.of(10, 12), point -> point.y() < Math.PI / 3 ? 0.04 : 0)
                        .error(Field.RHO)
                        .orElseThrow()
                        .l1())
                .isCloseTo(0.01, within(1e-12));
    }

    @Test
    void cellAveragesHaveTheWeightOfTheVolume() {
        ExactField linear = (x, y, z, t) -> new FlowState(x, 0, 0, 0, 1);
        FlowState mean = new CellAverages(Gas.ideal(1.5), linear, 0, Geometry.SPHERICAL)
                .over(new Vector3(1, 1, 0), new Vector3(2, 0.3, 1));
        assertThat(mean.rho()).isCloseTo(1.5, within(1e-11));
    }

    /** Checks a table with the header of the audit, whose density is off by a given amount. */
    private Measurement check(String name, Shape shape, ToDoubleFunction<Vector3> error) throws IOException {
        Problem problem = Problems.builtIn(name);
        Mesh mesh = problem.domain().mesh(shape);
        ExactField flow = problem.field();
        StringBuilder table = new StringBuilder("x,y,z,rho,vx,vy,vz,p\n");
        for (int k = 0; k < shape.cells(); k++) {
            int nx = shape.along(Direction.X);
            Vector3 point = new Vector3(mesh.centre(Direction.X, k % nx), mesh.centre(Direction.Y, k / nx), 0);
            FlowState state = flow.at(point, problem.time());
            Vector3 v = state.velocity();
            table.append(DoubleStream.of(
                            point.x(),
                            point.y(),
                            0,
                            state.rho() + error.applyAsDouble(point),
                            v.x(),
                            v.y(),
                            v.z(),
                            state.p())
                    .mapToObj(Double::toString)
                    .collect(Collectors.joining(",", "", "\n")));
        }
        return Check.of(problem)
                .run(List.of(Files.writeString(folder.resolve("final.csv"), table)))
                .series()
                .get(0)
                .finest()
                .measurement();
    }

    @Test
    void angularMomentumIsReportedAndNotDemanded() {
        Problem vortex = Problems.builtIn("vortex-cylindrical");
        ExactField flow = vortex.field();
        // Gas that turns the other way has the same mass, energy and motion along the axis.
        ExactField reversed = (x, y, z, t) -> flow.at(x, y, z, t)
                .moving(flow.at(x, y, z, t)
                        .fourVelocity()
                        .with(Direction.Y, -flow.at(x, y, z, t).uy()));
        Measurement grid = Measurer.measure(
                UniformCells.of(
                        vortex.gas(), reversed, Sampling.POINTS, vortex.domain().mesh(Shape.of(40)), 1),
                vortex.reference(Sampling.POINTS));
        assertThat(grid.imbalance()).isLessThan(1e-13);
        assertThat(grid.balance().orElseThrow().angularImbalance()).isCloseTo(2, within(1e-12));
        assertThat(Grader.judge(
                                new Convergence(List.of(grid), false, vortex.varyingAxes()),
                                Gate.OPEN.limits(),
                                vortex.brief(Brief.Conservation.FILES))
                        .notes())
                .anyMatch(note -> note.contains("angular momentum about the axis has changed by 2"));
    }

    @Test
    void theMomentumAlongTheAxisIsJudged() {
        Problem vortex = Problems.builtIn("vortex-cylindrical");
        ExactField flow = vortex.field();
        ExactField reversed = (x, y, z, t) -> flow.at(x, y, z, t)
                .moving(flow.at(x, y, z, t)
                        .fourVelocity()
                        .with(Direction.Z, -flow.at(x, y, z, t).uz()));
        Balance balance = Measurer.measure(
                        UniformCells.of(
                                vortex.gas(),
                                reversed,
                                Sampling.POINTS,
                                vortex.domain().mesh(Shape.of(40)),
                                1),
                        vortex.reference(Sampling.POINTS))
                .balance()
                .orElseThrow();
        assertThat(balance.worst()).isEqualTo("z-momentum");
        assertThat(balance.imbalance()).isGreaterThan(0.5);
    }

    @ParameterizedTest
    @CsvSource({"pi, true", "pi/2, false"})
    void theEquatorIsAMirrorOnlyOfAMeshThatHasItInTheMiddle(String end, boolean mirrored) {
        Problem ball = Problems.parse(
                "ball",
                "time = 0.1\ndomain = { geometry = 'spherical', y = [0, '" + end
                        + "'], boundary = 'wall' }\n[[region]]\nrho = 1\np = 1");
        ExactField lopsided = (x, y, z, t) -> new FlowState(y < Math.PI / 2 ? 1.2 : 0.8, 0, 0, 0, 1);
        Map<Symmetry, Double> found = Measurer.measure(
                        UniformCells.of(
                                ball.gas(),
                                lopsided,
                                Sampling.POINTS,
                                ball.domain().mesh(Shape.of(8, 64)),
                                0.1),
                        ball.reference(Sampling.POINTS))
                .asymmetry();
        assertThat(found.keySet()).isEqualTo(mirrored ? Set.of(new Symmetry(Direction.Y, Direction.Y)) : Set.of());
        // The lattice of the comparison blurs the step a little.
        assertThat(found.values()).allSatisfy(gap -> assertThat(gap).isBetween(0.15, 0.2));
    }

    @Test
    void gridsWithLogarithmicRadiiAreComparedWithEachOther() throws IOException {
        Problem shell = Problems.parse(
                "shell", "time = 0.1\ndomain = { geometry = 'spherical', x = [1, 10] }\n[[region]]\nrho = 1\np = 1");
        List<Path> files = new ArrayList<>();
        for (int cells : List.of(16, 32, 64)) {
            StringBuilder table = new StringBuilder("x,rho\n");
            for (int i = 0; i < cells; i++) {
                double r = (Math.pow(10, (double) i / cells) + Math.pow(10, (i + 1.0) / cells)) / 2;
                table.append(r + "," + (r + 1.0 / cells) + "\n");
            }
            files.add(Files.writeString(folder.resolve("n" + cells + ".csv"), table));
        }
        assertThat(Check.of(shell)
                        .run(files)
                        .series()
                        .get(0)
                        .convergence()
                        .lastError(Field.RHO)
                        .orElseThrow()
                        .l1())
                .isCloseTo(1.0 / 64, within(1e-12));
    }
}
