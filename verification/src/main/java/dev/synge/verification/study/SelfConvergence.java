package dev.synge.verification.study;

import dev.synge.solver.Axis;
import dev.synge.solver.Grid;
import dev.synge.verification.exact.ExactSolution;
import dev.synge.verification.exact.FluidState;
import dev.synge.verification.problem.Gate;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Compares each grid with the next finer one, for a problem without an exact solution. */
public final class SelfConvergence {
    private static final List<String> QUANTITIES = List.of("mean rho", "mean p", "mean speed");

    private SelfConvergence() {}

    /** Takes two or more grids, from coarse to fine, and holds two solutions at a time. */
    public static Series of(String name, List<Grid> grids, Function<Grid, Solver.Outcome> solve, Gate gate) {
        List<GridResult> results = new ArrayList<>();
        List<double[]> means = new ArrayList<>();
        Solver.Outcome coarse = solve.apply(grids.get(0));
        for (Grid grid : grids.subList(1, grids.size())) {
            means.add(means(coarse.solution()));
            Solver.Outcome fine = solve.apply(grid);
            results.add(GridResult.measure(
                    coarse, interpolated(fine.solution()), coarse.solution().time()));
            coarse = fine;
        }
        Solution finest = coarse.solution();
        means.add(means(finest));
        Map<Variable, Norms> none =
                Stream.of(Variable.values()).collect(Collectors.toMap(variable -> variable, variable -> Norms.NONE));
        results.add(new GridResult(
                finest.grid(), finest.time(), none, Profile.of(finest), coarse.cost(), Optional.empty()));

        double[] spacings =
                grids.stream().mapToDouble(grid -> Series.spacing(grid, grids)).toArray();
        List<Extrapolation> estimates = IntStream.range(0, QUANTITIES.size())
                .mapToObj(k -> Extrapolation.of(
                        QUANTITIES.get(k),
                        spacings,
                        means.stream().mapToDouble(mean -> mean[k]).toArray()))
                .toList();
        return new Series(name, results, gate, estimates);
    }

    /** Linear interpolation, which keeps second order for any ratio of grids and is the cell mean for a ratio of 2. */
    private static ExactSolution interpolated(Solution fine) {
        return (x, y, t) -> {
            double vx = interpolate(fine, Variable.VX, x, y);
            double vy = interpolate(fine, Variable.VY, x, y);
            double lorentz = 1 / Math.sqrt(Math.max(Math.ulp(1.0), 1 - vx * vx - vy * vy));
            return new FluidState(
                    interpolate(fine, Variable.RHO, x, y),
                    lorentz * vx,
                    lorentz * vy,
                    interpolate(fine, Variable.P, x, y));
        };
    }

    private static double interpolate(Solution solution, Variable variable, double x, double y) {
        double column = position(solution.grid().x(), x);
        double row = position(solution.grid().y(), y);
        double lower = alongRow(solution, variable, column, (int) row);
        return row % 1 == 0 ? lower : lower + row % 1 * (alongRow(solution, variable, column, (int) row + 1) - lower);
    }

    private static double alongRow(Solution solution, Variable variable, double column, int row) {
        double left = solution.value(variable, (int) column, row);
        return column % 1 == 0 ? left : left + column % 1 * (solution.value(variable, (int) column + 1, row) - left);
    }

    private static double position(Axis axis, double coordinate) {
        return Math.max(0, Math.min(axis.cells() - 1, (coordinate - axis.min()) / axis.spacing() - 0.5));
    }

    private static double[] means(Solution solution) {
        Grid grid = solution.grid();
        DoubleSummaryStatistics rho = new DoubleSummaryStatistics();
        DoubleSummaryStatistics p = new DoubleSummaryStatistics();
        DoubleSummaryStatistics speed = new DoubleSummaryStatistics();
        for (int j = 0; j < grid.y().cells(); j++) {
            for (int i = 0; i < grid.x().cells(); i++) {
                rho.accept(solution.value(Variable.RHO, i, j));
                p.accept(solution.value(Variable.P, i, j));
                speed.accept(Math.hypot(solution.value(Variable.VX, i, j), solution.value(Variable.VY, i, j)));
            }
        }
        return new double[] {rho.getAverage(), p.getAverage(), speed.getAverage()};
    }
}
