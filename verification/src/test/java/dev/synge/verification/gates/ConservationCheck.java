package dev.synge.verification.gates;

import static org.assertj.core.api.Assertions.assertThat;

import dev.synge.solver.Grid;
import dev.synge.verification.exact.Gas;
import dev.synge.verification.problem.Problem;
import dev.synge.verification.problem.Side;
import dev.synge.verification.study.Solution;
import dev.synge.verification.study.StudyResult;
import dev.synge.verification.study.Variable;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** In a closed or periodic box the totals stay as they were, as computed from the output with the exact gas. */
record ConservationCheck(Trial trial) implements Check {
    /** The solver's gas differs from the exact one by up to 1e-13. */
    private static final double LIMIT = 1e-12;

    private static final List<String> TOTALS = List.of("mass", "energy", "x-momentum", "y-momentum");

    @Override
    public Question question() {
        return Question.ROBUSTNESS;
    }

    @Override
    public String name() {
        return "Conservation: " + trial.name();
    }

    @Override
    public Map<String, String> parameters() {
        Map<String, String> parameters = trial.parameters();
        parameters.put("largest relative drift", Double.toString(LIMIT));
        return parameters;
    }

    @Override
    public void run(Subject subject, Consumer<StudyResult> evidence) {
        Problem problem = trial.problem();
        Grid grid = problem.domain().grid(trial.cells().get(0));
        double[] before = totals(Solution.of(problem.flow().solution(problem.gas(), problem.domain()), grid, 0));
        double[] after =
                totals(subject.solver(trial.numerics()).solve(problem, grid).solution());
        boolean wallsPush = problem.domain().left().kind() == Side.Kind.WALL;
        for (int k = 0; k < (wallsPush ? 2 : 4); k++) {
            double drift = (after[k] - before[k]) / before[Math.min(k, 1)];
            assertThat(Math.abs(drift))
                    .withFailMessage("the total %s drifts by %s; the limit is %s", TOTALS.get(k), drift, LIMIT)
                    .isLessThan(LIMIT);
        }
    }

    private static double[] totals(Solution solution) {
        double[] totals = new double[4];
        for (int j = 0; j < solution.grid().y().cells(); j++) {
            for (int i = 0; i < solution.grid().x().cells(); i++) {
                double rho = solution.value(Variable.RHO, i, j);
                double vx = solution.value(Variable.VX, i, j);
                double vy = solution.value(Variable.VY, i, j);
                double p = solution.value(Variable.P, i, j);
                double lorentzSquared = 1 / (1 - vx * vx - vy * vy);
                double inertia = rho * Gas.SYNGE.at(p / rho).enthalpy() * lorentzSquared;
                totals[0] += rho * Math.sqrt(lorentzSquared);
                totals[1] += inertia - p;
                totals[2] += inertia * vx;
                totals[3] += inertia * vy;
            }
        }
        return totals;
    }
}
