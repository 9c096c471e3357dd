package dev.synge.verification.report.internal.paper;

import dev.synge.verification.problem.Problem;
import dev.synge.verification.problem.Problems;
import dev.synge.verification.problem.internal.SolverParts;
import dev.synge.verification.study.GridResult;
import dev.synge.verification.study.Solution;
import dev.synge.verification.study.Solver;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * One entry of the paper's tables, beside ours.
 *
 * @param column the printed column
 * @param cells the cells along each side
 * @param printed the paper's error
 * @param ours the error here
 */
public record TableEntry(PrintedColumn column, int cells, double printed, double ours) {
    /** Recomputes both tables; when quick, Table 2 only up to 100 cells. */
    public static List<TableEntry> recompute(PaperRuns runs) {
        List<TableEntry> entries = new ArrayList<>();
        for (PrintedColumn column : PrintedColumn.ALL) {
            Problem problem = Problems.builtIn(column.problem());
            int rows = runs.isQuick() && column.table() == 2 ? 3 : PrintedColumn.CELLS.size();
            for (int row = 0; row < rows; row++) {
                int cells = PrintedColumn.CELLS.get(row);
                Solution solution = runs.solve(
                        problem,
                        SolverParts.scheme(column.scheme()),
                        column.limiter(),
                        problem.domain().grid(cells));
                GridResult result = GridResult.measure(
                        new Solver.Outcome(solution, Optional.empty()), problem.exactSolution(), problem.time());
                entries.add(new TableEntry(column, cells, column.errors().get(row), column.measured(result)));
            }
        }
        return entries;
    }

    /** Returns how far ours is above the printed one, as a fraction of it. */
    public double deviation() {
        return ours / printed - 1;
    }
}
