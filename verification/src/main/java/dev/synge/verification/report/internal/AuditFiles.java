package dev.synge.verification.report.internal;

import dev.synge.reports.internal.CiResults;
import dev.synge.verification.audit.ReportCard;
import dev.synge.verification.internal.io.AtomicFiles;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Writes what an audit leaves: report.html, junit.xml and allure-results. */
public final class AuditFiles {
    private AuditFiles() {}

    /** Writes one code's files into a folder that exists; {@code repeat} gives the command for a problem alone. */
    public static void write(ReportCard card, UnaryOperator<String> repeat, Path folder) {
        Stream<CiResults.Test> run = card.problems().stream()
                .map(problem -> new CiResults.Test(
                        problem.name(),
                        problem.passed() ? CiResults.Outcome.PASSED : CiResults.Outcome.FAILED,
                        FindingTexts.reasons(problem.judgement()),
                        AuditText.details(problem, repeat)));
        Stream<CiResults.Test> skipped = card.notTested().stream()
                .map(problem -> new CiResults.Test(problem.name(), CiResults.Outcome.SKIPPED, problem.reason(), ""));
        Stream<CiResults.Test> options = card.options().stream()
                .map(option -> new CiResults.Test(
                        option.name() + " = " + option.value(),
                        option.card().passed() ? CiResults.Outcome.PASSED : CiResults.Outcome.FAILED,
                        AuditText.headline(option.card()),
                        String.join("\n", AuditText.suspects(option.card()))));
        String summary = AuditText.headline(card) + "\n" + String.join("\n", AuditText.suspects(card));
        StudyFiles.write(
                AuditPage.html(card, repeat),
                new CiResults(
                        "audit of " + card.name(),
                        Stream.of(run, options, skipped).flatMap(tests -> tests).toList(),
                        summary,
                        AuditPage.overview(card)),
                folder);
    }

    /** Writes the page that compares several codes, whose own results are in the named folders. */
    public static void writeComparison(List<ReportCard> cards, List<String> folders, Path folder) {
        AtomicFiles.writeText(folder.resolve("report.html"), AuditPage.comparison(cards, folders));
    }
}
