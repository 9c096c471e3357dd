package dev.synge.verification.study;

import static org.assertj.core.api.Assertions.assertThat;

import dev.synge.solver.Execution;
import dev.synge.solver.Kernels;
import dev.synge.solver.Limiter;
import dev.synge.solver.flux.Schemes;
import dev.synge.verification.problem.Problem;
import dev.synge.verification.problem.Problems;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Steep slopes must not hold a strong rarefaction together. As a shock, its error would not fall with the grid. */
class RarefactionTest {
    private static final Problem TUBE = Problems.parse("fan", """
            time = 0.4
            gas = { eos = "ideal", gamma = "4/3" }
            [riemann]
            at = 0.5
            left = { rho = 1.937, vx = -0.238, p = 0.12 }
            right = { rho = 2.371, vx = 0.766, p = 16.917 }
            """);

    @ParameterizedTest
    @EnumSource(value = Limiter.class, names = "NONE", mode = EnumSource.Mode.EXCLUDE)
    void theFanOpensWithEveryLimiter(Limiter limiter) {
        StudyResult result = Study.of(TUBE)
                .schemes(Schemes.HLL, Schemes.HLLC)
                .limiter(limiter)
                .cells(100, 400)
                .execution(new Execution(Kernels.scalar(), 1))
                .run();
        // Theory gives the pressure order 1, less a logarithm.
        assertThat(result.series())
                .allSatisfy(series ->
                        assertThat(series.order(Variable.P, Norms::l1)).isGreaterThan(0.66));
    }
}
