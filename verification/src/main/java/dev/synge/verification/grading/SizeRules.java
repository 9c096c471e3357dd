package dev.synge.verification.grading;

import dev.synge.verification.grading.Criterion.Measure;
import dev.synge.verification.grading.Finding.Status;
import dev.synge.verification.grading.Finding.Subject;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;

/** Judges the size of a field's error: against the user's limit, and on a single grid against what is plausible. */
record SizeRules(Convergence series, Limits limits, FindingCollector findings) {
    void judge(Field field, FieldError last) {
        OptionalDouble limit = limits.on(Measure.MAX_ERROR, field);
        if (series.measured().size() == 1 && field == Field.RHO) {
            doubtDensity(last);
        } else if (series.measured().size() == 1 && limit.isEmpty()) {
            doubtBesideDensity(field, last);
        }
        if (limit.isPresent() && field == Field.RHO) {
            findings.ground(against(field, limit.getAsDouble()));
        } else if (limit.isPresent()) {
            findings.require(against(field, limit.getAsDouble()));
        }
    }

    private void doubtDensity(FieldError density) {
        double idle = series.finest()
                .motion()
                .map(motion -> motion.expected() * density.noise().size())
                .orElse(Double.NaN);
        if (density.noise().range() > 0
                && density.l1() > Math.max(idle, 0.1 * density.noise().range())) {
            doubt(Field.RHO, density, idle, "of a code that does nothing");
        }
    }

    private void doubtBesideDensity(Field field, FieldError last) {
        FieldError density = series.lastError(Field.RHO).orElseThrow();
        double cellsOff = Math.max(1, density.l1() / series.oneCellShift(density));
        double plausible = Math.max(
                Math.max(
                        last.noise().nearFloor(),
                        10 * density.relative() * last.noise().size()),
                Double.isFinite(cellsOff) ? 5 * cellsOff * series.oneCellShift(last) : 0);
        if (last.l1() > Math.max(plausible, 1e-3 * last.noise().size())) {
            doubt(field, last, plausible, "that goes with rho's");
        }
    }

    /** One error shows no convergence, so an implausible one fails nothing, but bars a pass. */
    private void doubt(Field field, FieldError error, double plausible, String what) {
        findings.require(new Finding(
                Subject.ERROR,
                Optional.of(field),
                Status.NOT_JUDGED,
                error.l1(),
                plausible,
                "the L1 error of " + field.label() + ", " + NumberFormats.small(error.l1()) + ", is above the "
                        + NumberFormats.small(plausible) + " " + what + ", and one grid cannot show whether it falls"));
    }

    private Finding against(Field field, double limit) {
        double error = series.finestError(field);
        if (Double.isNaN(error)) {
            return Finding.unjudged(
                    Subject.ERROR,
                    field,
                    limit,
                    series.measured().size() < 2
                            ? "two grids give no estimate of the error; it takes three"
                            : "grids that agree give no estimate of the error");
        }
        return new Finding(
                Subject.ERROR,
                Optional.of(field),
                Status.of(error <= limit),
                error,
                limit,
                String.format(
                        Locale.ROOT,
                        "%sL1 error of %s %.4e on %s cells %s the limit %.4e",
                        series.isSelfConvergence() ? "estimated " : "",
                        field.label(),
                        error,
                        series.finest().mesh().label(),
                        error <= limit ? "is within" : "is above",
                        limit));
    }
}
