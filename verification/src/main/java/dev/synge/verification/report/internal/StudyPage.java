package dev.synge.verification.report.internal;

import dev.synge.reports.internal.Page;
import dev.synge.reports.internal.plot.Figure;
import dev.synge.reports.internal.plot.LinePlot;
import dev.synge.verification.grading.Finding;
import dev.synge.verification.grading.Judgement;
import dev.synge.verification.study.Series;
import dev.synge.verification.study.StudyResult;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The report.html of a study: the verdicts, the errors, the pictures, and then the tables behind them. */
public final class StudyPage {
    private StudyPage() {}

    /** Returns the page. */
    public static String html(StudyResult result) {
        Page page = new Page("Convergence study: " + result.problem().name());
        if (!result.problem().description().isEmpty()) {
            page.paragraph(result.problem().description());
        }
        for (Series series : StudyTables.failuresFirst(result)) {
            Judgement judgement = series.judgement();
            String headline = FindingTexts.headline(series.name(), judgement);
            if (judgement.outcome() == Judgement.Outcome.NO_VERDICT) {
                page.note(headline);
            } else {
                page.verdict(judgement.passed(), headline);
            }
        }
        result.notes().forEach(page::note);
        page.paragraph("The table gives " + StudyTables.subject(result)
                + ". L1 is the mean absolute error, weighted by the cells' volumes,"
                + " and each order is measured against the grid in the row above.");
        page.table(StudyTables.summary(result))
                .figures(Stream.concat(
                                Stream.of(StudyPlots.convergence(result)), StudyPlots.workAndPrecision(result).stream())
                        .toList());
        addPictures(page, result);
        addTables(page, result);
        return page.html();
    }

    private static void addPictures(Page page, StudyResult result) {
        page.heading("Profiles")
                .figures(Stream.<Figure>concat(
                                EvidencePlots.densitySlices(result).stream(), EvidencePlots.profiles(result).stream())
                        .toList());
        List<LinePlot> plane = EvidencePlots.alongPlaneFlow(result);
        if (!plane.isEmpty()) {
            page.heading("Cells from the whole mesh")
                    .paragraph(
                            "The flow varies along one direction only, so cells at one distance along it should agree.")
                    .figures(plane);
        }
        List<Figure> errors = Stream.<Figure>concat(
                        EvidencePlots.errorsAlongLine(result).stream(), EvidencePlots.errorSlices(result).stream())
                .toList();
        if (!errors.isEmpty()) {
            page.heading("Where the error lies").figures(errors);
        }
    }

    private static void addTables(Page page, StudyResult result) {
        StudyTables.levels(result)
                .ifPresent(table -> page.heading("Levels of refinement").table(table));
        for (Series series : StudyTables.failuresFirst(result)) {
            page.heading("Findings for " + series.name())
                    .table(FindingTexts.table(series.judgement()), Set.of(Finding.Status.MISSED.label()));
        }
        StudyTables.totals(result)
                .ifPresent(table -> page.heading("Totals")
                        .paragraph(
                                "The conservation error is the largest of the relative errors in the total mass, momentum and energy; that of the momentum is relative to the energy. The floor is the error that rounding may cause.")
                        .table(table));
        StudyTables.extrapolations(result)
                .ifPresent(table -> page.heading("Richardson extrapolation")
                        .paragraph(
                                "From the three finest grids. The grid convergence index (GCI) is an error band for the finest grid's"
                                        + " value. A series whose changes do not shrink is not extrapolated, and an oscillatory one only roughly.")
                        .table(table));
        StudyTables.inexactFields(result)
                .forEach(field -> page.heading("Errors of " + field.label()).table(StudyTables.norms(result, field)));
        StudyTables.sources(result).ifPresent(table -> page.heading("Files").table(table));
    }
}
