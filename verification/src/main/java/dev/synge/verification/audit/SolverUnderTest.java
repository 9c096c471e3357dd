package dev.synge.verification.audit;

import dev.synge.solver.Grid;
import dev.synge.verification.grading.Brief;
import dev.synge.verification.grading.Finding;
import dev.synge.verification.problem.Problem;
import dev.synge.verification.study.Series;
import dev.synge.verification.study.Solver;
import dev.synge.verification.study.Study;
import dev.synge.verification.study.StudyResult;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A {@link Solver}, judged by a study. */
record SolverUnderTest(Solver solver, Claims claims) implements CodeUnderTest {
    @Override
    public ProblemResult attempt(TestCase testCase) {
        Problem problem = testCase.problem();
        List<Double> seconds = new ArrayList<>();
        StudyResult study;
        try {
            study = Study.of(problem)
                    .solvers(timed(seconds))
                    .values(claims.values())
                    .run();
        } catch (RuntimeException e) {
            return ProblemResult.broken(
                    problem, Finding.Subject.RUN, "the solver failed with " + e, seconds, List.of());
        }
        Series series = study.series().get(0);
        return new ProblemResult(problem, series.judgement(), Optional.of(series), seconds, List.of());
    }

    private Solver timed(List<Double> seconds) {
        return new Solver() {
            @Override
            public String name() {
                return solver.name();
            }

            @Override
            public Brief.Conservation conservation() {
                return claims.conservation();
            }

            @Override
            public Outcome solve(Problem problem, Grid grid) {
                long began = System.nanoTime();
                Outcome outcome = solver.solve(problem, grid);
                seconds.add((System.nanoTime() - began) * 1e-9);
                return outcome;
            }
        };
    }
}
