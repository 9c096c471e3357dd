package dev.synge.verification.internal.present;

import dev.synge.reports.internal.Numbers;
import dev.synge.reports.internal.plot.Curve;
import dev.synge.reports.internal.plot.Curve.Style;
import dev.synge.reports.internal.plot.LinePlot;
import dev.synge.verification.exact.ExactSolution;
import dev.synge.verification.problem.Problem;
import dev.synge.verification.study.Cost;
import dev.synge.verification.study.GridResult;
import dev.synge.verification.study.Profile;
import dev.synge.verification.study.Series;
import dev.synge.verification.study.StudyResult;
import dev.synge.verification.study.Variable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The plots of a study. */
public final class StudyPlots {
    private StudyPlots() {}

    /** Returns the L1 error of rho against the cells along x, on logarithmic axes with reference slopes. */
    public static LinePlot convergence(StudyResult result) {
        Series first = result.series().get(0);
        String measure = first.isSelfConvergence() ? "L1 difference of rho from the next grid" : "L1 error of rho";
        LinePlot plot = new LinePlot("Convergence of " + result.problem().name(), "cells along x", measure)
                .logarithmic(true, true);
        double[] cells = first.measured().stream()
                .mapToDouble(grid -> grid.grid().x().cells())
                .toArray();
        double start = 0.6 * first.grids().get(0).error(Variable.RHO).l1();
        double[] ends = {cells[0], cells[cells.length - 1]};
        for (int order = 1; order <= 2 && ends[1] > ends[0]; order++) {
            double[] errors = {start, start * Math.pow(ends[0] / ends[1], order)};
            plot.add(new Curve("order " + order, Style.GUIDE, ends, errors));
        }
        for (Series series : result.series()) {
            String name = series.name()
                    + (Double.isNaN(series.order()) ? "" : ", order " + StudyTables.order(series.order()));
            plot.add(new Curve(
                    name,
                    Style.LINE_AND_POINTS,
                    values(series, grid -> grid.grid().x().cells()),
                    errors(series)));
        }
        return plot;
    }

    /** Returns the L1 error of rho against the run time, if several series have one. */
    static Optional<LinePlot> workAndPrecision(StudyResult result) {
        LinePlot plot = new LinePlot("Error against run time", "seconds in the time loop", "L1 error of rho")
                .logarithmic(true, true);
        for (Series series : result.series()) {
            double[] seconds =
                    values(series, grid -> grid.cost().map(Cost::seconds).orElse(Double.NaN));
            plot.add(new Curve(series.name(), Style.LINE_AND_POINTS, seconds, errors(series)));
        }
        return Optional.of(plot).filter(unused -> StudyTables.comparesTimes(result));
    }

    /** Each series' finest grid over the exact curve; a single series shows its coarsest grid too. */
    public static List<LinePlot> profiles(StudyResult result) {
        GridResult finest = result.series().get(0).finest();
        Problem problem = result.problem();
        double y = finest.profile().y();
        Optional<Profile> exact = result.series().get(0).isSelfConvergence()
                ? Optional.empty()
                : Optional.of(Profile.of(
                        problem.flow().solution(problem.gas(), problem.domain()),
                        problem.domain().x(),
                        y,
                        finest.time()));
        Map<String, Profile> shown = new LinkedHashMap<>();
        for (Series series : result.series()) {
            // In 2D the rows of different grids lie at different y.
            boolean coarseToo = result.series().size() == 1 && problem.domain().dimensions() == 1;
            for (GridResult grid :
                    coarseToo ? List.of(series.finest(), series.grids().get(0)) : List.of(series.finest())) {
                shown.put(series.name() + ", " + grid.grid().label() + " cells", grid.profile());
            }
        }
        String where = " at t = " + Numbers.significant(finest.time(), 6)
                + (problem.domain().dimensions() == 1 ? "" : ", y = " + Numbers.significant(y, 4));
        return ProfilePlots.of(where, exact, shown, exact.isPresent() ? Style.POINTS : Style.LINE);
    }

    /** Returns the error of rho along x: on each grid of a single series, or else on each series' finest. */
    static Optional<LinePlot> errorAlongX(StudyResult result) {
        if (result.series().get(0).isSelfConvergence()) {
            return Optional.empty();
        }
        Problem problem = result.problem();
        ExactSolution exact = problem.flow().solution(problem.gas(), problem.domain());
        String title = problem.domain().dimensions() == 1 ? "Error of rho" : "Error of rho along the middle row";
        LinePlot plot = new LinePlot(title, "x", "|rho - exact|");
        for (Series series : result.series()) {
            for (GridResult grid : result.series().size() == 1 ? series.grids() : List.of(series.finest())) {
                Profile row = grid.profile();
                double[] errors = IntStream.range(0, row.x().length)
                        .mapToDouble(k -> Math.abs(row.of(Variable.RHO)[k]
                                - exact.at(row.x()[k], row.y(), grid.time()).rho()))
                        .toArray();
                plot.add(new Curve(series.name() + ", " + grid.grid().label(), Style.LINE, row.x(), errors));
            }
        }
        return Optional.of(plot);
    }

    private static double[] errors(Series series) {
        return values(series, grid -> grid.error(Variable.RHO).l1());
    }

    private static double[] values(Series series, ToDoubleFunction<GridResult> value) {
        return series.measured().stream().mapToDouble(value).toArray();
    }
}
