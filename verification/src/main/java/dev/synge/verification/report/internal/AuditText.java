package dev.synge.verification.report.internal;

import dev.synge.reports.internal.Numbers;
import dev.synge.reports.internal.Table;
import dev.synge.verification.audit.Claims;
import dev.synge.verification.audit.NotTested;
import dev.synge.verification.audit.ProblemResult;
import dev.synge.verification.audit.ReportCard;
import dev.synge.verification.audit.Term;
import dev.synge.verification.grading.Finding;
import dev.synge.verification.grading.Judgement;
import dev.synge.verification.study.Series;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A report card in words and tables. */
public final class AuditText {
    private static final String INDENT = "    ";

    private static final int WIDTH = 110;

    /** A longer list of problems that were not tested is left to the page. */
    private static final int MOST_NAMES = 32;

    private AuditText() {}

    /** Returns what the terminal shows: the verdict, the suspects, the terms, the failures, and last what passed. */
    public static String text(ReportCard card, UnaryOperator<String> repeat) {
        List<String> parts =
                new ArrayList<>(List.of(headline(card) + "\nThe audit assumed: " + claims(card.claims()) + ".\n"));
        narrowed(card)
                .ifPresent(
                        range -> parts.add(range.advice() + "\n" + range.table().indent(INDENT.length())));
        if (!card.suspects().isEmpty()) {
            parts.add(suspects(card).stream()
                    .map(line -> wrapped("  " + line, "     "))
                    .collect(Collectors.joining("", "Suspects, the likeliest first:\n", "")));
        }
        card.problems().stream()
                .filter(problem -> problem.terms().stream().anyMatch(Term::isWrong))
                .limit(1)
                .forEach(problem -> parts.add(TermTables.caption(problem.terms()) + "\n"
                        + TermTables.grid(problem.terms()).text()));
        leading(card).forEach(problem -> parts.add(details(problem, repeat)));
        if (!card.options().isEmpty()) {
            parts.add(options(card).text());
        }
        StringBuilder lists = new StringBuilder();
        lists.append(named(
                "Also failed",
                card.problems().stream()
                        .filter(problem -> !problem.passed() && !leading(card).contains(problem))
                        .map(ProblemResult::name)
                        .toList()));
        lists.append(named(
                "Passed",
                card.problems().stream()
                        .filter(ProblemResult::passed)
                        .map(ProblemResult::name)
                        .toList()));
        notTested(card)
                .forEach((reason, names) -> lists.append(named(
                        "Not tested (" + reason + ")",
                        names.size() > MOST_NAMES ? List.of(names.size() + " problems") : names)));
        remarks(card).forEach(remark -> lists.append(remark + "\n"));
        parts.add(lists.toString());
        return String.join("\n", parts);
    }

    /** What to do about a range that is narrower than the code claims, and the table that would be true. */
    record RangeAdvice(String verdict, String advice, String table) {}

    static Optional<RangeAdvice> narrowed(ReportCard card) {
        Claims.Range claimed = card.claims().range();
        return card.narrowed().map(found -> {
            Claims.Range range = found.range();
            List<String> own = edges(range);
            return new RangeAdvice(
                    "it passes all " + found.problems().size() + " problems within " + String.join(", ", own)
                            + "; it claims "
                            + edges(claimed).stream()
                                    .filter(edge -> !own.contains(edge))
                                    .collect(Collectors.joining(", ")),
                    "The code fails only in the most extreme flows that it claims to handle. A smaller Courant number often helps. It passes if its code file states this range:",
                    "[range]\nlorentz = " + plain(range.lorentz()) + "\ntheta = " + plain(range.theta()) + "\nrho = "
                            + plain(range.rho()));
        });
    }

    private static List<String> edges(Claims.Range range) {
        return List.of(
                "W <= " + plain(range.lorentz()), "p/rho >= " + plain(range.theta()), "rho >= " + plain(range.rho()));
    }

    private static String plain(double value) {
        BigDecimal digits = BigDecimal.valueOf(value).stripTrailingZeros();
        return value >= 0.01
                ? digits.toPlainString()
                : digits.movePointRight(digits.scale() - digits.precision() + 1).toPlainString() + "e-"
                        + (digits.scale() - digits.precision() + 1);
    }

    /** What the audit has learnt of the scheme, and that is not a fault. */
    static List<String> remarks(ReportCard card) {
        return card.problems().stream()
                .filter(problem -> problem.passed()
                        && Set.of("contact", "spherical-centre").contains(problem.name()))
                .flatMap(problem -> problem.judgement().notes().stream())
                .toList();
    }

    static Table options(ReportCard card) {
        return new Table(
                List.of("option", "value", "verdict", "first suspect", "passed"),
                4,
                card.options().stream()
                        .map(option -> List.of(
                                option.name(),
                                option.value(),
                                option.card().outcome().word(),
                                option.card().suspects().stream()
                                        .findFirst()
                                        .map(suspect -> suspect.cause().label())
                                        .orElse("-"),
                                passed(option.card())))
                        .toList());
    }

    private static String passed(ReportCard card) {
        return card.problems().stream().filter(ProblemResult::passed).count() + " of "
                + card.problems().size();
    }

    private static String named(String what, List<String> names) {
        return names.isEmpty() ? "" : wrapped(what + ": " + String.join(", ", names), INDENT);
    }

    private static String wrapped(String text, String indent) {
        return text.replaceAll("(.{1," + WIDTH + "})(?: +|$)", "$1\n" + indent).stripTrailing() + "\n";
    }

    /** Returns the table that compares several codes, and their verdicts. */
    public static String comparison(List<ReportCard> cards) {
        return errors(cards).text() + "\n"
                + cards.stream().map(card -> headline(card) + "\n").collect(Collectors.joining());
    }

    static String headline(ReportCard card) {
        String failedOptions = card.options().stream()
                .filter(option -> !option.card().passed())
                .map(option -> option.name() + " = " + option.value())
                .collect(Collectors.joining(", "));
        return card.outcome().word() + "  " + card.name() + ": "
                + (failedOptions.isEmpty()
                        ? ""
                        : "it does not pass with " + failedOptions + "; with the usual options, ")
                + passed(card) + " problems passed"
                + narrowed(card)
                        .map(range -> "; " + range.verdict())
                        .orElseGet(() -> (card.notTested().isEmpty()
                                        ? ""
                                        : ", and " + card.notTested().size() + " more were not tested")
                                + card.suspects().stream()
                                        .findFirst()
                                        .map(first -> "; first suspect: "
                                                + first.cause().label())
                                        .orElse(""));
    }

    static String claims(Claims claims) {
        return claims.dimensions() + "D, order " + Numbers.significant(claims.order(), 3) + ", "
                + claims.gas().description()
                + ", W up to " + Numbers.significant(claims.range().lorentz(), 4)
                + ", p/rho down to " + Numbers.significant(claims.range().theta(), 4);
    }

    static List<String> suspects(ReportCard card) {
        return IntStream.range(0, card.suspects().size())
                .mapToObj(k -> (k + 1) + ". " + card.suspects().get(k).cause().label() + ": "
                        + card.suspects().get(k).text())
                .toList();
    }

    /** The failures that the suspects rest on, and the problems without a verdict. */
    static List<ProblemResult> leading(ReportCard card) {
        return card.problems().stream()
                .filter(problem -> problem.judgement().outcome() == Judgement.Outcome.NO_VERDICT
                        || card.suspects().stream()
                                .anyMatch(suspect -> suspect.problem().equals(problem.name()) && !problem.passed()))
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
                List.of("problem", "verdict", "missed", "cells", "L1 rho", "order", "conservation error", "seconds"),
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
        FindingTexts.telling(problem.judgement()).forEach(finding -> out.append(INDENT + finding.text() + "\n"));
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
