package dev.synge.verification.gates;

import dev.synge.reports.internal.Numbers;
import dev.synge.verification.problem.internal.SolverParts;
import dev.synge.verification.report.internal.paper.PrintedColumn;
import dev.synge.verification.study.GridResult;
import dev.synge.verification.study.Series;
import dev.synge.verification.study.Variable;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Holds the L1 error of rho on every grid to a published or independently computed value. */
record TableCheck(GateGroup group, String source, Trial trial, List<Double> expected, double tolerance)
        implements GateCheck {
    static TableCheck of(PrintedColumn column, int rows, double tolerance) {
        Trial trial = Trial.of(
                        column.problem(),
                        SolverParts.scheme(column.scheme()),
                        PrintedColumn.CELLS.subList(0, rows).toArray(Integer[]::new))
                .with(column.limiter());
        String source =
                "Table " + column.table() + (rows < PrintedColumn.CELLS.size() ? ", first " + rows + " rows" : "");
        return new TableCheck(GateGroup.PAPER, source, trial, column.errors().subList(0, rows), tolerance);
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
    public Optional<String> missedPin(Series series) {
        for (int k = 0; k < expected.size(); k++) {
            GridResult grid = series.grids().get(k);
            double error = grid.error(Variable.RHO).l1();
            double deviation = error / expected.get(k) - 1;
            if (!(Math.abs(deviation) <= tolerance)) {
                return Optional.of(String.format(
                        "L1 error of rho %s on %s cells deviates by %s from %s; the limit is %s",
                        Numbers.scientific(error),
                        grid.grid().label(),
                        Numbers.percent(deviation),
                        Numbers.scientific(expected.get(k)),
                        Numbers.percent(tolerance)));
            }
        }
        return Optional.empty();
    }
}
