package dev.synge.verification.report.internal;

import dev.synge.reports.internal.Numbers;
import dev.synge.reports.internal.Table;
import dev.synge.verification.grading.Convergence;
import dev.synge.verification.grading.Field;
import dev.synge.verification.grading.FieldError;
import dev.synge.verification.study.Extrapolation;
import dev.synge.verification.study.GridResult;
import dev.synge.verification.study.Series;
import dev.synge.verification.study.StudyResult;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The tables of a study. */
public final class StudyTables {
    private static final List<ToDoubleFunction<FieldError>> NORMS =
            List.of(FieldError::l1, FieldError::l2, FieldError::linf);

    private StudyTables() {}

    /** Returns what the terminal shows: a heading, the summary table, the notes and the verdicts. */
    public static String text(StudyResult result) {
        StringBuilder out = new StringBuilder(result.problem().name() + ": " + subject(result) + "\n\n");
        Stream.of(Optional.of(summary(result)), sources(result), levels(result), extrapolations(result))
                .flatMap(Optional::stream)
                .forEach(table -> out.append(table.text()).append('\n'));
        result.notes().forEach(note -> out.append("Note: ").append(note).append('\n'));
        failuresFirst(result).forEach(series -> out.append(FindingTexts.text(series.name(), series.judgement())));
        return out.toString();
    }

    static List<Series> failuresFirst(StudyResult result) {
        return result.series().stream()
                .sorted(Comparator.comparing(Series::passed))
                .toList();
    }

    static String subject(StudyResult result) {
        boolean self = result.series().get(0).isSelfConvergence();
        return (self ? "differences between grids for " : "errors against the exact solution for ")
                + result.problem().gas().description()
                + times(result)
                + ProfilePlots.in(result.problem().domain().geometry());
    }

    /** Each grid is compared at its own time, so one time is named only if all have it. */
    private static String times(StudyResult result) {
        DoubleSummaryStatistics times =
                grids(result).mapToDouble(GridResult::time).summaryStatistics();
        String first = Numbers.significant(times.getMin(), 7);
        String last = Numbers.significant(times.getMax(), 7);
        return " at t = " + (first.equals(last) ? first : first + " to " + last);
    }

    /** The series that are judged, and then the yardsticks. */
    static List<Series> shown(StudyResult result) {
        return Stream.concat(result.series().stream(), result.yardsticks().stream())
                .toList();
    }

    /** All fields, but vz only where the gas or an error has it. */
    private static List<Field> fields(StudyResult result) {
        boolean third = grids(result)
                .anyMatch(grid -> grid.measurement()
                        .error(Field.VZ)
                        .map(error -> error.l1() != 0 || error.noise().range() > 0)
                        .orElse(false));
        return Field.ALL.stream().filter(field -> field != Field.VZ || third).toList();
    }

    /** The fields that some grid has an error in. */
    static List<Field> inexactFields(StudyResult result) {
        return Field.ALL.stream()
                .filter(field -> grids(result)
                        .anyMatch(grid -> grid.measurement()
                                .error(field)
                                .filter(error -> !error.isExact())
                                .isPresent()))
                .toList();
    }

    /** Returns all norms of rho, and the L1 error of the other variables. */
    public static Table summary(StudyResult result) {
        List<Field> others = fields(result).stream().skip(1).toList();
        List<String> header =
                new ArrayList<>(List.of("series", "cells", "L1 rho", "order", "L2 rho", "order", "Linf rho", "order"));
        others.forEach(field -> header.add("L1 " + field.label()));
        boolean repaired = grids(result).anyMatch(grid -> grid.repairs() > 0);
        if (repaired) {
            header.add("repairs");
        }
        if (comparesTimes(result)) {
            header.add("seconds");
        }
        List<List<String>> rows = new ArrayList<>();
        for (Series series : shown(result)) {
            for (int k = 0; k < series.grids().size(); k++) {
                GridResult grid = series.grids().get(k);
                List<String> row = row(series, k, Field.RHO);
                others.forEach(field -> row.add(error(grid, field, FieldError::l1)));
                if (repaired) {
                    row.add(grid.cost().isPresent() ? Long.toString(grid.repairs()) : "-");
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
        return table(
                List.of("cells", "time", "file"),
                3,
                grids(result)
                        .flatMap(grid ->
                                grid
                                        .source()
                                        .map(file -> List.of(label(grid), Numbers.significant(grid.time(), 7), file))
                                        .stream())
                        .toList());
    }

    /** The error on each level of refined meshes, where bugs gather at the borders between levels. */
    static Optional<Table> levels(StudyResult result) {
        List<List<String>> rows = new ArrayList<>();
        for (Series series : result.series()) {
            for (GridResult grid : series.grids()) {
                grid.measurement()
                        .evidence()
                        .levels()
                        .forEach(level -> rows.add(List.of(
                                series.name(),
                                label(grid),
                                Integer.toString(level.level()),
                                Long.toString(level.cells()),
                                Numbers.fixed(100 * level.share(), 1) + "%",
                                Numbers.scientific(level.l1()))));
            }
        }
        return table(List.of("series", "cells", "level", "leaf cells", "of the volume", "L1 rho there"), 1, rows);
    }

    /** The imbalance of each grid whose totals are known. */
    static Optional<Table> totals(StudyResult result) {
        List<List<String>> rows = new ArrayList<>();
        for (Series series : result.series()) {
            for (GridResult grid : series.grids()) {
                grid.measurement()
                        .balance()
                        .ifPresent(balance -> rows.add(List.of(
                                series.name(),
                                label(grid),
                                Numbers.scientific(balance.imbalance()),
                                balance.imbalance() > balance.floor() ? balance.worst() : "-",
                                Numbers.scientific(balance.floor()))));
            }
        }
        return table(List.of("series", "cells", "conservation error", "largest in", "floor"), 1, rows);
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
        return table(
                List.of("series", "quantity", "convergence", "finest grid", "order", "extrapolated", "GCI"), 3, rows);
    }

    static boolean comparesTimes(StudyResult result) {
        return result.series().stream()
                        .filter(series -> series.finest().cost().isPresent())
                        .count()
                > 1;
    }

    /** All norms of one field, with their observed orders. */
    static Table norms(StudyResult result, Field field) {
        List<List<String>> rows = new ArrayList<>();
        for (Series series : shown(result)) {
            for (int k = 0; k < series.grids().size(); k++) {
                rows.add(row(series, k, field));
            }
            List<String> fit = new ArrayList<>(List.of(series.name(), "fitted"));
            NORMS.forEach(norm ->
                    fit.addAll(List.of("", order(series.convergence().order(field, norm)))));
            rows.add(fit);
        }
        return new Table(List.of("series", "cells", "L1", "order", "L2", "order", "Linf", "order"), 1, rows);
    }

    static String label(GridResult grid) {
        return grid.measurement().mesh().label();
    }

    static String order(double order) {
        return Double.isNaN(order) ? "-" : Numbers.fixed(order, 2);
    }

    static Stream<GridResult> grids(StudyResult result) {
        return shown(result).stream().flatMap(series -> series.grids().stream());
    }

    private static Optional<Table> table(List<String> header, int labelColumns, List<List<String>> rows) {
        return rows.isEmpty() ? Optional.empty() : Optional.of(new Table(header, labelColumns, rows));
    }

    private static List<String> row(Series series, int index, Field field) {
        GridResult grid = series.grids().get(index);
        Convergence convergence = series.convergence();
        List<String> row = new ArrayList<>(List.of(series.name(), label(grid)));
        for (ToDoubleFunction<FieldError> norm : NORMS) {
            row.add(error(grid, field, norm));
            row.add(order(convergence.orderAt(index, field, norm)));
        }
        return row;
    }

    private static String error(GridResult grid, Field field, ToDoubleFunction<FieldError> norm) {
        return grid.measurement()
                .error(field)
                .map(error -> error.isExact() ? "exact" : Numbers.scientific(norm.applyAsDouble(error)))
                .orElse("-");
    }
}
