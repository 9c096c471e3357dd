package dev.synge.verification.internal.present;

import dev.synge.reports.internal.Page;
import dev.synge.verification.study.StudyResult;
import dev.synge.verification.study.Variable;
import java.util.List;
import java.util.stream.Stream;

/** The report.html of a study. */
public final class StudyPage {
    private StudyPage() {}

    /** Returns the page. */
    public static String html(StudyResult result) {
        Page page = new Page("Convergence study: " + result.problem().name());
        if (!result.problem().description().isEmpty()) {
            page.paragraph(result.problem().description());
        }
        result.series().forEach(series -> page.verdict(series.passed(), StudyTables.verdict(series)));
        result.notes().forEach(page::note);
        page.paragraph("The table gives " + StudyTables.subject(result) + ". L1 is the mean absolute error at the cell"
                + " centres, and each order is measured against the grid in the row above.");
        page.table(StudyTables.summary(result))
                .figures(Stream.concat(
                                Stream.of(StudyPlots.convergence(result)), StudyPlots.workAndPrecision(result).stream())
                        .toList());
        StudyTables.extrapolations(result)
                .ifPresent(table -> page.heading("Richardson extrapolation")
                        .paragraph(
                                "From the three finest grids. The grid convergence index (GCI) is an error band for the finest grid's value."
                                        + " An oscillatory or divergent series is not extrapolated.")
                        .table(table));
        page.heading("Profiles").figures(StudyPlots.profiles(result));
        StudyPlots.errorAlongX(result)
                .ifPresent(plot -> page.heading("Where the error sits").figures(List.of(plot)));
        StudyTables.sources(result).ifPresent(table -> page.heading("Files").table(table));
        for (Variable variable : Variable.values()) {
            page.heading("Errors of " + variable.label()).table(StudyTables.norms(result, variable));
        }
        return page.html();
    }
}
