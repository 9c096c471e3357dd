package dev.synge.verification.gates;

import static org.assertj.core.api.Assertions.assertThat;

import dev.synge.reports.internal.Numbers;
import dev.synge.verification.assertions.StudyAssert;
import dev.synge.verification.internal.Names;
import dev.synge.verification.internal.paper.PrintedColumn;
import dev.synge.verification.problem.Gate;
import dev.synge.verification.study.GridResult;
import dev.synge.verification.study.StudyResult;
import dev.synge.verification.study.Variable;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Holds the L1 error of rho on every grid to a published or independently computed value. */
record TableCheck(Question question, String source, Trial trial, List<Double> expected, double tolerance)
        implements Check {
    static TableCheck of(PrintedColumn column, double tolerance) {
        Trial trial = Trial.of(column.problem(), Names.scheme(column.scheme())).with(column.limiter());
        return new TableCheck(Question.PAPER, "Table " + column.table(), trial, column.errors(), tolerance);
    }

    @Override
    public String name() {
        return source + ": " + trial.name();
    }

    @Override
    public Map<String, String> parameters() {
        Map<String, String> parameters = trial.parameters();
        parameters.put("expected L1 errors of rho", expected.toString());
        parameters.put("largest deviation", Numbers.significant(100 * tolerance, 3) + "%");
        return parameters;
    }

    @Override
    public void run(Subject subject, Consumer<StudyResult> evidence) {
        StudyResult result = trial.run(subject, Gate.OPEN);
        evidence.accept(result);
        StudyAssert.assertThat(result).passes();
        List<GridResult> grids = result.series().get(0).grids();
        for (int k = 0; k < grids.size(); k++) {
            double error = grids.get(k).error(Variable.RHO).l1();
            double deviation = error / expected.get(k) - 1;
            assertThat(Math.abs(deviation))
                    .withFailMessage(
                            "L1 error of rho %s on %s cells deviates by %s from %s; the limit is %s",
                            Numbers.scientific(error),
                            grids.get(k).grid().label(),
                            Numbers.percent(deviation),
                            Numbers.scientific(expected.get(k)),
                            Numbers.percent(tolerance))
                    .isLessThanOrEqualTo(tolerance);
        }
    }
}
