package dev.synge.verification.audit;

import dev.synge.verification.grading.Judgement;
import java.util.List;

/**
 * What an audit found.
 *
 * @param name the code's name
 * @param claims what the battery was fitted to
 * @param problems those that were run, from the simplest on
 * @param suspects the likeliest first; empty on a pass
 * @param notTested the problems that were not run, none of which counts as passed
 */
public record ReportCard(
        String name, Claims claims, List<ProblemResult> problems, List<Suspect> suspects, List<NotTested> notTested) {
    /** Copies the lists. */
    public ReportCard {
        problems = List.copyOf(problems);
        suspects = List.copyOf(suspects);
        notTested = List.copyOf(notTested);
    }

    /** Returns whether problems were run, and all of them passed. */
    public boolean passed() {
        return outcome() == Judgement.Outcome.PASS;
    }

    /** Returns FAIL if any problem failed, and PASS only if all passed. */
    public Judgement.Outcome outcome() {
        if (problems.stream().anyMatch(problem -> problem.judgement().outcome() == Judgement.Outcome.FAIL)) {
            return Judgement.Outcome.FAIL;
        }
        return !problems.isEmpty() && problems.stream().allMatch(ProblemResult::passed)
                ? Judgement.Outcome.PASS
                : Judgement.Outcome.NO_VERDICT;
    }
}
