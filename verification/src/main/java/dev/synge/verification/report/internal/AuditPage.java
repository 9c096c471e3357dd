package dev.synge.verification.report.internal;

import dev.synge.reports.internal.Page;
import dev.synge.reports.internal.Table;
import dev.synge.reports.internal.plot.Curve;
import dev.synge.reports.internal.plot.Figure;
import dev.synge.reports.internal.plot.LinePlot;
import dev.synge.verification.audit.ProblemResult;
import dev.synge.verification.audit.ReportCard;
import dev.synge.verification.grading.Field;
import dev.synge.verification.grading.Finding;
import dev.synge.verification.grading.Judgement;
import dev.synge.verification.study.Series;
import dev.synge.verification.study.StudyResult;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The page of a report card, and the one that compares several. */
final class AuditPage {
    /** Failures that only follow from others get their findings, but no pictures. */
    private static final int MOST_PICTURED = 4;

    private static final List<String> OVERVIEW = List.of("tube", "sound", "pulse", "shear", "vortex", "oblique");

    private static final Set<String> NOT_PASSED =
            Set.of(Judgement.Outcome.FAIL.word(), Judgement.Outcome.NO_VERDICT.word());

    private AuditPage() {}

    static String html(ReportCard card, UnaryOperator<String> repeat) {
        Page page = new Page("Audit: " + card.name());
        page.verdict(card.passed(), AuditText.headline(card))
                .paragraph("Audited as " + AuditText.claims(card.claims()) + ".");
        if (!card.suspects().isEmpty()) {
            page.heading("Suspects, the likeliest first");
            AuditText.suspects(card).forEach(page::paragraph);
        }
        page.heading("Problems").table(AuditText.problems(card), NOT_PASSED);
        AuditText.notTested(card)
                .forEach((reason, names) -> page.note("Not tested (" + reason + "): " + String.join(", ", names)));
        List<ProblemResult> leading = AuditText.leading(card);
        Stream.concat(leading.stream(), card.problems().stream().filter(problem -> !problem.passed()))
                .distinct()
                .forEach(problem -> failure(
                        page, problem, repeat, leading.contains(problem) && leading.indexOf(problem) < MOST_PICTURED));
        List<ProblemResult> passed =
                card.problems().stream().filter(ProblemResult::passed).toList();
        if (!passed.isEmpty()) {
            page.heading("What passed")
                    .figures(passed.stream()
                            .filter(problem -> OVERVIEW.contains(problem.name()))
                            .flatMap(problem -> study(problem).stream())
                            .map(StudyPlots::convergence)
                            .toList())
                    .table(new Table(
                            List.of("problem", "what it is", "findings"),
                            3,
                            passed.stream()
                                    .map(problem -> List.of(
                                            problem.name(),
                                            problem.problem().description(),
                                            FindingTexts.reasons(problem.judgement())))
                                    .toList()));
        }
        return page.html();
    }

    static String comparison(List<ReportCard> cards) {
        Page page = new Page("Audit: " + cards.stream().map(ReportCard::name).collect(Collectors.joining(", ")));
        cards.forEach(card -> page.verdict(card.passed(), AuditText.headline(card)));
        page.paragraph(
                "The error is that of the finest grid, and the seconds are those of all a problem's runs, start-up included. Each code's own report card is in a folder beside this page.");
        if (cards.stream().map(card -> card.claims().gas()).distinct().count() > 1) {
            page.note("The codes have different gases, so their flows differ too.");
        }
        List<String> all = AuditText.names(cards);
        List<String> main = all.stream().filter(OVERVIEW::contains).toList();
        return page.table(AuditText.errors(cards), NOT_PASSED)
                .heading("Error against run time and cells")
                .figures((main.isEmpty() || all.size() <= OVERVIEW.size() ? all : main)
                        .stream()
                                .flatMap(name ->
                                        Stream.of(errorAgainstTime(cards, name), errorAgainstCells(cards, name)))
                                .toList())
                .html();
    }

    /** The errors of the main problems, and of the failures that the suspects rest on. */
    static LinePlot overview(ReportCard card) {
        LinePlot plot = new LinePlot("Convergence of " + card.name(), "cells along the flow", "L1 error of rho")
                .logarithmic(true, true);
        for (ProblemResult problem : card.problems()) {
            problem.series()
                    .filter(series -> OVERVIEW.contains(problem.name())
                            || AuditText.leading(card).contains(problem))
                    .ifPresent(series -> plot.add(convergence(problem.name(), series)));
        }
        return plot;
    }

    private static void failure(Page page, ProblemResult problem, UnaryOperator<String> repeat, boolean pictured) {
        Judgement judgement = problem.judgement();
        page.heading(judgement.outcome().word() + ": " + problem.name())
                .paragraph(problem.problem().description() + ".")
                .list(judgement.decisive().stream().map(Finding::text).toList())
                .verbatim(repeat.apply(problem.name()));
        if (!problem.log().isEmpty()) {
            page.paragraph("The log ends:").verbatim(String.join("\n", problem.log()));
        }
        study(problem).filter(known -> pictured).ifPresent(study -> {
            judgement.notes().forEach(page::note);
            List<Figure> figures = new ArrayList<>(EvidencePlots.profiles(study));
            if (problem.grids().size() > 1) {
                figures.add(StudyPlots.convergence(study));
            }
            if (problem.problem().varyingAxes().size() > 1) {
                figures.addAll(EvidencePlots.errorSlices(study));
            }
            page.figures(figures);
        });
    }

    private static LinePlot errorAgainstCells(List<ReportCard> cards, String name) {
        LinePlot plot = new LinePlot(name, "cells along the flow", "L1 error of rho").logarithmic(true, true);
        cards.forEach(card -> AuditText.find(card, name)
                .flatMap(ProblemResult::series)
                .map(series -> convergence(card.name(), series))
                .ifPresentOrElse(plot::add, plot::skipColour));
        return plot.ticksAtPoints();
    }

    private static LinePlot errorAgainstTime(List<ReportCard> cards, String name) {
        LinePlot plot =
                new LinePlot(name, "seconds of the run, with start-up", "L1 error of rho").logarithmic(true, true);
        cards.forEach(card -> AuditText.find(card, name)
                .flatMap(problem -> problem.series()
                        .filter(series -> series.measured().size()
                                == problem.gridSeconds().size())
                        .map(series -> new Curve(
                                card.name(),
                                Curve.Style.LINE_AND_POINTS,
                                problem.gridSeconds().stream()
                                        .mapToDouble(Double::doubleValue)
                                        .toArray(),
                                StudyPlots.errors(series, Field.RHO))))
                .ifPresentOrElse(plot::add, plot::skipColour));
        return plot;
    }

    private static Curve convergence(String name, Series series) {
        return new Curve(
                name, Curve.Style.LINE_AND_POINTS, StudyPlots.cells(series), StudyPlots.errors(series, Field.RHO));
    }

    private static Optional<StudyResult> study(ProblemResult problem) {
        return problem.series().map(series -> new StudyResult(problem.problem(), List.of(series), List.of()));
    }
}
