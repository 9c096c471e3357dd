package dev.synge.verification.grading;

import dev.synge.verification.grading.Criterion.Measure;
import dev.synge.verification.grading.Finding.Status;
import dev.synge.verification.grading.Finding.Subject;
import dev.synge.verification.grading.internal.Threshold;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** Judges the order of one variable's error. */
final class OrderRules {
    static final String NEEDS_THREE = "without an exact solution, an order needs three grids";

    private final FieldSeries errors;
    private final Convergence series;
    private final Field field;
    private final FieldError last;
    private final Limits limits;
    private final Brief brief;
    private final OrderLimit limit;
    private final FindingCollector findings;

    OrderRules(FieldSeries errors, Limits limits, Brief brief, OrderLimit rhoLimit, FindingCollector findings) {
        this.errors = errors;
        this.limits = limits;
        this.brief = brief;
        this.findings = findings;
        series = errors.series();
        field = errors.field();
        last = errors.last();
        limit = rhoLimit.forField(field, limits);
    }

    void judge() {
        if (errors.grids().size() > 1 || (limit.wanted() && isExact())) {
            record(overAllGrids(), limit.firm());
        } else if (errors.isRho() || limit.wanted()) {
            String text = series.isSelfConvergence() ? NEEDS_THREE : "one grid gives no order";
            findings.add(
                    Finding.unjudged(Subject.ORDER, field, limit.value(), Reason.TOO_FEW_GRIDS, text + ofField()),
                    limit.wanted());
        }
        OptionalDouble own = limits.on(Measure.MIN_FINEST_ORDER, field);
        if (own.isPresent()) {
            findings.require(finestPair(own.getAsDouble()));
        } else if (brief.features() instanceof Features.Smooth
                && errors.grids().size() > 2
                && errors.growsAt(errors.grids().size() - 1)
                && !isUnchanged()) {
            record(order(Subject.FINEST_ORDER, finestOrder(), 0), false);
        }
    }

    /** A limit that is not met prevents a PASS, unless the error is tiny and rho converges. */
    private void record(Finding found, boolean firm) {
        Finding finding = firm || found.status() == Status.MET || found.reason() == Reason.NOISE
                ? found
                : new Exemptions(errors, limits, brief).apply(found);
        if (errors.isRho()) {
            findings.ground(finding);
        } else {
            boolean tiny = finding.reason() == Reason.SMALL_ERROR
                    || (finding.reason() == Reason.NOISE
                            && !firm
                            && series.lastError(Field.RHO).orElseThrow().noise().varies());
            findings.add(finding, !tiny);
        }
    }

    private Finding overAllGrids() {
        if (errors.isNearFloor(last)) {
            return nearFloor();
        }
        double fitted = series.order(field, FieldError::l1);
        Finding finding = order(Subject.ORDER, Double.isNaN(fitted) ? errors.lowestOrder() : fitted, limit.value());
        Status trend = errors.trend(limit.value()).status();
        String lowest = "the lowest order from a coarser grid to the finest is "
                + NumberFormats.order(errors.lowestOrder(), limit.value());
        if (trend != Status.MET && !limit.firm() && isUnchanged()) {
            return within(
                    Threshold.NEGLIGIBLE.value() * last.noise().size(),
                    " should not change, and is right to " + NumberFormats.small(last.relative()) + " of its size");
        }
        if (trend == Status.MISSED) {
            return finding.status() == Status.MISSED ? finding : finding.missed(Reason.LOW_ORDER, "yet " + lowest);
        }
        if (finding.status() == Status.MISSED) {
            return finding.notJudged(
                    Reason.UNSTEADY, "the order from some grids to the finest reaches it; add a finer grid");
        }
        if (trend == Status.NOT_JUDGED) {
            return finding.notJudged(Reason.UNSTEADY, lowest + "; add a finer grid");
        }
        return IntStream.range(1, errors.grids().size()).anyMatch(errors::growsAt)
                ? finding.notJudged(Reason.UNSTEADY, "the error grows from one grid to the next; add a finer grid")
                : finding;
    }

    /** Only the grids that are clear of the noise can show an order, and the finest may hide any error below it. */
    private Finding nearFloor() {
        if (series.isSelfConvergence()) {
            String text = "the finest grids agree in " + field.label() + " to rounding";
            return errors.isRho()
                    ? Finding.unjudged(
                            Subject.ORDER,
                            field,
                            limit.value(),
                            Reason.NOISE,
                            text + ", which without an exact solution proves nothing")
                    : new Finding(
                            Subject.ORDER,
                            Optional.of(field),
                            Status.MET,
                            last.l1(),
                            last.noise().nearFloor(),
                            text,
                            Reason.EXACT);
        }
        Finding fit = order(Subject.ORDER, series.order(field, FieldError::l1), limit.value());
        Optional<Status> shown =
                errors.clearOfNoise().map(clear -> clear.trend(limit.value()).status());
        boolean falls = errors.trend(limit.value()).status() == Status.MET;
        if (!last.isExact() && fit.status() == Status.MET && (falls || shown.equals(Optional.of(Status.MET)))) {
            return fit;
        }
        String digits = "the precision of the output ("
                + series.finest().precision().forField(field).description() + ")";
        Finding exact = within(last.noise().nearFloor(), " is exact to " + (last.isExact() ? "rounding" : digits));
        if (!last.isExact()
                && last.noise().varies()
                && last.l1() > Threshold.SMALL.value() * last.noise().range()) {
            return exact.notJudged(
                    Reason.NOISE,
                    "it varies by only " + NumberFormats.small(last.noise().range())
                            + ", so the noise may hide a wrong flow; write more digits");
        }
        return !last.isExact()
                        && !falls
                        && shown.filter(status -> status != Status.MET).isPresent()
                ? exact.notJudged(Reason.NOISE, "the coarser grids do not show the order; write more digits")
                : exact;
    }

    private Finding finestPair(double least) {
        if (isExact() || (last.isAtFloor() && errors.grids().size() > 1)) {
            Finding exact = within(last.noise().floor(), " is at the noise floor on the finest grid");
            return new Finding(
                    Subject.FINEST_ORDER,
                    exact.field(),
                    exact.status(),
                    exact.value(),
                    exact.limit(),
                    exact.text(),
                    exact.reason());
        }
        return errors.grids().size() > 1
                ? order(Subject.FINEST_ORDER, finestOrder(), least)
                : Finding.unjudged(
                        Subject.FINEST_ORDER,
                        field,
                        least,
                        Reason.TOO_FEW_GRIDS,
                        "a single error gives no order between the two finest grids");
    }

    private double finestOrder() {
        int count = errors.grids().size();
        return series.errorOrderBetween(
                errors.grids().get(count - 2), errors.grids().get(count - 1), field);
    }

    private boolean isExact() {
        return last.isExact() && !series.isSelfConvergence();
    }

    /** A variable that should stay constant has no truncation error, only that of the recovery. */
    private boolean isUnchanged() {
        boolean steady = series.finest().motion().filter(Motion::steady).isPresent();
        return (steady || !last.noise().varies()) && last.relative() <= Threshold.NEGLIGIBLE.value();
    }

    private Finding within(double bound, String words) {
        return new Finding(
                Subject.ORDER, Optional.of(field), Status.MET, last.l1(), bound, field.label() + words, Reason.EXACT);
    }

    private Finding order(Subject subject, double order, double least) {
        boolean met = order >= least;
        boolean fitted = subject == Subject.ORDER;
        String shown = NumberFormats.order(order, least);
        String text = (fitted ? "observed order" : "order between the two finest grids") + ofField() + " " + shown
                + (met ? " reaches" : " is below") + " the limit " + least;
        boolean stalls = !met && Double.parseDouble(shown) <= 0;
        String trend = !stalls ? "" : fitted ? ": the error does not fall" : ": the error grows";
        return Finding.of(
                subject,
                Optional.of(field),
                order,
                least,
                met,
                stalls && !fitted ? Reason.GROWS : Reason.LOW_ORDER,
                text + trend);
    }

    private String ofField() {
        return errors.isRho() ? "" : " of " + field.label();
    }
}
