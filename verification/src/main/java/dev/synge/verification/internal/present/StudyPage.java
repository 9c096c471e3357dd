package dev.synge.verification.internal.present;

import dev.synge.reports.internal.Page;
import dev.synge.reports.internal.plot.Figure;
import dev.synge.reports.internal.plot.LinePlot;
import dev.synge.verification.grading.Judgement;
import dev.synge.verification.study.Series;
import dev.synge.verification.study.StudyResult;
import java.util.Comparator;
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
        List<Series> failuresFirst = result.series().stream()
                .sorted(Comparator.comparing(Series::passed))
                .toList();
        for (Series series : failuresFirst) {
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
        failuresFirst.forEach(
                series -> page.heading("Findings for " + series.name()).table(FindingTexts.table(series.judgement())));
        StudyTables.totals(result)
                .ifPresent(table -> page.heading("Totals")
                        .paragraph(
                                "The imbalance is the largest error in the total mass, as a share of it, or in the total momentum or energy, as a share of the energy.")
                        .table(table));
        StudyTables.extrapolations(result)
                .ifPresent(table -> page.heading("Richardson extrapolation")
                        .paragraph(
                                "From the three finest grids. The grid convergence index (GCI) is an error band for the finest grid's value."
                                        + " A series whose changes do not shrink is not extrapolated, and an oscillatory one only roughly.")
                        .table(table));
        page.heading("Profiles").figures(EvidencePlots.profiles(result));
        List<LinePlot> plane = EvidencePlots.alongPlaneFlow(result);
        if (!plane.isEmpty()) {
            page.heading("Cells from the whole mesh")
                    .paragraph("The flow is plane, so cells at one distance along it should agree.")
                    .figures(plane);
        }
        List<Figure> errors = Stream.<Figure>concat(
                        EvidencePlots.errorAlongLine(result).stream(), EvidencePlots.errorSlices(result).stream())
                .toList();
        if (!errors.isEmpty()) {
            page.heading("Where the error sits").figures(errors);
        }
        StudyTables.levels(result).ifPresent(page::table);
        StudyTables.sources(result).ifPresent(table -> page.heading("Files").table(table));
        StudyTables.fields(result)
                .forEach(field -> page.heading("Errors of " + field.label()).table(StudyTables.norms(result, field)));
        return page.html();
    }
}
