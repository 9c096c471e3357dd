package dev.synge.verification.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.synge.solver.State;
import dev.synge.verification.exact.Direction;
import dev.synge.verification.exact.FlowState;
import dev.synge.verification.exact.Gas;
import dev.synge.verification.exact.Residual;
import dev.synge.verification.grading.Brief;
import dev.synge.verification.grading.Criterion;
import dev.synge.verification.grading.Features;
import dev.synge.verification.grading.Field;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The kinds of flow that case files give, and the built-in problems. */
class FlowsTest {
    private static final String WAVE = """
            time = 0.5
            domain.boundary = "periodic"
            exact = { rho = "2 + sin(2*pi*(x - 0.5*t))", vx = 0.5, p = 1 }
            """;

    static Stream<String> smoothProblems() {
        return Problems.names().stream()
                .filter(name -> Problems.builtIn(name).fitsSolver())
                .filter(name ->
                        Problems.builtIn(name).brief(Brief.Conservation.FILES).features() instanceof Features.Smooth);
    }

    @ParameterizedTest
    @MethodSource("smoothProblems")
    void everySmoothBuiltInFlowSolvesTheEquationsAndFitsItsBoundaries(String name) {
        Problem problem = Problems.builtIn(name);
        assertThat(Residual.of(problem.gas(), problem.field(), problem.domain().box(), problem.time()))
                .isLessThan(1e-6);
        assertThat(problem.notes()).isEmpty();
    }

    @Test
    void everyBuiltInProblemHasLimitsOfItsOwnThatAreNotTheUsers() {
        assertThat(smoothProblems()).hasSize(9);
        assertThat(Problems.names())
                .map(name -> Problems.builtIn(name).settings().gate())
                .allSatisfy(gate -> {
                    assertThat(gate.minOrder()).isPresent();
                    assertThat(gate.limits().areUsers()).isFalse();
                });
        assertThat(Problems.parse("copy", Problems.caseFile("riemann-3"))
                        .settings()
                        .gate()
                        .limits()
                        .areUsers())
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            vx = 0.5   | vx = 0.49             | do not solve the Euler equations
            p = 1      | p = "1 + 0.01*sin(2*pi*x)" | do not solve the Euler equations
            2*pi       | 6.2                   | not periodic along x
            "periodic" | "wall"                | moves through the left wall
            "periodic" | "outflow"             | an outflow boundary cannot follow
            """)
    void formulasThatAreNoSolutionGetAWarning(String old, String changed, String warning) {
        assertThat(Problems.parse("wave", WAVE).notes()).isEmpty();
        assertThat(Problems.parse("wave", WAVE.replace(old, changed)).notes()).anyMatch(note -> note.contains(warning));
    }

    @ParameterizedTest
    @MethodSource("dev.synge.verification.exact.GasTest#gases")
    void theVortexSlidesAlongItsAxisAndComesBackThroughThePeriodicSides(Gas gas) {
        Problem problem = Problems.parse(
                        "vortex",
                        Problems.caseFile("vortex").replace("vx = 0.5, vy = -0.3", "vx = 0.5, vy = -0.25, vz = 0.6"))
                .withGas(gas);
        assertThat(Residual.of(gas, problem.field(), problem.domain().box(), 3)).isLessThan(1e-6);
        assertThat(problem.field().at(0.3, 0.2, 7, 10).rho())
                .isCloseTo(problem.field().at(0.3, 0.2, 0, 0).rho(), within(1e-13))
                .isLessThan(0.9);
        assertThat(Field.VZ.of(problem.field().at(1.2, 1.2, 0, 0))).isCloseTo(0.6, within(1e-15));
    }

    @Test
    void anObliqueSoundWaveRidesOnGasThatMovesAlongAllThreeAxes() {
        Problem problem = Problems.parse("oblique", """
                time = 0.2
                domain = { x = [0, 1], y = [0, 0.5], z = [0, 2], boundary = "periodic" }
                [simple_wave]
                rho = "1 + 0.1*sin(2*pi*(x + 2*y - z/2))"
                reference = { rho = 1, vx = 0.3, vy = -0.2, vz = 0.5, p = 0.4 }
                direction = [1, 2, -0.5]
                """);
        assertThat(problem.whyNotExact()).isEmpty();
        assertThat(Residual.of(problem.gas(), problem.field(), problem.domain().box(), problem.time()))
                .isLessThan(1e-6);
        assertThat(((Features.Smooth) problem.brief(Brief.Conservation.FILES).features()).wavelength())
                .isCloseTo(1 / Math.sqrt(5.25), withinPercentage(20));
    }

    @Test
    void gasBetweenWallsComesToRestAtBothAndKeepsSliding() {
        Problem walls = Problems.builtIn("walls");
        for (double x : new double[] {1e-9, 1 - 1e-9}) {
            FlowState state = walls.field().at(x, 0, 0, walls.time());
            FlowState before = walls.field().at(x, 0, 0, 0);
            assertThat(state.ux()).isCloseTo(0, within(1e-14));
            assertThat(state.p() > before.p()).isEqualTo(x > 0.5);
            assertThat(state.uy() * walls.gas().at(state.theta()).enthalpy())
                    .isCloseTo(before.uy() * walls.gas().at(before.theta()).enthalpy(), within(1e-12));
        }
        assertThat(walls.withTime(2).whyNotExact()).isPresent();
    }

    @ParameterizedTest
    @ValueSource(strings = {"x = [0.5, 1]", "where = 'x > 0.5'"})
    void aJumpThroughACellsCentreGivesItTheMeanDensities(String half) {
        Problem problem = Problems.parse(
                "halves",
                "time = 1\n[[region]]\nrho = 1\nvx = -0.5\np = 2\n[[region]]\n" + half
                        + "\nrho = 1\nvx = 0.5\np = 2\n");
        State middle = problem.initialState(problem.domain().grid(5)).at(0.5, 0);
        assertThat(middle.ux()).isCloseTo(0, within(1e-15));
        assertThat(middle.rho()).isCloseTo(1 / Math.sqrt(0.75), within(1e-14));
    }

    @Test
    void aCaseThatGivesOnlyZLeavesTheOtherAxesToTheFiles() {
        Problem problem = Problems.parse(
                "z",
                "time = 0.1\ndomain.z = [0, 2]\n[riemann]\ndirection = 'z'\nleft = { rho = 1, p = 1 }\nright = { rho = 1, uz = 1, p = 2 }\n[gate.p]\nmin_order = 0.6");
        assertThat(problem.domain().statedAxes()).containsExactly(Direction.Z);
        assertThat(problem.domain().shape("50").label()).isEqualTo("1x1x50");
        assertThat(problem.flow().asTube().orElseThrow().at()).isEqualTo(1);
        assertThat(problem.settings().gate().limits().on(Criterion.Measure.MIN_ORDER, Field.P))
                .hasValue(0.6);
    }
}
