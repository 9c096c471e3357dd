package dev.synge.verification.audit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.synge.reports.internal.dashboard.DashboardEntry;
import dev.synge.solver.Execution;
import dev.synge.solver.Grid;
import dev.synge.solver.Numerics;
import dev.synge.solver.flux.Scheme;
import dev.synge.solver.flux.Schemes;
import dev.synge.verification.exact.Gas;
import dev.synge.verification.problem.Problem;
import dev.synge.verification.problem.internal.SolverParts;
import dev.synge.verification.study.Launcher;
import dev.synge.verification.study.Solver;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Our own schemes pass the battery that users get: two its quick form, and at night all of them the whole. */
class OwnSchemesIT {
    private static final boolean NIGHTLY = Boolean.getBoolean("synge.nightly");

    static Stream<String> schemes() {
        return NIGHTLY ? Schemes.all().stream().map(Scheme::name) : Stream.of("sbgk", "hllc");
    }

    private static Solver solver(String scheme) {
        return Solver.of(Numerics.DEFAULT.with(SolverParts.scheme(scheme)), Execution.fastest(), Launcher.LOCAL);
    }

    @ParameterizedTest
    @MethodSource("schemes")
    void aSchemePasses(String scheme) {
        DashboardEntry.describe(PowerIT.GROUP, "Our " + scheme + " passes", "The battery that users get.", Map.of());
        Gas gas = scheme.startsWith("hll") ? Gas.ideal(5.0 / 3) : Gas.SYNGE;

        ReportCard card =
                Audit.of(solver(scheme), Claims.of(gas, 2, 2)).quick(!NIGHTLY).run();

        assertThat(card.passed()).as(TestCodes.text(card)).isTrue();
    }

    @Test
    void aSolverWithAnotherGasThanItClaimsFails() {
        DashboardEntry.describe(
                PowerIT.GROUP, "A solver with another gas fails", "The control for our schemes.", Map.of());
        Solver right = solver("hllc");
        Solver wrong = new Solver() {
            @Override
            public String name() {
                return "another gas";
            }

            @Override
            public Outcome solve(Problem problem, Grid grid) {
                return right.solve(problem.withGas(Gas.TAUB_MATHEWS), grid);
            }
        };

        ReportCard card = Audit.of(wrong, Claims.of(Gas.SYNGE, 1, 1))
                .only(List.of("tube"))
                .run();

        assertThat(card.suspects().get(0).text()).contains("balance for the Taub-Mathews gas");
    }
}
