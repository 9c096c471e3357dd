package dev.synge.verification.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.synge.solver.Execution;
import dev.synge.solver.Grid;
import dev.synge.solver.Kernels;
import dev.synge.solver.Simulation;
import dev.synge.solver.State;
import dev.synge.solver.flux.Schemes;
import dev.synge.verification.assertions.StudyAssert;
import dev.synge.verification.audit.testcode.Bug;
import dev.synge.verification.audit.testcode.TestCode;
import dev.synge.verification.audit.testcode.Variant;
import dev.synge.verification.exact.CellAverages;
import dev.synge.verification.exact.Direction;
import dev.synge.verification.exact.Gas;
import dev.synge.verification.exact.Vector3;
import dev.synge.verification.exact.internal.Gases;
import dev.synge.verification.grading.Brief;
import dev.synge.verification.grading.Finding;
import dev.synge.verification.grading.Finding.Status;
import dev.synge.verification.grading.Finding.Subject;
import dev.synge.verification.grading.Judgement.Outcome;
import dev.synge.verification.problem.Gate;
import dev.synge.verification.problem.Problem;
import dev.synge.verification.problem.Problems;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Each rule of the verdict, with a code that it passes and one that it fails. The code shares nothing with the solver. */
class RulesTest {
    private static final double GAMMA = 5.0 / 3;

    private static final Problem TUBE = Problems.parse("tube", """
            time = 0.4
            gas.gamma = "5/3"
            cells = [50, 100, 200]
            riemann.left = { rho = 1, vx = 0.2, vy = 0.5, p = 2 }
            riemann.right = { rho = 0.25, vy = -0.3, p = 0.1 }
            """);

    /** The test code as a solver, given another problem than the study's if {@code mistake} says so. */
    private record Code(Variant variant, BiFunction<Problem, Grid, Problem> mistake, Brief.Conservation conservation)
            implements Solver {
        Code(Variant variant) {
            this(
                    variant,
                    (problem, grid) -> problem,
                    variant == Variant.NOT_CONSERVATIVE ? Brief.Conservation.FILES : Brief.Conservation.KNOWN_START);
        }

        static Code mistaken(UnaryOperator<Problem> mistake) {
            return new Code(Variant.MC, (problem, grid) -> mistake.apply(problem), Brief.Conservation.KNOWN_START);
        }

        @Override
        public String name() {
            return "code";
        }

        @Override
        public Outcome solve(Problem asked, Grid grid) {
            Problem problem = mistake.apply(asked, grid);
            Simulation.InitialState initial = problem.initialState(grid);
            double[][] rows = new double[(int) grid.cells()][];
            Arrays.setAll(rows, k -> {
                double x = grid.x().centre(k % grid.x().cells());
                double y = grid.y().centre(k / grid.x().cells());
                State state = initial.at(x, y);
                return new double[] {x, y, 0, state.rho(), state.vx(), state.vy(), 0, state.p()};
            });
            List<String> sides = Direction.ALL.stream()
                    .flatMap(axis -> Stream.of(false, true)
                            .map(upper -> problem.domain()
                                    .side(axis, upper)
                                    .kind()
                                    .name()
                                    .toLowerCase(Locale.ROOT)))
                    .toList();
            double[][] end = new TestCode(Gases.gamma(problem.gas()).orElse(TestCode.TAUB_MATHEWS), variant, Bug.NONE)
                    .run(rows, problem.time(), sides)
                    .rows();
            double[][] values = IntStream.of(3, 4, 5, 7)
                    .mapToObj(column ->
                            Stream.of(end).mapToDouble(row -> row[column]).toArray())
                    .toArray(double[][]::new);
            return new Outcome(new StoredSolution(grid, asked.time(), values), Optional.empty());
        }
    }

    private static Solver returning(BiFunction<Problem, Grid, Solution> solution) {
        return new Solver() {
            @Override
            public String name() {
                return "fake";
            }

            @Override
            public Outcome solve(Problem problem, Grid grid) {
                return new Outcome(solution.apply(problem, grid), Optional.empty());
            }
        };
    }

    private static StudyResult study(Problem problem, Solver solver, int... cells) {
        return (cells.length == 0 ? Study.of(problem) : Study.of(problem).cells(cells))
                .solvers(solver)
                .run();
    }

    private static List<Subject> with(Status status, StudyResult result) {
        return result.series().get(0).judgement().findings().stream()
                .filter(finding -> finding.status() == status)
                .map(Finding::subject)
                .toList();
    }

    @ParameterizedTest
    @EnumSource(names = {"FIRST_ORDER", "MC", "LLF", "FLOAT_OUTPUT", "NOT_CONSERVATIVE"})
    void correctCodesPassATube(Variant variant) {
        StudyResult result = study(TUBE, new Code(variant));
        StudyAssert.assertThat(result).passes();
        assertThat(with(Status.MET, result)).contains(Subject.IMBALANCE, Subject.MOVED);
        assertThat(result.notes()).noneMatch(note -> note.contains("times smaller") || note.contains("would balance"));
    }

    @Test
    void totalsShowAGammaThatNoOrderCan() {
        StudyResult right = study(TUBE, new Code(Variant.MC));
        StudyResult wrong = study(TUBE, Code.mistaken(problem -> problem.withGas(Gas.ideal(GAMMA + 0.003))));
        assertThat(right.series().get(0).finest().measurement().imbalance()).isLessThan(1e-13);
        assertThat(wrong.series().get(0).order())
                .isCloseTo(right.series().get(0).order(), within(0.01));
        assertThat(with(Status.MISSED, wrong)).containsExactly(Subject.IMBALANCE);
        assertThat(wrong.notes()).anyMatch(note -> note.contains("would balance") && note.contains("gamma = 1.6697"));
    }

    @Test
    void totalsShowALastStepThatOvershoots() {
        StudyResult late = study(
                TUBE,
                new Code(
                        Variant.MC,
                        (problem, grid) -> problem.withTime(0.4 + 0.2 * grid.spacing()),
                        Brief.Conservation.KNOWN_START));
        assertThat(with(Status.MISSED, late)).containsExactly(Subject.IMBALANCE);
        assertThat(late.notes()).anyMatch(note -> note.contains("ended at t = 0.401"));
    }

    @Test
    void aFirmLimitOrAClaimFailsACodeThatDoesNotConserve() {
        StudyResult loose = study(TUBE, new Code(Variant.NOT_CONSERVATIVE));
        assertThatThrownBy(() -> StudyAssert.assertThat(loose).conservesTo(1e-9))
                .hasMessageContaining("imbalance");
        StudyAssert.assertThat(study(TUBE, new Code(Variant.MC))).conservesTo(1e-9);
        assertThat(with(
                        Status.MISSED,
                        study(
                                TUBE,
                                new Code(
                                        Variant.NOT_CONSERVATIVE,
                                        (problem, grid) -> problem,
                                        Brief.Conservation.CLAIMED))))
                .containsExactly(Subject.IMBALANCE);
    }

    @Test
    void aWaveOfTheCodesOwnMayLeaveByAnOpenSide() {
        Problem pulse = Problems.builtIn("isentropic-pulse");
        Solver claimed = new Code(Variant.MC, (problem, grid) -> problem, Brief.Conservation.ROUNDING);
        StudyAssert.assertThat(study(pulse, claimed, 100, 200, 400)).passes();
        Solver wrong =
                new Code(Variant.MC, (problem, grid) -> problem.withGas(Gas.ideal(1.6)), Brief.Conservation.ROUNDING);
        assertThat(with(Status.MISSED, study(pulse, wrong, 100, 200, 400))).contains(Subject.IMBALANCE);
    }

    @Test
    void aJumpInsideACellAndAPrecursorAtTheEndsAreAllowedFor() {
        Solver claimed = new Code(Variant.FIRST_ORDER, (problem, grid) -> problem, Brief.Conservation.ROUNDING);
        StudyAssert.assertThat(study(TUBE, claimed, 21, 43, 87)).passes();
    }

    @Test
    void theExactSolutionsOwnValuesPass() {
        StudyAssert.assertThat(study(
                        TUBE, returning((problem, grid) -> Solution.of(problem.exactSolution(), grid, problem.time()))))
                .passes();
    }

    @Test
    void aSolverMustReturnTheGridAndTheTimeThatItWasAskedFor() {
        assertThat(with(
                        Status.MISSED,
                        study(
                                TUBE,
                                returning((problem, grid) -> Solution.of(
                                        problem.exactSolution(),
                                        Grid.line(-5, -4, grid.x().cells()),
                                        problem.time())))))
                .containsExactly(Subject.GRID);
        assertThat(with(
                        Status.MISSED,
                        study(TUBE, returning((problem, grid) -> Solution.of(problem.exactSolution(), grid, 0.39)))))
                .containsExactly(Subject.TIME);
        assertThatThrownBy(() -> StudyAssert.assertThat(study(TUBE, new Code(Variant.MC)))
                        .needsNoRepairs())
                .hasMessageContaining("not known");
    }

    @Test
    void doingNothingFailsEvenWhenTheFlowIsBackAtItsStart() {
        Problem period = Problems.builtIn("sine-1d").withTime(5).withGas(Gas.ideal(GAMMA));
        assertThat(with(
                        Status.MISSED,
                        study(
                                period,
                                returning(
                                        (problem, grid) -> Solution.of(problem.exactSolution(), grid, problem.time())),
                                20,
                                40)))
                .containsExactly(Subject.MOVED);
        assertThat(with(Status.MISSED, study(period, new Code(Variant.HLLC), 40, 80)))
                .isEmpty();
    }

    @Test
    void initialDataThatWereAveragedOverTheCellsHaveNotMovedEither() {
        Problem problem = Problems.builtIn("perturbed-tube");
        CellAverages means = new CellAverages(problem.gas(), problem.field(), 0);
        Solver frozen = returning((asked, grid) -> Solution.of(
                (x, y, t) -> means.over(new Vector3(x, 0, 0), new Vector3(grid.spacing(), 1, 1))
                        .inPlane(),
                grid,
                asked.time()));
        assertThat(with(Status.MISSED, study(problem, frozen, 100, 200, 400))).contains(Subject.MOVED);
    }

    @Test
    void aStatedOrderTightensTheLimitAndFirstOrderMayBeStated() {
        Problem sound = Problems.builtIn("sound-warm").withGas(Gas.ideal(GAMMA));
        Series first = study(sound, new Code(Variant.FIRST_ORDER), 50, 100, 200)
                .series()
                .get(0);
        Series second =
                study(sound, new Code(Variant.MINMOD), 50, 100, 200).series().get(0);
        Gate own = sound.settings().gate();
        assertThat(Stream.of(
                                own,
                                own.withDesignOrder(1),
                                own.withDesignOrder(2),
                                Gate.OPEN,
                                Gate.OPEN.withDesignOrder(2))
                        .map(gate -> first.with(gate).passed()))
                .containsExactly(false, true, false, true, false);
        assertThat(Stream.of(own, own.withDesignOrder(2), own.withDesignOrder(3))
                        .map(gate -> second.with(gate).passed()))
                .containsExactly(true, true, false);
    }

    @Test
    void aTubeThatCannotTellSaysSo() {
        Problem sheared = Problems.parse(
                "sheared",
                "time = 0.4\nriemann.left = { rho = 0.7, vy = 0.8, p = 4e4 }\nriemann.right = { rho = 3, vy = 0.4, p = 4e-8 }");
        for (Series series : Study.of(sheared)
                .cells(100, 200, 400)
                .schemes(Schemes.SBGK, Schemes.LLF)
                .execution(new Execution(Kernels.scalar(), 1))
                .run()
                .series()) {
            assertThat(series.verdict().word()).isEqualTo("NO VERDICT");
            assertThat(series.verdict().reasons()).contains("shows only gross faults", "shear");
        }
        StudyResult thin = study(Problems.builtIn("marti-mueller-2"), new Code(Variant.MC), 50, 100, 200);
        assertThat(with(Status.MISSED, thin)).isEmpty();
        assertThat(thin.series().get(0).verdict().reasons()).contains("shell");
        assertThat(with(Status.NOT_JUDGED, study(TUBE, new Code(Variant.MC)))).isEmpty();
    }

    @Test
    void totalsAnchorAClosedBox() {
        Problem blast = Problems.builtIn("blast").withGas(Gas.ideal(GAMMA));
        assertThat(with(Status.MET, study(blast, new Code(Variant.MINMOD), 50, 100, 200)))
                .contains(Subject.IMBALANCE);
        assertThat(with(
                        Status.MISSED,
                        study(blast, Code.mistaken(problem -> problem.withGas(Gas.ideal(1.6))), 50, 100, 200)))
                .contains(Subject.IMBALANCE);
    }

    @Test
    void theEdgesAndTheSymmetryAnchorAQuadrantProblem() {
        String text = Problems.caseFile("riemann-2d-2").replace("[domain]", "[gas]\ngamma = '5/3'\n[domain]");
        Problem quadrants = Problems.parse("quadrants", text);
        StudyResult right = study(quadrants, new Code(Variant.MINMOD), 16, 32, 64);
        assertThat(with(Status.MET, right)).contains(Subject.SYMMETRY, Subject.FAR_FIELD);
        assertThat(with(Status.MISSED, right)).isEmpty();
        assertThat(with(Status.MISSED, study(quadrants, Code.mistaken(problem -> problem.withTime(0.2)), 16, 32, 64)))
                .contains(Subject.FAR_FIELD)
                .doesNotContain(Subject.SYMMETRY);
        assertThat(with(
                        Status.MISSED,
                        study(
                                quadrants,
                                Code.mistaken(problem -> Problems.parse(
                                        "lopsided", text.replace("rho = 0.1\nvy = 0.7", "rho = 0.4\nvy = 0.7"))),
                                16,
                                32,
                                64)))
                .contains(Subject.SYMMETRY);
    }

    @Test
    void twoTolerancesOfOneSchemeCanBeCompared() {
        assertThat(Study.of(Problems.builtIn("sine-1d"))
                        .cells(10, 20)
                        .schemes(Schemes.sbgk(1e-4), Schemes.sbgk(1e-8))
                        .execution(new Execution(Kernels.scalar(), 1))
                        .run()
                        .series())
                .map(Series::name)
                .containsExactly("sbgk", "sbgk (2)");
    }
}
