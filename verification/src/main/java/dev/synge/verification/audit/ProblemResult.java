package dev.synge.verification.audit;

import dev.synge.verification.grading.Finding;
import dev.synge.verification.grading.Judgement;
import dev.synge.verification.grading.Measurement;
import dev.synge.verification.grading.Reason;
import dev.synge.verification.problem.Problem;
import dev.synge.verification.study.Series;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * How a code did on one problem of the battery.
 *
 * @param problem the problem, as it was fitted to the code
 * @param judgement the findings, with those from comparing it with other problems
 * @param series its grids; empty if a run gave nothing to measure
 * @param gridSeconds what each run took, from coarse to fine; NaN where that is not known
 * @param log the last lines that the program printed, if they may explain a failure
 * @param terms the terms of the equations, if it measures them; the wrong ones first, from the likeliest on
 * @param illustrations what shows its findings, if it has no series
 */
public record ProblemResult(
        Problem problem,
        Judgement judgement,
        Optional<Series> series,
        List<Double> gridSeconds,
        List<String> log,
        List<Term> terms,
        List<Illustration> illustrations) {
    /** Copies the lists. */
    public ProblemResult {
        gridSeconds = List.copyOf(gridSeconds);
        log = List.copyOf(log);
        terms = List.copyOf(terms);
        illustrations = List.copyOf(illustrations);
    }

    /** Creates a result without terms or illustrations. */
    public ProblemResult(
            Problem problem, Judgement judgement, Optional<Series> series, List<Double> gridSeconds, List<String> log) {
        this(problem, judgement, series, gridSeconds, log, List.of(), List.of());
    }

    /** Returns a result without a series, which passes if something was met and nothing missed. */
    static ProblemResult of(
            Problem problem,
            List<Finding> findings,
            List<Double> seconds,
            List<Term> terms,
            List<Illustration> illustrations) {
        boolean grounded = findings.stream().anyMatch(finding -> finding.status() == Finding.Status.MET);
        Judgement judgement =
                new Judgement(grounded ? Judgement.Outcome.PASS : Judgement.Outcome.NO_VERDICT, List.of(), List.of());
        for (Finding finding : findings) {
            judgement = judgement.with(finding);
        }
        return new ProblemResult(problem, judgement, Optional.empty(), seconds, List.of(), terms, illustrations);
    }

    static Finding fault(Finding.Subject subject, Reason reason, String text) {
        return new Finding(subject, Optional.empty(), Finding.Status.MISSED, Double.NaN, Double.NaN, text, reason);
    }

    static Finding within(Finding.Subject subject, double value, double limit, Reason ifMissed, String text) {
        boolean met = value <= limit;
        return new Finding(
                subject,
                Optional.empty(),
                met ? Finding.Status.MET : Finding.Status.MISSED,
                value,
                limit,
                text + String.format(Locale.ROOT, " %.1e, %s the limit %.1e", value, met ? "within" : "above", limit),
                met ? Reason.WITHIN_LIMIT : ifMissed);
    }

    /** Judges whether a result is further than {@code least} from the initial data. */
    static Finding moved(Measurement grid, double least) {
        double distance = grid.motion().orElseThrow().distance();
        boolean met = distance > least;
        return new Finding(
                Finding.Subject.MOVED,
                Optional.empty(),
                met ? Finding.Status.MET : Finding.Status.MISSED,
                distance,
                least,
                "the result on " + grid.mesh().label() + " cells has " + (met ? "changed from" : "hardly changed from")
                        + " the initial data",
                met ? Reason.WITHIN_LIMIT : Reason.NOT_MOVED);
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

    /** Returns the observed order of rho; NaN if there is none. */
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

    /** Returns the finding that best says why it did not pass; standing still and the totals come before an order. */
    public String reason() {
        return missed(Finding.Subject.MOVED)
                .or(() -> missed(Finding.Subject.IMBALANCE))
                .or(() -> judgement.decisive().stream().findFirst())
                .map(Finding::text)
                .orElse("nothing could be judged");
    }

    ProblemResult with(Judgement other) {
        return new ProblemResult(problem, other, series, gridSeconds, log, terms, illustrations);
    }

    ProblemResult with(Illustration picture) {
        return new ProblemResult(problem, judgement, series, gridSeconds, log, terms, List.of(picture));
    }

    /** Returns the first finding that was missed for one of some reasons. */
    Optional<Finding> missedFor(Reason... reasons) {
        return judgement.findings().stream()
                .filter(finding -> finding.status() == Finding.Status.MISSED
                        && List.of(reasons).contains(finding.reason()))
                .findFirst();
    }

    boolean failed() {
        return judgement.outcome() == Judgement.Outcome.FAIL;
    }
}
