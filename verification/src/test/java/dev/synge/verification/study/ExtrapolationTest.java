package dev.synge.verification.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.synge.solver.Execution;
import dev.synge.solver.Kernels;
import dev.synge.solver.Limiter;
import dev.synge.verification.grading.Finding;
import dev.synge.verification.problem.Problem;
import dev.synge.verification.problem.Problems;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExtrapolationTest {
    private static final double[] HALVING = {4, 2, 1};

    /** The worked example of Celik et al. (2008), as pyGCS prints it. */
    @Test
    void matchesTheWorkedExample() {
        double[] spacings = DoubleStream.of(4500, 8000, 18000)
                .map(cells -> 1 / Math.sqrt(cells))
                .toArray();
        Extrapolation estimate = Extrapolation.of("f", spacings, new double[] {5.863, 5.972, 6.063});
        assertThat(estimate.kind()).isEqualTo(Extrapolation.Kind.MONOTONE);
        assertThat(estimate.order()).isCloseTo(1.533969, within(1e-6));
        assertThat(estimate.extrapolated()).isCloseTo(6.1685, within(1e-4));
        assertThat(estimate.index()).isCloseTo(0.0217499, within(1e-7));
    }

    /** The example of oscillatory convergence in Table 1 of Celik et al. (2008), to its printed digits. */
    @Test
    void matchesTheOscillatoryExample() {
        double[] spacings = DoubleStream.of(980, 4500, 18000)
                .map(cells -> 1 / Math.sqrt(cells))
                .toArray();
        Extrapolation estimate = Extrapolation.of("f", spacings, new double[] {6.0909, 5.9624, 6.0042});
        assertThat(estimate.kind()).isEqualTo(Extrapolation.Kind.OSCILLATORY);
        assertThat(estimate.order()).isCloseTo(1.51, within(0.005));
        assertThat(estimate.extrapolated()).isCloseTo(6.0269, within(5e-5));
        assertThat(estimate.index()).isCloseTo(0.005, within(0.0005));
    }

    @Test
    void twoGridsGiveNoErrorBand() {
        assertThat(Extrapolation.of("f", new double[] {2, 1}, new double[] {1.1, 1})
                        .index())
                .isNaN();
    }

    @ParameterizedTest
    @CsvSource({
        "1.025, 1.02, 1.01, DIVERGENT",
        "1, 2, 3, DIVERGENT",
        "1, 1, 2, DIVERGENT",
        "1, 1.1, 0.9, OSCILLATORY",
        "2, 1, 1, CONSTANT"
    })
    void aSeriesThatDoesNotConvergeIsNamedAndNotExtrapolated(
            double coarse, double middle, double fine, Extrapolation.Kind kind) {
        Extrapolation estimate = Extrapolation.of("f", HALVING, new double[] {coarse, middle, fine});
        assertThat(estimate.kind()).isEqualTo(kind);
        assertThat(estimate.extrapolated())
                .isEqualTo(kind == Extrapolation.Kind.CONSTANT ? Double.valueOf(fine) : Double.valueOf(Double.NaN));
    }

    @Test
    void selfConvergenceFindsTheTrueOrderAndBoundsTheTrueError() {
        Problem known = Problems.builtIn("sine-1d");
        Problem unknown = Problems.parse(
                "unknown",
                Problems.caseFile("sine-1d").replace("[exact]", "[[region]]").replace(" - 0.2*t", ""));
        Function<Problem, Series> study = problem -> Study.of(problem)
                .cells(60, 100, 230, 400)
                .limiter(Limiter.NONE)
                .execution(new Execution(Kernels.scalar(), 1))
                .run()
                .series()
                .get(0);
        Series self = study.apply(unknown);
        assertThat(self.isSelfConvergence()).isTrue();
        // Interpolation between grids that do not nest makes the single orders scatter, which must fail nothing.
        assertThat(self.judgement().findings()).noneMatch(finding -> finding.status() == Finding.Status.MISSED);
        assertThat(self.order()).isCloseTo(2, within(0.15));
        assertThat(self.finestError() / study.apply(known).finestError()).isBetween(1.0, 4.0);
    }
}
