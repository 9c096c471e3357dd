package dev.synge.verification.internal.present;

import dev.synge.reports.internal.Numbers;
import dev.synge.reports.internal.Table;
import dev.synge.verification.study.Extrapolation;
import dev.synge.verification.study.GridResult;
import dev.synge.verification.study.Norms;
import dev.synge.verification.study.Series;
import dev.synge.verification.study.StudyResult;
import dev.synge.verification.study.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** The tables of a study. */
public final class StudyTables {
    private StudyTables() {}

    /** Returns what the terminal shows: a heading, the summary table, the notes and the verdicts. */
    public static String text(StudyResult result) {
        StringBuilder out = new StringBuilder(result.problem().name() + ": " + subject(result) + "\n\n");
        out.append(summary(result).text()).append('\n');
        sources(result).ifPresent(table -> out.append(table.text()).append('\n'));
        extrapolations(result).ifPresent(table -> out.append(table.text()).append('\n'));
        result.notes().forEach(note -> out.append("Note: ").append(note).append('\n'));
        result.series().forEach(series -> out.append(verdict(series)).append('\n'));
        return out.toString();
    }

    static String subject(StudyResult result) {
        boolean self = result.series().get(0).isSelfConvergence();
        return (self ? "differences between grids for " : "errors against the exact solution for ")
                + result.problem().gas().description() + " at t = "
                + Numbers.significant(result.series().get(0).finest().time(), 7);
    }

    static String verdict(Series series) {
        return series.verdict().word() + "  " + series.name() + ": "
                + series.verdict().reasons();
    }

    /** All norms of rho, and the L1 error of the other variables. */
    public static Table summary(StudyResult result) {
        List<String> header = new ArrayList<>(List.of("series", "cells", "L1 rho", "order", "L2 rho", "order"));
        header.addAll(List.of("Linf rho", "order", "L1 vx", "L1 vy", "L1 p"));
        boolean repaired =
                result.series().stream().flatMap(s -> s.grids().stream()).anyMatch(g -> g.repairs() > 0);
        if (repaired) {
            header.add("repairs");
        }
        if (comparesTimes(result)) {
            header.add("seconds");
        }
        List<List<String>> rows = new ArrayList<>();
        for (Series series : result.series()) {
            for (int k = 0; k < series.grids().size(); k++) {
                GridResult grid = series.grids().get(k);
                List<String> row = row(series, k, Variable.RHO);
                for (Variable variable : List.of(Variable.VX, Variable.VY, Variable.P)) {
                    row.add(error(grid.error(variable), Norms::l1));
                }
                if (repaired) {
                    row.add(Long.toString(grid.repairs()));
                }
                if (comparesTimes(result)) {
                    row.add(grid.cost()
                            .map(cost -> Numbers.fixed(cost.seconds(), 4))
                            .orElse("-"));
                }
                rows.add(row);
            }
        }
        return new Table(header, 1, rows);
    }

    /** The files that were read, if any. */
    static Optional<Table> sources(StudyResult result) {
        List<List<String>> rows = result.series().stream()
                .flatMap(series -> series.grids().stream())
                .flatMap(grid ->
                        grid
                                .source()
                                .map(file -> List.of(grid.grid().label(), Numbers.significant(grid.time(), 7), file))
                                .stream())
                .toList();
        return rows.isEmpty() ? Optional.empty() : Optional.of(new Table(List.of("cells", "time", "file"), 3, rows));
    }

    /** Richardson extrapolation and the grid convergence index, if there is no exact solution. */
    static Optional<Table> extrapolations(StudyResult result) {
        List<List<String>> rows = new ArrayList<>();
        for (Series series : result.series()) {
            for (Extrapolation estimate : series.estimates()) {
                rows.add(List.of(
                        series.name(),
                        estimate.quantity(),
                        estimate.kind().label(),
                        Numbers.significant(estimate.finest(), 8),
                        order(estimate.order()),
                        Double.isNaN(estimate.extrapolated()) ? "-" : Numbers.significant(estimate.extrapolated(), 8),
                        Double.isFinite(estimate.index())
                                ? Numbers.significant(100 * estimate.index(), 2) + "%"
                                : "-"));
            }
        }
        List<String> header =
                List.of("series", "quantity", "convergence", "finest grid", "order", "extrapolated", "GCI");
        return rows.isEmpty() ? Optional.empty() : Optional.of(new Table(header, 3, rows));
    }

    static boolean comparesTimes(StudyResult result) {
        return result.series().stream()
                        .filter(series -> series.finest().cost().isPresent())
                        .count()
                > 1;
    }

    /** All norms of one variable, with their fitted orders. */
    static Table norms(StudyResult result, Variable variable) {
        List<List<String>> rows = new ArrayList<>();
        for (Series series : result.series()) {
            for (int k = 0; k < series.grids().size(); k++) {
                rows.add(row(series, k, variable));
            }
            List<String> fit = new ArrayList<>(List.of(series.name(), "fitted"));
            norms().forEach(norm -> fit.addAll(List.of("", order(series.order(variable, norm)))));
            rows.add(fit);
        }
        return new Table(List.of("series", "cells", "L1", "order", "L2", "order", "Linf", "order"), 1, rows);
    }

    private static List<String> row(Series series, int index, Variable variable) {
        GridResult grid = series.grids().get(index);
        List<String> row = new ArrayList<>(List.of(series.name(), grid.grid().label()));
        for (ToDoubleFunction<Norms> norm : norms()) {
            row.add(error(grid.error(variable), norm));
            row.add(order(series.orderAt(index, variable, norm)));
        }
        return row;
    }

    private static List<ToDoubleFunction<Norms>> norms() {
        return List.of(Norms::l1, Norms::l2, Norms::linf);
    }

    private static String error(Norms norms, ToDoubleFunction<Norms> norm) {
        if (norms.equals(Norms.NONE)) {
            return "-";
        }
        return norms.isExact() ? "exact" : Numbers.scientific(norm.applyAsDouble(norms));
    }

    static String order(double order) {
        return Double.isNaN(order) ? "-" : Numbers.fixed(order, 2);
    }
}
