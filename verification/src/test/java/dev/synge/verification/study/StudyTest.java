package dev.synge.verification.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.synge.solver.Conserved;
import dev.synge.solver.Execution;
import dev.synge.solver.Grid;
import dev.synge.solver.Kernels;
import dev.synge.solver.Limiter;
import dev.synge.solver.SyngeGas;
import dev.synge.solver.flux.Scheme;
import dev.synge.solver.flux.Schemes;
import dev.synge.verification.assertions.StudyAssert;
import dev.synge.verification.problem.Problem;
import dev.synge.verification.problem.Problems;
import dev.synge.verification.report.internal.StudyPage;
import dev.synge.verification.report.internal.StudyTables;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class StudyTest {
    private static final Problem UNIFORM =
            Problems.parse("uniform", "time = 0.1\nexact = { rho = 1, vx = 0.3, p = 2 }");

    /** A code whose error in one variable is a given function of the cell size, in every second cell. */
    private static Solver withError(Variable wrong, DoubleUnaryOperator error) {
        return new Solver() {
            @Override
            public String name() {
                return "fake";
            }

            @Override
            public Outcome solve(Problem problem, Grid grid) {
                Solution exact = Solution.of(problem.exactSolution(), grid, problem.time());
                return new Outcome(
                        new Solution() {
                            @Override
                            public Grid grid() {
                                return grid;
                            }

                            @Override
                            public double time() {
                                return problem.time();
                            }

                            @Override
                            public double value(Variable variable, int i, int j) {
                                return exact.value(variable, i, j)
                                        + (variable == wrong && i % 2 == 0 ? error.applyAsDouble(grid.spacing()) : 0);
                            }
                        },
                        Optional.empty());
            }
        };
    }

    private static StudyResult study(Variable wrong, DoubleUnaryOperator error, int... cells) {
        return Study.of(UNIFORM).cells(cells).solvers(withError(wrong, error)).run();
    }

    @Test
    void normsAndOrdersHoldForGridsOfAnyRatioAndOrder() {
        Series series = study(Variable.RHO, h -> -Math.pow(h, 1.5), 100, 10, 36)
                .series()
                .get(0);
        Norms finest = series.finest().error(Variable.RHO);
        assertThat(new double[] {finest.l1(), finest.l2(), finest.linf()})
                .containsExactly(new double[] {0.5e-3, Math.sqrt(0.5) * 1e-3, 1e-3}, within(1e-15));
        assertThat(series.order()).isCloseTo(1.5, within(1e-10));
        assertThat(series.orderAt(1, Variable.RHO, Norms::linf)).isCloseTo(1.5, within(1e-10));
    }

    @ParameterizedTest
    @EnumSource(Variable.class)
    void aValueThatIsNotFiniteNeverPasses(Variable variable) {
        for (double value : new double[] {Double.NaN, Double.POSITIVE_INFINITY}) {
            StudyResult result = study(variable, h -> h > 0.05 ? value : 0, 10, 100);
            assertThat(result.passed()).isFalse();
            assertThat(StudyTables.text(result)).contains(variable.label() + " is not finite on the grid of 10 cells");
            assertThatThrownBy(() -> StudyAssert.assertThat(result).hasErrorAtMost(1))
                    .isInstanceOf(AssertionError.class);
            assertThat(StudyPage.html(result)).contains("FAIL");
        }
    }

    @Test
    void roundingReadsAsExactAndSpoilsNoVerdict() {
        StudyResult uniform = Study.of(UNIFORM)
                .cells(10, 20)
                .execution(new Execution(Kernels.scalar(), 1))
                .run();
        StudyAssert.assertThat(uniform).passes().convergesAtOrder(2);
        assertThat(StudyTables.text(uniform)).contains("rho is exact to rounding");

        Series floored = study(Variable.RHO, h -> Math.max(1e-15, Math.pow(h, 6)), 10, 20, 1000, 2000)
                .series()
                .get(0);
        assertThat(floored.order()).isCloseTo(6, within(1e-6));
        assertThat(study(Variable.RHO, h -> h < 0.05 ? 1e-6 : 0, 10, 100).passed())
                .isFalse();
    }

    @Test
    void aStallOnTheFinestPairFailsWhateverTheFit() {
        StudyResult result = study(Variable.RHO, h -> Math.max(h * h, 1e-5), 10, 20, 40, 80, 160, 320, 400);
        assertThat(result.series().get(0).order()).isGreaterThan(1.9);
        assertThatThrownBy(() -> StudyAssert.assertThat(result).convergesAtOrder(1.9))
                .hasMessageContaining("to the finest is 0.00");
        assertThatThrownBy(() -> StudyAssert.assertThat(result).finestPairConvergesAtOrder(1.9))
                .hasMessageContaining("order between the two finest grids")
                .hasMessageContaining("is below the limit 1.9");
    }

    @Test
    void aNarrowMissShowsEnoughDigits() {
        assertThatThrownBy(() -> StudyAssert.assertThat(study(Variable.RHO, h -> Math.pow(h, 1.8996), 10, 20))
                        .convergesAtOrder(1.9))
                .hasMessageContaining("observed order 1.8996 is below the limit 1.9");
    }

    @Test
    void oneGridGivesNoOrderAndTwoEqualOnesAreRefused() {
        StudyResult single = study(Variable.RHO, h -> h, 10);
        assertThat(single.series().get(0).verdict().word()).isEqualTo("NO VERDICT");
        assertThatThrownBy(() -> StudyAssert.assertThat(single).convergesAtOrder(1))
                .hasMessageContaining("one grid");
        assertThatThrownBy(() -> study(Variable.RHO, h -> h, 10, 10)).hasMessageContaining("same number of cells");
    }

    @Test
    void aFluxOfOnesOwnIsStudiedLikeAnyOther() {
        Scheme rusanov = Scheme.of("light-speed", (left, right) -> {
            Conserved a = SyngeGas.conserved(left);
            Conserved b = SyngeGas.conserved(right);
            Conserved fa = SyngeGas.flux(left);
            Conserved fb = SyngeGas.flux(right);
            return new Conserved(
                    (fa.mass() + fb.mass() + a.mass() - b.mass()) / 2,
                    (fa.momentumX() + fb.momentumX() + a.momentumX() - b.momentumX()) / 2,
                    (fa.momentumY() + fb.momentumY() + a.momentumY() - b.momentumY()) / 2,
                    (fa.energy() + fb.energy() + a.energy() - b.energy()) / 2);
        });
        StudyResult result = Study.of(Problems.builtIn("sine-2d"))
                .cells(24, 48)
                .schemes(rusanov, Schemes.SBGK)
                .limiter(Limiter.NONE)
                .execution(new Execution(Kernels.scalar(), 1))
                .run();
        StudyAssert.assertThat(result).convergesAtOrder(1.9).needsNoRepairs();
        assertThat(StudyPage.html(result)).contains("light-speed", "Error against run time");
    }
}
