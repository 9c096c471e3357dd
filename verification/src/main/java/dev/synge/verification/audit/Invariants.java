package dev.synge.verification.audit;

import dev.synge.verification.grading.CellList;
import dev.synge.verification.grading.Criterion;
import dev.synge.verification.grading.Field;
import dev.synge.verification.grading.Finding;
import dev.synge.verification.grading.Measurement;
import dev.synge.verification.grading.Measurer;
import dev.synge.verification.grading.Reason;
import dev.synge.verification.grading.Sampling;
import dev.synge.verification.grading.internal.Threshold;
import dev.synge.verification.problem.Problem;
import java.util.ArrayList;
import java.util.List;

/** Judges one run of a flow without an exact solution, by its totals and its mirror symmetries. */
final class Invariants {
    private Invariants() {}

    static ProblemResult judge(TestCase testCase, Claims claims, CodeUnderTest code, List<Double> seconds)
            throws RunFailure {
        Problem problem = testCase.problem();
        CellList cells = code.cells(testCase, testCase.runs().get(0), seconds);
        Measurement found =
                Measurer.measure(cells, problem.withTime(cells.time()).reference(Sampling.POINTS));
        List<Finding> findings = new ArrayList<>(List.of(ProblemResult.moved(found, Threshold.LARGE.value())));
        found.balance()
                .ifPresent(balance -> problem.settings()
                        .gate()
                        .limits()
                        .on(Criterion.Measure.MAX_IMBALANCE, Field.RHO)
                        .ifPresent(limit -> findings.add(ProblemResult.within(
                                Finding.Subject.IMBALANCE,
                                balance.imbalance(),
                                limit + balance.floor(),
                                Reason.OVER_LIMIT,
                                "the conservation error is"))));
        double size = found.means().orElseThrow().rho();
        found.asymmetry().forEach((symmetry, gap) -> {
            if (claims.symmetric() && symmetry.first() == symmetry.second()) {
                findings.add(ProblemResult.within(
                        Finding.Subject.SYMMETRY,
                        gap / size,
                        Threshold.SMALL.value(),
                        Reason.ASYMMETRIC,
                        "rho departs from " + symmetry.description() + " by a relative difference of"));
            }
        });
        return ProblemResult.of(
                problem,
                findings,
                seconds,
                List.of(),
                List.of(RunCells.plane(
                        cells,
                        "The blast at its end",
                        "rho",
                        k -> cells.cells().get(k).rho())));
    }
}
