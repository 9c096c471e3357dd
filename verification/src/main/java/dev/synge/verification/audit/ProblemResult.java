package dev.synge.verification.audit;

import dev.synge.verification.grading.Finding;
import dev.synge.verification.grading.Judgement;
import dev.synge.verification.grading.Measurement;
import dev.synge.verification.grading.Reason;
import dev.synge.verification.problem.Problem;
import dev.synge.verification.study.Series;
import java.util.List;
import java.util.Optional;

/**
 * How a code did on one problem of the battery.
 *
 * @param problem the problem, as it was fitted to the code
 * @param judgement the findings, with those from comparing it with other problems
 * @param series its grids; empty if a run gave nothing to measure
 * @param gridSeconds what each run took, from coarse to fine; NaN where that is not known
 * @param log the last lines that the program printed, if they may explain a failure
 */
public record ProblemResult(
        Problem problem, Judgement judgement, Optional<Series> series, List<Double> gridSeconds, List<String> log) {
    /** Copies the lists. */
    public ProblemResult {
        gridSeconds = List.copyOf(gridSeconds);
        log = List.copyOf(log);
    }

    /** Returns the result of runs that left nothing to measure. */
    static ProblemResult broken(
            Problem problem, Finding.Subject subject, String text, List<Double> gridSeconds, List<String> log) {
        Judgement failure = new Judgement(
                Judgement.Outcome.FAIL,
                List.of(fault(subject, subject == Finding.Subject.RUN ? Reason.CRASHED : Reason.UNREADABLE, text)),
                List.of());
        return new ProblemResult(problem, failure, Optional.empty(), gridSeconds, log);
    }

    static Finding fault(Finding.Subject subject, Reason reason, String text) {
        return new Finding(subject, Optional.empty(), Finding.Status.MISSED, Double.NaN, Double.NaN, text, reason);
    }

    /** Returns the problem's name. */
    public String name() {
        return problem.name();
    }

    /** Returns whether the verdict is PASS. */
    public boolean passed() {
        return judgement.passed();
    }

    /** Returns what all its runs took. */
    public double seconds() {
        return gridSeconds.stream().mapToDouble(Double::doubleValue).sum();
    }

    /** Returns the fitted order of rho; NaN if there is none. */
    public double order() {
        return series.map(Series::order).orElse(Double.NaN);
    }

    /** Returns the measurements, from coarse to fine. */
    public List<Measurement> grids() {
        return series.map(known -> known.convergence().grids()).orElse(List.of());
    }

    /** Returns the largest imbalance of the totals on any grid; NaN if they are not known. */
    public double imbalance() {
        return grids().stream().mapToDouble(Measurement::imbalance).max().orElse(Double.NaN);
    }

    /** Returns the first finding on a subject whose limit was missed. */
    public Optional<Finding> missed(Finding.Subject subject) {
        return judgement.findings().stream()
                .filter(finding -> finding.subject() == subject && finding.status() == Finding.Status.MISSED)
                .findFirst();
    }

    /** Returns the finding that best says why it did not pass; the totals come before an order. */
    public String reason() {
        return missed(Finding.Subject.IMBALANCE)
                .or(() -> judgement.decisive().stream().findFirst())
                .map(Finding::text)
                .orElse("nothing could be judged");
    }

    ProblemResult with(Judgement other) {
        return new ProblemResult(problem, other, series, gridSeconds, log);
    }
}
