package dev.synge.verification.audit;

import dev.synge.verification.grading.Finding;
import dev.synge.verification.grading.Judgement;
import dev.synge.verification.grading.Reason;
import dev.synge.verification.problem.Problem;
import java.util.List;
import java.util.Optional;

/** A run that left nothing to measure. */
final class RunFailure extends Exception {
    private static final long serialVersionUID = 1;

    private final transient List<Finding> findings;
    private final transient List<String> log;

    RunFailure(List<Finding> findings, List<String> log) {
        super(findings.get(0).text(), null, false, false);
        this.findings = findings;
        this.log = log;
    }

    RunFailure(Reason reason, String text, List<String> log) {
        this(
                List.of(ProblemResult.fault(
                        reason == Reason.UNREADABLE ? Finding.Subject.OUTPUT : Finding.Subject.RUN, reason, text)),
                log);
    }

    ProblemResult result(Problem problem, List<Double> seconds) {
        return new ProblemResult(
                problem, new Judgement(Judgement.Outcome.FAIL, findings, List.of()), Optional.empty(), seconds, log);
    }
}
