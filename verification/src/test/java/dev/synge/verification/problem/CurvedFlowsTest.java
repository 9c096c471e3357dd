package dev.synge.verification.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.synge.verification.InputException;
import dev.synge.verification.exact.Densities;
import dev.synge.verification.exact.Direction;
import dev.synge.verification.exact.ExactField;
import dev.synge.verification.exact.FlowState;
import dev.synge.verification.exact.Gas;
import dev.synge.verification.exact.Geometry;
import dev.synge.verification.exact.Residual;
import dev.synge.verification.exact.Vector3;
import dev.synge.verification.study.Study;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class CurvedFlowsTest {
    static Stream<String> exactProblems() {
        return Problems.names().stream()
                .filter(name -> Problems.builtIn(name).domain().geometry().isCurved()
                        && Problems.builtIn(name).whyNotExact().isEmpty());
    }

    private static double residual(Problem problem, Geometry geometry) {
        return Residual.of(problem.gas(), problem.field(), problem.domain().box(), problem.time(), geometry);
    }

    private static Problem parse(String domain, String flow) {
        return Problems.parse("case", "time = 0.2\ndomain = { " + domain + " }\n" + flow);
    }

    @ParameterizedTest
    @MethodSource("exactProblems")
    void eachBuiltInFlowSolvesTheEquationsOfItsGeometryAndNotThePlaneOnes(String name) {
        for (Gas gas : List.of(Gas.ideal(5.0 / 3), Gas.SYNGE, Gas.TAUB_MATHEWS)) {
            Problem problem = Problems.builtIn(name).withGas(gas);
            assertThat(residual(problem, problem.domain().geometry())).isLessThan(1e-6);
            assertThat(residual(problem, Geometry.CARTESIAN)).isGreaterThan(1e-2);
        }
    }

    @ParameterizedTest
    @EnumSource
    void anyCartesianFlowCanBeSampledOnAnyGeometry(Geometry geometry) {
        for (String flow : List.of(
                "expansion = { rho = 1, p = 2, age = 4, centre = [0.3, -0.2, 0.1] }",
                "expansion = { rho = 1, p = 0.01, age = 4, dimensions = 1 }",
                "vortex = { strength = 2, radius = 2, reference = { rho = 1, vx = 0.3, vz = 0.2, p = 1 } }",
                "stream = { rho = 1, vx = 0.3, vy = 0.2, vz = -0.4, p = 1 }",
                "simple_wave = { rho = '1 + 0.1*sin(z)', direction = 'z', reference = { rho = 1, p = 1 } }")) {
            Problem problem = parse(
                    "geometry = '" + geometry.label() + "', x = [0.5, 1.5], y = [0.4, 1.4], z = [0, 1]",
                    "flow_coordinates = 'cartesian'\n" + flow);
            assertThat(problem.whyNotExact()).as(flow).isEmpty();
            assertThat(residual(problem, geometry)).as(flow).isLessThan(1e-6);
        }
    }

    @ParameterizedTest
    @CsvSource({"cartesian, 1", "cylindrical, 2", "spherical, 3"})
    void theImplosionOfAnIdealGasHasThePublishedStates(String geometry, int d) {
        ExactField flow = parse(
                        "geometry = '" + geometry + "'",
                        "gas.gamma = 1.5\nimplosion = { rho = 1, p = 1e-9, speed = 0.6 }")
                .field();
        double shock = 0.5 * 1.25 * 0.6 / 2.25;
        double behind = Math.pow(1 + 0.6 / shock, d - 1) * (1.5 * 1.25 + 1) / 0.5;
        FlowState core = flow.at(0.999 * shock, 0, 0, 1);
        assertThat(core.rho()).isCloseTo(behind, withinPercentage(1e-10));
        assertThat(core.p()).isCloseTo(0.5 * behind * 0.25, withinPercentage(1e-10));
        assertThat(core.fourVelocity()).isEqualTo(Vector3.ZERO);
        FlowState ahead = flow.at(1.001 * shock, 0, 0, 1);
        assertThat(ahead.rho()).isCloseTo(Math.pow(1 + 0.6 / (1.001 * shock), d - 1), withinPercentage(1e-10));
        assertThat(ahead.ux()).isCloseTo(-0.75, within(1e-14));
    }

    @Test
    void theImplosionOfTheSyngeGasMeetsTheJumpConditions() {
        ExactField flow = parse("geometry = 'spherical'", "implosion = { rho = 2, p = 1e-12, speed = 0.95 }")
                .field();
        double shock = flow.fronts(1).get(0).distance();
        Function<Double, Densities> through = r -> Densities.flux(Gas.SYNGE, flow.at(r, 0, 0, 1), Direction.X)
                .plus(-shock, Densities.of(Gas.SYNGE, flow.at(r, 0, 0, 1)));
        Densities inside = through.apply(shock * (1 - 1e-12));
        assertThat(inside.plus(-1, through.apply(shock * (1 + 1e-12))).relativeTo(Densities.ZERO.plus(-1, inside)))
                .isBetween(0.0, 1e-9);
    }

    @Test
    void theGeometrySettlesTheAxisAndTheSeam() {
        Domain domain = parse(
                        "geometry = 'spherical', y = [0, 'pi'], z = [0, '2*pi'], boundary = 'wall'",
                        "stream = { rho = 1, p = 1 }")
                .domain();
        assertThat(Direction.ALL.stream()
                        .flatMap(axis -> Stream.of(domain.side(axis, false), domain.side(axis, true)))
                        .map(Side::label))
                .containsExactly("axis", "wall", "axis", "axis", "periodic", "periodic");
        assertThat(domain.in(Geometry.CARTESIAN).left().label()).isEqualTo("wall");
        assertThat(Problems.builtIn("riemann-3")
                        .withGeometry(Geometry.CYLINDRICAL)
                        .domain()
                        .left())
                .isEqualTo(Side.AXIS);
    }

    @Test
    void aPlaneSolutionHoldsOnlyAlongAStraightAxis() {
        String tube = "riemann = { direction = '%s', left = { rho = 1, p = 1%s }, right = { rho = 1, p = 0.1 } }";
        String can = "geometry = 'axisymmetric', y = [0, 1]";
        assertThat(parse(can, tube.formatted("y", ", vy = 0.1")).whyNotExact()).isEmpty();
        assertThat(parse(can, tube.formatted("x", "")).whyNotExact().orElseThrow())
                .contains("along R");
        assertThat(parse(can, tube.formatted("y", ", vz = 0.1")).whyNotExact().orElseThrow())
                .contains("along phi");
        assertThat(parse(can, "stream = { rho = 1, vy = 0.5, p = 1 }").whyNotExact())
                .isEmpty();
        assertThat(parse(can, "stream = { rho = 1, vx = 0.5, p = 1 }").whyNotExact())
                .isPresent();
    }

    @Test
    void formulasArePutIntoTheEquationsOfTheirGeometry() {
        String formulas =
                "gas.gamma = 1.5\nexact = { vx = 'x/(2+t)', rho = '((2+t)^2 - x^2)^-1.5', p = '((2+t)^2 - x^2)^-2.25' }";
        assertThat(parse("geometry = 'spherical'", formulas).notes()).noneMatch(note -> note.contains("residual"));
        assertThat(parse("geometry = 'cylindrical'", formulas).notes()).anyMatch(note -> note.contains("residual"));
    }

    @Test
    void anInexactFlowSaysWhy() {
        assertThat(Problems.builtIn("expansion-spherical")
                        .withTime(1.01)
                        .whyNotExact()
                        .orElseThrow())
                .contains("light from the right side");
        assertThat(parse("geometry = 'spherical'", "implosion = { rho = 1, p = 0.01, speed = 0.5 }")
                        .whyNotExact()
                        .orElseThrow())
                .contains("not cold enough");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            geometry = 'spherical', x = [-1, 1]                       | x stands for r, which cannot be negative
            geometry = 'spherical', y = [0, 3.1416]                   | between 0 and "pi"
            geometry = 'cylindrical', y = [0, 360]                    | at most "2*pi"
            geometry = 'cylindrical', x = [1, 2], boundary = 'periodic' | R, which cannot be periodic
            geometry = 'spherical', boundary = { right = 'axis' }     | the right side, at r = 1.0, cannot be the axis
            geometry = 'spherical', boundary = { left = 'outflow' }   | its boundary must be "axis"
            boundary = { left = 'axis' }                              | only in curved coordinates
            geometry = 'polar'                                        | unknown geometry 'polar'
            """)
    void aDomainThatItsGeometryCannotHaveIsRefused(String domain, String message) {
        assertThatThrownBy(() -> parse(domain, "stream = { rho = 1, p = 1 }"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("case:2")
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            expansion = { rho = 1, p = 1, age = 0.9 }                       | must exceed every such distance
            expansion = { rho = 1, p = 1, age = 3, centre = [0, 0, 0.1] }   | varies along theta, which the domain lacks
            expansion = { rho = 1, p = 1, age = 3, dimensions = 4 }         | expected 1, 2 or 3
            expansion = { rho = 1, p = 0, age = 3 }                         | p must be positive
            implosion = { rho = 1, p = 1e-9, speed = -0.5 }                 | between 0 and 1
            """)
    void aFlowThatCannotBeIsRefused(String flow, String message) {
        assertThatThrownBy(() -> parse("geometry = 'spherical'", flow).field())
                .isInstanceOf(InputException.class)
                .hasMessageContaining("case:3")
                .hasMessageContaining(message);
    }

    @Test
    void theOwnSolverRefusesACurvedProblem() {
        assertThatThrownBy(() -> Study.of(Problems.builtIn("noh-spherical")).run())
                .hasMessageContaining("spherical coordinates, but Synge's own solver is Cartesian");
    }
}
