package dev.synge.verification.report.internal;

import dev.synge.reports.internal.Numbers;
import dev.synge.reports.internal.Table;
import dev.synge.verification.audit.Claims;
import dev.synge.verification.audit.NotTested;
import dev.synge.verification.audit.ProblemResult;
import dev.synge.verification.audit.ReportCard;
import dev.synge.verification.grading.Finding;
import dev.synge.verification.grading.Judgement;
import dev.synge.verification.study.Series;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A report card in words and tables. */
public final class AuditText {
    private static final String INDENT = "    ";

    private AuditText() {}

    /** Returns what the terminal shows: a line for each problem, the failures that explain the rest, and the suspects. */
    public static String text(ReportCard card, UnaryOperator<String> repeat) {
        StringBuilder out = new StringBuilder(card.name() + ": " + claims(card.claims()) + "\n\n"
                + problems(card).text());
        notTested(card)
                .forEach((reason, names) -> out.append("\nNot tested (" + reason + "): " + String.join(", ", names)));
        out.append(card.notTested().isEmpty() ? "" : "\n");
        for (ProblemResult problem : leading(card)) {
            out.append("\n" + details(problem, repeat));
        }
        out.append(card.suspects().isEmpty() ? "" : "\nSuspects, the likeliest first:\n");
        suspects(card).forEach(line -> out.append("  " + line + "\n"));
        return out + "\n" + headline(card) + "\n";
    }

    /** Returns the table that compares several codes, and their verdicts. */
    public static String comparison(List<ReportCard> cards) {
        return errors(cards).text() + "\n"
                + cards.stream().map(card -> headline(card) + "\n").collect(Collectors.joining());
    }

    static String headline(ReportCard card) {
        long passed = card.problems().stream().filter(ProblemResult::passed).count();
        return card.outcome().word() + "  " + card.name() + ": " + passed + " of "
                + card.problems().size()
                + " problems passed"
                + (card.notTested().isEmpty() ? "" : ", and " + card.notTested().size() + " more were not tested")
                + card.suspects().stream()
                        .findFirst()
                        .map(first -> "; first suspect: " + first.part().label())
                        .orElse("");
    }

    static String claims(Claims claims) {
        return claims.dimensions() + "D, order " + Numbers.significant(claims.order(), 3) + ", "
                + claims.gas().description()
                + ", to W = " + Numbers.significant(claims.range().lorentz(), 4)
                + " and p/rho = " + Numbers.significant(claims.range().theta(), 4);
    }

    static List<String> suspects(ReportCard card) {
        return IntStream.range(0, card.suspects().size())
                .mapToObj(k -> (k + 1) + ". " + card.suspects().get(k).part().label() + ": "
                        + card.suspects().get(k).text())
                .toList();
    }

    /** The failures that the suspects rest on, and the problems without a verdict. */
    static List<ProblemResult> leading(ReportCard card) {
        return card.problems().stream()
                .filter(problem -> problem.judgement().outcome() == Judgement.Outcome.NO_VERDICT
                        || card.suspects().stream()
                                .anyMatch(suspect -> suspect.problem().equals(problem.name())))
                .toList();
    }

    static Map<String, List<String>> notTested(ReportCard card) {
        return card.notTested().stream()
                .collect(Collectors.groupingBy(
                        NotTested::reason,
                        LinkedHashMap::new,
                        Collectors.mapping(NotTested::name, Collectors.toList())));
    }

    static Table problems(ReportCard card) {
        return new Table(
                List.of("problem", "verdict", "missed", "cells", "L1 rho", "order", "imbalance", "seconds"),
                3,
                card.problems().stream()
                        .map(problem -> List.of(
                                problem.name(),
                                problem.judgement().outcome().word(),
                                missed(problem),
                                problem.series()
                                        .map(series -> StudyTables.label(series.finest()))
                                        .orElse("-"),
                                small(error(problem)),
                                StudyTables.order(problem.order()),
                                small(problem.imbalance()),
                                seconds(problem.seconds())))
                        .toList());
    }

    /** What it missed, the log if that may explain it, and the command that repeats it. */
    static String details(ProblemResult problem, UnaryOperator<String> repeat) {
        StringBuilder out = new StringBuilder(problem.judgement().outcome().word() + "  " + problem.name() + "\n");
        problem.judgement().decisive().forEach(finding -> out.append(INDENT + finding.text() + "\n"));
        out.append(problem.log().isEmpty() ? "" : INDENT + "The log ends:\n");
        problem.log().forEach(line -> out.append(INDENT + "| " + line + "\n"));
        return out + (problem.passed() ? "" : INDENT + "Repeat: " + repeat.apply(problem.name()) + "\n");
    }

    static Table errors(List<ReportCard> cards) {
        List<String> header = new ArrayList<>(List.of("problem"));
        cards.forEach(card -> header.addAll(List.of(card.name(), "L1 rho", "seconds")));
        List<List<String>> rows = new ArrayList<>();
        for (String name : names(cards)) {
            List<String> row = new ArrayList<>(List.of(name));
            cards.forEach(card -> row.addAll(find(card, name)
                    .map(own -> List.of(own.judgement().outcome().word(), small(error(own)), seconds(own.seconds())))
                    .orElse(List.of("not tested", "-", "-"))));
            rows.add(row);
        }
        return new Table(header, 1, rows);
    }

    static List<String> names(List<ReportCard> cards) {
        return cards.stream()
                .flatMap(card -> card.problems().stream())
                .map(ProblemResult::name)
                .distinct()
                .toList();
    }

    static Optional<ProblemResult> find(ReportCard card, String name) {
        return card.problems().stream()
                .filter(problem -> problem.name().equals(name))
                .findFirst();
    }

    private static String missed(ProblemResult problem) {
        List<String> subjects = problem.judgement().findings().stream()
                .filter(finding -> finding.status() == Finding.Status.MISSED)
                .map(finding ->
                        finding.subject() == Finding.Subject.FINEST_ORDER ? Finding.Subject.ORDER : finding.subject())
                .distinct()
                .map(Finding.Subject::label)
                .toList();
        return subjects.size() > 2 ? subjects.get(0) + ", " + subjects.get(1) + ", ..." : String.join(", ", subjects);
    }

    private static double error(ProblemResult problem) {
        return problem.series().map(Series::finestError).orElse(Double.NaN);
    }

    private static String small(double value) {
        return Double.isNaN(value) ? "-" : String.format(Locale.ROOT, "%.1e", value);
    }

    private static String seconds(double value) {
        return Double.isNaN(value) ? "-" : Numbers.fixed(value, 2);
    }
}
