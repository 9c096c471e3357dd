package dev.synge.verification.gates;

import static org.assertj.core.api.Assertions.assertThat;

import dev.synge.reports.internal.Numbers;
import dev.synge.solver.Grid;
import dev.synge.verification.exact.RiemannSolution;
import dev.synge.verification.problem.Problem;
import dev.synge.verification.problem.RiemannFlow;
import dev.synge.verification.study.Solution;
import dev.synge.verification.study.StudyResult;
import dev.synge.verification.study.Variable;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Behind a very strong shock the gas has the exact state, and ahead of it the gas is as it came. */
record PlateauCheck(Trial trial) implements Check {
    private static final double PLATEAU = 0.02;

    /** At p / E = 2e-13, rounding alone moves the pressure by a thousandth. */
    private static final double AHEAD = 0.005;

    /** The cells of the shock itself, behind and ahead of its exact place. */
    private static final int BEHIND = 4;

    private static final int PRECURSOR = 20;

    /** Where the streams first met, a captured shock leaves too much entropy: the pressure is right, the density not. */
    private static final int WALL_HEATING = 8;

    @Override
    public Question question() {
        return Question.ROBUSTNESS;
    }

    @Override
    public String name() {
        return "Plateau: " + trial.name();
    }

    @Override
    public Map<String, String> parameters() {
        Map<String, String> parameters = trial.parameters();
        parameters.put("largest deviation behind the shock", "2%");
        parameters.put("largest deviation ahead of it", "0.5%");
        return parameters;
    }

    @Override
    public void run(Subject subject, Consumer<StudyResult> evidence) {
        Problem problem = trial.problem();
        RiemannFlow jump = (RiemannFlow) problem.flow();
        double reach = problem.time()
                * RiemannSolution.of(problem.gas(), jump.left(), jump.right())
                        .right()
                        .head();
        Grid grid = problem.domain().grid(trial.cells().get(0));
        Solution solution =
                subject.solver(trial.numerics()).solve(problem, grid).solution();
        Solution exact = Solution.of(problem.exactSolution(), grid, problem.time());
        int judged = 0;
        for (int i = 0; i < grid.x().cells(); i++) {
            double fromCentre = Math.abs(grid.x().centre(i) - jump.at()) / grid.spacing();
            double fromShock = fromCentre - reach / grid.spacing();
            if (fromShock > PRECURSOR || fromShock < -BEHIND) {
                judged++;
                for (Variable variable :
                        fromCentre > WALL_HEATING ? List.of(Variable.RHO, Variable.P) : List.of(Variable.P)) {
                    double deviation = solution.value(variable, i, 0) / exact.value(variable, i, 0) - 1;
                    double limit = fromShock > 0 ? AHEAD : PLATEAU;
                    assertThat(Math.abs(deviation))
                            .withFailMessage(
                                    "%s in cell %d deviates by %s; the limit is %s",
                                    variable.label(), i, Numbers.percent(deviation), Numbers.percent(limit))
                            .isLessThan(limit);
                }
            }
        }
        assertThat(judged).isGreaterThan(grid.x().cells() * 3 / 4);
    }
}
