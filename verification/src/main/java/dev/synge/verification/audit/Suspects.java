package dev.synge.verification.audit;

import dev.synge.verification.grading.Reason;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Ranks the parts that may be wrong. A failure counts only if every problem that it builds on has passed, or if it names
 * a term. {@link SuspectTable} says what each points to.
 */
final class Suspects {
    private Suspects() {}

    /** The first explanation of each failure comes before the second of any. */
    static List<Suspect> ranked(Claims claims, List<ProblemResult> results, List<NotTested> notTested) {
        Map<String, ProblemResult> all =
                results.stream().collect(Collectors.toMap(ProblemResult::name, result -> result));
        List<Failure> failures = results.stream()
                .filter(ProblemResult::failed)
                .map(result -> new Failure(claims, result, all))
                .toList();
        // A wrong term in curved coordinates is named only if the Cartesian terms are right. No flux changes uniform
        // gas, so a fault that does is not blamed on a term.
        Stream<Failure> named = failures.stream()
                .filter(failure -> failure.isFor(Reason.WRONG_TERM) && !failure.failed("uniform"))
                .limit(1);
        Stream<Failure> lowest =
                failures.stream().filter(failure -> !restsOn(failure.result().name(), failure::failed));
        List<Failure> telling = Stream.concat(named, lowest).distinct().toList();
        boolean byTerm = !telling.isEmpty() && telling.get(0).isFor(Reason.WRONG_TERM);
        List<List<Suspect>> explanations = telling.stream()
                .limit(byTerm ? 1 : telling.size())
                .map(failure -> withCaveat(SuspectTable.explain(failure), failure, notTested))
                .toList();
        Map<Cause, Suspect> ranked = new LinkedHashMap<>();
        Stream.concat(
                        explanations.stream().map(list -> list.get(0)),
                        explanations.stream().flatMap(list -> list.stream().skip(1)))
                .forEach(suspect -> ranked.putIfAbsent(suspect.cause(), suspect));
        // A wrong term explains the failures of all flows, but not two runs that disagree.
        telling.stream()
                .filter(failure -> failure.entry().comparesRuns())
                .map(failure -> SuspectTable.explain(failure).get(0))
                .forEach(suspect -> ranked.putIfAbsent(suspect.cause(), suspect));
        return List.copyOf(ranked.values());
    }

    private static List<Suspect> withCaveat(List<Suspect> suspects, Failure failure, List<NotTested> notTested) {
        if (failure.isFor(Reason.WRONG_TERM)
                || failure.entry().comparesRuns()
                || !restsOn(
                        failure.result().name(),
                        control -> notTested.contains(new NotTested(control, Battery.NOT_ASKED_FOR)))) {
            return suspects;
        }
        Suspect first = suspects.get(0);
        return Stream.concat(
                        Stream.of(new Suspect(
                                first.cause(),
                                first.problem(),
                                first.text() + " Simpler problems were not run, so the cause may lie elsewhere.")),
                        suspects.stream().skip(1))
                .toList();
    }

    private static boolean restsOn(String name, Predicate<String> test) {
        return Ladder.entry(name).controls().stream().anyMatch(control -> test.test(control) || restsOn(control, test));
    }
}
