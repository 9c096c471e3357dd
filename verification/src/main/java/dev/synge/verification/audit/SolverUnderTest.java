package dev.synge.verification.audit;

import dev.synge.solver.Grid;
import dev.synge.verification.grading.Brief;
import dev.synge.verification.grading.CellList;
import dev.synge.verification.grading.CellSource;
import dev.synge.verification.grading.Field;
import dev.synge.verification.grading.Mesh;
import dev.synge.verification.grading.Precision;
import dev.synge.verification.grading.Reason;
import dev.synge.verification.grading.Shape;
import dev.synge.verification.grading.UniformCells;
import dev.synge.verification.problem.Domain;
import dev.synge.verification.problem.Problem;
import dev.synge.verification.study.Series;
import dev.synge.verification.study.Solution;
import dev.synge.verification.study.Solver;
import dev.synge.verification.study.Study;
import dev.synge.verification.study.Variable;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/** A {@link Solver}, judged by a study. */
record SolverUnderTest(Solver solver, Claims claims) implements CodeUnderTest {
    @Override
    public ProblemResult series(TestCase testCase, List<Double> seconds) throws RunFailure {
        Problem problem = testCase.problem();
        try {
            Series series = Study.of(problem)
                    .solvers(timed(problem.domain(), seconds))
                    .values(claims.values())
                    .run()
                    .series()
                    .get(0);
            return new ProblemResult(problem, series.judgement(), Optional.of(series), seconds, List.of());
        } catch (RuntimeException e) {
            throw crash(e);
        }
    }

    @Override
    public CellList cells(TestCase testCase, Run run, List<Double> seconds) throws RunFailure {
        Problem problem = testCase.problem().withTime(run.time());
        Mesh asked = problem.domain().mesh(run.shape());
        CellList cells;
        try {
            Solution solution = timed(problem.domain(), seconds)
                    .solve(problem, problem.domain().grid(run.shape()))
                    .solution();
            cells = RunCells.of(cells(solution, asked), asked);
        } catch (RuntimeException e) {
            throw crash(e);
        }
        return Breaches.requireNone(claims, testCase.problem(), run, cells, List.of());
    }

    private static CellSource cells(Solution solution, Mesh asked) {
        int nx = solution.grid().x().cells();
        Shape shape = asked.shape().axes().size() == 1
                ? Shape.of(nx)
                : Shape.of(nx, solution.grid().y().cells());
        return new UniformCells(
                Mesh.uniform(asked.extent(), shape),
                solution.time(),
                Set.copyOf(Field.ALL),
                () -> Precision.DOUBLES,
                (block, k, index) -> {
                    ToDoubleFunction<Variable> value =
                            variable -> solution.value(variable, (int) (index % nx), (int) (index / nx));
                    block.set(
                            k,
                            value.applyAsDouble(Variable.RHO),
                            value.applyAsDouble(Variable.VX),
                            value.applyAsDouble(Variable.VY),
                            0,
                            value.applyAsDouble(Variable.P));
                });
    }

    private static RunFailure crash(RuntimeException cause) {
        return new RunFailure(Reason.CRASHED, "the solver failed with " + cause, List.of());
    }

    private Solver timed(Domain domain, List<Double> seconds) {
        return new Solver() {
            @Override
            public String name() {
                return solver.name();
            }

            @Override
            public Brief.Conservation conservation() {
                return claims.conservation(domain);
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
