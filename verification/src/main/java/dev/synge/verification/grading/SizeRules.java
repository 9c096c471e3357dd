package dev.synge.verification.grading;

import dev.synge.verification.grading.Criterion.Measure;
import dev.synge.verification.grading.Finding.Status;
import dev.synge.verification.grading.Finding.Subject;
import dev.synge.verification.grading.internal.Threshold;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;

/** Judges the size of a variable's error: against the user's limit, and on a single grid against what is plausible. */
record SizeRules(FieldSeries errors, Limits limits, FindingCollector findings) {
    void judge() {
        OptionalDouble limit = limits.on(Measure.MAX_ERROR, errors.field());
        if (errors.grids().size() == 1 && (errors.isRho() || limit.isEmpty())) {
            doubt(errors.last());
        }
        if (limit.isPresent() && errors.isRho()) {
            findings.ground(against(limit.getAsDouble()));
        } else if (limit.isPresent()) {
            findings.require(against(limit.getAsDouble()));
        }
    }

    /**
     * A single grid cannot show convergence. An implausibly large error therefore prevents a PASS, but is not a FAIL.
     */
    private void doubt(FieldError error) {
        double idle = errors.errorOfDoingNothing();
        double visible = Math.max(
                Threshold.LARGE.value() * error.noise().range(),
                Threshold.SMALL.value() * error.noise().size());
        if (error.l1() > Math.max(idle, visible)) {
            findings.require(new Finding(
                    Subject.ERROR,
                    Optional.of(errors.field()),
                    Status.NOT_JUDGED,
                    error.l1(),
                    idle,
                    "the L1 error of " + errors.field().label() + ", " + NumberFormats.small(error.l1())
                            + ", is above the " + NumberFormats.small(idle)
                            + " of a code that does nothing, and one grid cannot show whether it falls",
                    Reason.LARGE_ERROR));
        }
    }

    private Finding against(double limit) {
        Convergence series = errors.series();
        Field field = errors.field();
        double error = series.finestError(field);
        if (Double.isNaN(error)) {
            if (series.lastError(field).isEmpty()) {
                return Finding.unjudged(
                        Subject.ERROR,
                        field,
                        limit,
                        Reason.MISSING_VARIABLE,
                        "the finest grid has no " + field.label());
            }
            return series.measured().size() < 2
                    ? Finding.unjudged(
                            Subject.ERROR,
                            field,
                            limit,
                            Reason.TOO_FEW_GRIDS,
                            "two grids give no estimate of the error; it takes three")
                    : Finding.unjudged(
                            Subject.ERROR,
                            field,
                            limit,
                            Reason.NOISE,
                            "grids that agree give no estimate of the error");
        }
        boolean met = error <= limit;
        return Finding.of(
                Subject.ERROR,
                Optional.of(field),
                error,
                limit,
                met,
                Reason.OVER_LIMIT,
                String.format(
                        Locale.ROOT,
                        "%sL1 error of %s %.4e on %s cells %s the limit %.4e",
                        series.isSelfConvergence() ? "estimated " : "",
                        field.label(),
                        error,
                        series.finest().mesh().label(),
                        met ? "is within" : "is above",
                        limit));
    }
}
