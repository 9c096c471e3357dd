package dev.synge.cli;

import dev.synge.verification.audit.Claims;
import dev.synge.verification.audit.NotTested;
import dev.synge.verification.audit.ProblemResult;
import dev.synge.verification.audit.ReportCard;
import dev.synge.verification.audit.Term;
import dev.synge.verification.exact.Direction;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The JSON of {@code audit}. */
record AuditJson(
        String name,
        boolean passed,
        String verdict,
        List<ProblemJson> problems,
        List<SuspectJson> suspects,
        List<NotTested> notTested,
        List<TermJson> terms,
        Claims.@Nullable Range range,
        List<OptionJson> options) {
    record TermJson(
            String geometry,
            String equation,
            String term,
            @Nullable String axis,
            double expected,
            double measured,
            boolean constant) {
        static TermJson of(Term term) {
            return new TermJson(
                    term.geometry().label(),
                    term.equation().label(),
                    term.kind().label(),
                    term.axis().map(Direction::label).orElse(null),
                    term.expected(),
                    term.measured(),
                    term.state() == Term.State.WRONG_FACTOR);
        }
    }

    /** The audit with one value of an option. Its whole report is in its folder. */
    record OptionJson(
            String option,
            String value,
            boolean passed,
            String verdict,
            List<SuspectJson> suspects,
            List<TermJson> terms,
            String folder) {
        static OptionJson of(ReportCard.Option option) {
            ReportCard card = option.card();
            return new OptionJson(
                    option.name(),
                    option.value(),
                    card.passed(),
                    card.outcome().word(),
                    suspectsOf(card),
                    termsOf(card),
                    option.folder());
        }
    }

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
                suspectsOf(card),
                card.notTested(),
                termsOf(card),
                card.rangeSeen().orElse(null),
                card.options().stream().map(OptionJson::of).toList());
    }

    private static List<SuspectJson> suspectsOf(ReportCard card) {
        return card.suspects().stream()
                .map(suspect -> new SuspectJson(suspect.cause().label(), suspect.problem(), suspect.text()))
                .toList();
    }

    private static List<TermJson> termsOf(ReportCard card) {
        return card.wrongTerms().stream().map(TermJson::of).toList();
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
