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
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The page of a report card, and the one that compares several. */
final class AuditPage {
    private static final List<String> OVERVIEW = List.of("tube", "sound", "pulse", "shear", "vortex", "oblique");

    private static final Set<String> NOT_PASSED =
            Set.of(Judgement.Outcome.FAIL.word(), Judgement.Outcome.NO_VERDICT.word());

    private AuditPage() {}

    /** The verdict, the first suspect and the plot that shows it; then the terms, the other failures, and last what passed. */
    static String html(ReportCard card, UnaryOperator<String> repeat) {
        Page page = new Page("Audit: " + card.name());
        page.verdict(card.passed(), AuditText.headline(card));
        Optional<ProblemResult> first = card.suspects().stream()
                .findFirst()
                .flatMap(suspect -> AuditText.find(card, suspect.problem()))
                .filter(problem -> !problem.passed());
        page.beside(
                left -> summary(left, card, first, repeat),
                right -> first.ifPresentOrElse(
                        problem -> evidence(right, problem), () -> right.figures(List.of(overview(card)))));
        if (card.suspects().size() > 1) {
            page.heading("Other suspects");
            AuditText.suspects(card).stream().skip(1).forEach(page::paragraph);
        }
        List<ProblemResult> measured = card.problems().stream()
                .filter(problem -> !problem.terms().isEmpty())
                .sorted(Comparator.comparing(ProblemResult::passed))
                .toList();
        if (!measured.isEmpty()) {
            page.heading("The equations that the code solves");
        }
        measured.forEach(problem -> page.paragraph(problem.name() + ": " + TermTables.caption(problem.terms()))
                .table(TermTables.grid(problem.terms()), TermTables.alarms(problem.terms())));
        if (!card.options().isEmpty()) {
            page.heading("Other options, each with the quick battery").table(AuditText.options(card), NOT_PASSED);
            card.options()
                    .forEach(option -> page.link(
                            "The report card with " + option.name() + " = " + option.value(), option.folder()));
        }
        problems(page.heading("Problems"), card, repeat);
        return page.html();
    }

    private static void summary(
            Page page, ReportCard card, Optional<ProblemResult> first, UnaryOperator<String> repeat) {
        AuditText.narrowed(card)
                .ifPresent(range -> page.paragraph(range.advice()).verbatim(range.table()));
        card.suspects().stream()
                .findFirst()
                .ifPresent(suspect -> page.heading(
                                "First suspect: " + suspect.cause().label())
                        .paragraph(suspect.text()));
        first.ifPresent(
                problem -> page.paragraph("To repeat that problem alone:").verbatim(repeat.apply(problem.name())));
        page.paragraph("The audit assumed: " + AuditText.claims(card.claims()) + ".");
        AuditText.remarks(card).forEach(page::paragraph);
    }

    /** Shows the one plot that says most, or the log if the run left nothing to draw. */
    private static void evidence(Page page, ProblemResult problem) {
        List<Figure> figures = IllustrationPlots.of(problem).stream().limit(1).toList();
        if (!figures.isEmpty()) {
            page.figures(figures);
        } else if (!problem.log().isEmpty()) {
            page.heading("The log of " + problem.name() + " ends").verbatim(String.join("\n", problem.log()));
        }
    }

    private static void problems(Page page, ReportCard card, UnaryOperator<String> repeat) {
        List<ProblemResult> leading = AuditText.leading(card);
        Stream.concat(leading.stream(), card.problems().stream().filter(problem -> !problem.passed()))
                .distinct()
                .forEach(problem -> page.folded(
                        problem.judgement().outcome().word() + "  " + problem.name() + ": "
                                + problem.problem().description(),
                        inside -> failure(inside, problem, repeat, leading.contains(problem))));
        List<ProblemResult> passed =
                card.problems().stream().filter(ProblemResult::passed).toList();
        if (!passed.isEmpty()) {
            page.folded(
                    "Passed: " + passed.size() + " problems",
                    inside -> inside.table(new Table(
                            List.of("problem", "what it is", "findings"),
                            3,
                            passed.stream()
                                    .map(problem -> List.of(
                                            problem.name(),
                                            problem.problem().description(),
                                            FindingTexts.reasons(problem.judgement())))
                                    .toList())));
        }
        if (!card.notTested().isEmpty()) {
            page.folded(
                    "Not tested: " + card.notTested().size() + " problems",
                    inside -> AuditText.notTested(card)
                            .forEach((reason, names) ->
                                    inside.note("Not tested (" + reason + "): " + String.join(", ", names))));
        }
        page.folded(
                "Errors, orders and seconds of all problems",
                inside -> inside.table(AuditText.problems(card), NOT_PASSED));
    }

    static String comparison(List<ReportCard> cards, List<String> folders) {
        Page page = new Page("Audit: " + cards.stream().map(ReportCard::name).collect(Collectors.joining(", ")));
        for (int k = 0; k < cards.size(); k++) {
            page.verdict(cards.get(k).passed(), AuditText.headline(cards.get(k)))
                    .link("The report card of " + cards.get(k).name(), folders.get(k));
        }
        page.paragraph(
                "The error is that of the finest grid, and the seconds are those of all a problem's runs, start-up included. ");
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

    /** Failures that only follow from others get their findings, but no pictures. */
    private static void failure(Page page, ProblemResult problem, UnaryOperator<String> repeat, boolean pictured) {
        page.list(problem.judgement().decisive().stream().map(Finding::text).toList())
                .verbatim(repeat.apply(problem.name()));
        if (!problem.log().isEmpty()) {
            page.paragraph("The log ends:").verbatim(String.join("\n", problem.log()));
        }
        if (pictured) {
            problem.judgement().notes().forEach(page::note);
            page.figures(IllustrationPlots.of(problem));
        }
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
}
