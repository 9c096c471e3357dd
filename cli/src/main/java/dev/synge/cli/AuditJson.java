package dev.synge.cli;

import dev.synge.verification.audit.NotTested;
import dev.synge.verification.audit.ProblemResult;
import dev.synge.verification.audit.ReportCard;
import java.util.List;
import java.util.function.UnaryOperator;

/** The JSON of {@code audit}. */
record AuditJson(
        String name,
        boolean passed,
        String verdict,
        List<ProblemJson> problems,
        List<SuspectJson> suspects,
        List<NotTested> notTested) {
    record ProblemJson(
            String name,
            boolean passed,
            String verdict,
            double seconds,
            double order,
            double imbalance,
            List<StudyJson.FindingJson> findings,
            List<StudyJson.GridJson> grids,
            List<String> log,
            String repeat) {}

    record SuspectJson(String part, String problem, String text) {}

    /** Several codes. */
    record Comparison(boolean passed, List<AuditJson> codes) {}

    /** The scripts that do the prepared runs, one for each code. */
    record Prepared(List<String> scripts) {}

    static AuditJson of(ReportCard card, UnaryOperator<String> repeat) {
        return new AuditJson(
                card.name(),
                card.passed(),
                card.outcome().word(),
                card.problems().stream()
                        .map(problem -> problem(problem, repeat))
                        .toList(),
                card.suspects().stream()
                        .map(suspect -> new SuspectJson(suspect.part().label(), suspect.problem(), suspect.text()))
                        .toList(),
                card.notTested());
    }

    private static ProblemJson problem(ProblemResult problem, UnaryOperator<String> repeat) {
        return new ProblemJson(
                problem.name(),
                problem.passed(),
                problem.judgement().outcome().word(),
                problem.seconds(),
                problem.order(),
                problem.imbalance(),
                problem.judgement().findings().stream()
                        .map(StudyJson.FindingJson::of)
                        .toList(),
                problem.series().map(series -> StudyJson.series(series).grids()).orElse(List.of()),
                problem.log(),
                repeat.apply(problem.name()));
    }
}
