package dev.synge.verification.audit;

import dev.synge.verification.grading.CellList;
import dev.synge.verification.grading.Finding;
import dev.synge.verification.grading.Reason;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Judges whether a restart, or another way to run a code, gives the answer of its usual command. */
final class Agreement {
    private Agreement() {}

    static ProblemResult judge(TestCase testCase, CodeUnderTest code, List<Double> seconds) throws RunFailure {
        List<Run> runs = testCase.runs();
        CellList usual = code.cells(testCase, runs.get(0), seconds);
        List<Finding> findings = new ArrayList<>();
        List<Illustration> pictures = new ArrayList<>();
        List<String> log = List.of();
        Optional<CellList> again = Optional.empty();
        for (Run run : runs.subList(1, runs.size() - 1)) {
            Way way = run.way().orElseThrow();
            String who = "the run " + run.words();
            Difference difference;
            try {
                difference =
                        new Difference(testCase.problem(), usual, code.cells(testCase, run, seconds), way.tolerance());
            } catch (RunFailure failure) {
                ProblemResult broken = failure.result(testCase.problem(), seconds);
                broken.judgement()
                        .findings()
                        .forEach(fault -> findings.add(ProblemResult.fault(
                                fault.subject(),
                                fault.reason() == Reason.TOO_SLOW
                                        ? Reason.TOO_SLOW
                                        : fault.reason() == Reason.WRONG_TIME ? Reason.WRONG_TIME : Reason.DIFFERS,
                                fault.text().contains(who) ? fault.text() : "in " + who + ", " + fault.text())));
                log = broken.log();
                continue;
            }
            if (difference.isWithinLimit()) {
                Finding agreed = difference.finding(who);
                findings.add(
                        way.isRestart() && way.command().stream().noneMatch(word -> word.contains("{previous}"))
                                ? new Finding(
                                        agreed.subject(),
                                        agreed.field(),
                                        Finding.Status.MISSED,
                                        agreed.value(),
                                        agreed.limit(),
                                        "the command of [restart] does not use {previous}, so it cannot have read a checkpoint",
                                        Reason.DIFFERS)
                                : agreed);
                continue;
            }
            if (again.isEmpty()) {
                again = Optional.of(code.cells(testCase, runs.get(runs.size() - 1), seconds));
            }
            Difference scatter = new Difference(testCase.problem(), usual, again.get(), way.tolerance());
            if (scatter.isWithinLimit()) {
                findings.add(difference.finding(who));
                pictures.add(difference.picture(way.name()));
            } else {
                findings.add(scatter.asUnrepeatable());
                pictures.add(scatter.picture("second run"));
            }
        }
        ProblemResult result = ProblemResult.of(
                testCase.problem(), findings.stream().distinct().toList(), seconds, List.of(), pictures);
        return new ProblemResult(
                result.problem(), result.judgement(), Optional.empty(), seconds, log, List.of(), pictures);
    }
}
