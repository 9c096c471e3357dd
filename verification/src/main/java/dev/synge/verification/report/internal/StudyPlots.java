package dev.synge.verification.report.internal;

import dev.synge.reports.internal.plot.Curve;
import dev.synge.reports.internal.plot.Curve.Style;
import dev.synge.reports.internal.plot.LinePlot;
import dev.synge.verification.grading.Field;
import dev.synge.verification.grading.FieldError;
import dev.synge.verification.study.Cost;
import dev.synge.verification.study.Series;
import dev.synge.verification.study.StudyResult;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The plots of a study's errors against its grids and its run times. */
public final class StudyPlots {
    private StudyPlots() {}

    /** Returns the L1 errors against the cells, with reference slopes: of every field for one series, and of rho for several. */
    public static LinePlot convergence(StudyResult result) {
        List<Series> shown = StudyTables.shown(result);
        Series first = shown.get(0);
        String measure = (first.isSelfConvergence() ? "L1 difference" : "L1 error")
                + (shown.size() > 1 ? " of rho" : "")
                + (first.isSelfConvergence() ? " from the next grid" : "");
        double[] cells = cells(first);
        LinePlot plot = new LinePlot(
                        "Convergence of " + result.problem().name(),
                        "cells along " + first.convergence().axis().label(),
                        measure)
                .logarithmic(true, true)
                .ticksAtPoints();
        double start = 0.6 * errors(first, Field.RHO)[0];
        double[] ends = {cells[0], cells[cells.length - 1]};
        for (int order = 1; order <= 2 && ends[1] > ends[0]; order++) {
            plot.add(new Curve("order " + order, Style.GUIDE, ends, new double[] {
                start, start * Math.pow(ends[0] / ends[1], order)
            }));
        }
        for (Series series : shown) {
            for (Field field : shown.size() > 1 ? List.of(Field.RHO) : Field.ALL) {
                if (field == Field.RHO
                        || series.measured().stream()
                                .anyMatch(grid -> grid.measurement()
                                        .error(field)
                                        .filter(error -> !error.isAtFloor())
                                        .isPresent())) {
                    double order = series.convergence().order(field, FieldError::l1);
                    String name = (shown.size() > 1 ? series.name() : field.label())
                            + (Double.isNaN(order) ? "" : ", order " + StudyTables.order(order));
                    plot.add(new Curve(name, Style.LINE_AND_POINTS, cells(series), errors(series, field)));
                } else {
                    plot.skipColour();
                }
            }
        }
        return plot;
    }

    /** Returns the L1 error of rho against the run time, if several series have one. */
    static Optional<LinePlot> workAndPrecision(StudyResult result) {
        LinePlot plot = new LinePlot("Error against run time", "seconds in the time loop", "L1 error of rho")
                .logarithmic(true, true);
        for (Series series : result.series()) {
            double[] seconds = series.measured().stream()
                    .mapToDouble(grid -> grid.cost().map(Cost::seconds).orElse(Double.NaN))
                    .toArray();
            plot.add(new Curve(series.name(), Style.LINE_AND_POINTS, seconds, errors(series, Field.RHO)));
        }
        return Optional.of(plot).filter(unused -> StudyTables.comparesTimes(result));
    }

    static double[] cells(Series series) {
        return IntStream.range(0, series.measured().size())
                .mapToDouble(series.convergence()::cellsAcross)
                .toArray();
    }

    static double[] errors(Series series, Field field) {
        return series.measured().stream()
                .mapToDouble(grid ->
                        grid.measurement().error(field).map(FieldError::l1).orElse(Double.NaN))
                .toArray();
    }
}
