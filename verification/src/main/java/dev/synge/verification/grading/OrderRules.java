package dev.synge.verification.grading;

import dev.synge.verification.grading.Criterion.Measure;
import dev.synge.verification.grading.Finding.Status;
import dev.synge.verification.grading.Finding.Subject;
import java.util.Optional;
import java.util.OptionalDouble;

/** Judges a field's fitted order, and its order between the two finest grids. */
final class OrderRules {
    static final String NEEDS_THREE = "without an exact solution, an order needs three grids";

    /** The other fields need only clearly converge. */
    private static final double SHARE_OF_RHOS_LIMIT = 0.5;

    /** On smooth flow, a finest pair below this order has stalled. */
    private static final double STALL = 0.5;

    /** Noise that exceeds this share of a field's range may hide a wrong flow. */
    private static final double SHARE_OF_RANGE = 0.01;

    private final Convergence series;
    private final Limits limits;
    private final Brief brief;
    private final OrderLimit rhoLimit;
    private final FindingCollector findings;
    private final Excuses excuses;

    OrderRules(Convergence series, Limits limits, Brief brief, OrderLimit rhoLimit, FindingCollector findings) {
        this.series = series;
        this.limits = limits;
        this.brief = brief;
        this.rhoLimit = rhoLimit;
        this.findings = findings;
        excuses = new Excuses(series, limits, brief);
    }

    void judge(Field field, FieldError last) {
        judgeFit(field, last);
        judgeFinestPair(field, last);
    }

    private void judgeFit(Field field, FieldError last) {
        boolean rho = field == Field.RHO;
        OptionalDouble own = rho ? OptionalDouble.empty() : limits.on(Measure.MIN_ORDER, field);
        double limit = rho ? rhoLimit.value() : own.orElse(SHARE_OF_RHOS_LIMIT * rhoLimit.value());
        boolean wanted = rho ? rhoLimit.wanted() : own.isPresent();
        if (series.measured().size() == 1 && !(wanted && isExact(last))) {
            if (rho || wanted) {
                String text = series.isSelfConvergence() ? NEEDS_THREE : "one grid gives no order";
                findings.add(
                        Finding.unjudged(Subject.ORDER, field, limit, text + (rho ? "" : " of " + field.label())),
                        wanted);
            }
            return;
        }
        double order = series.order(field, FieldError::l1);
        Finding finding = order(Subject.ORDER, field, last, order, limit);
        if (finding.status() == Status.MISSED && !(rho ? rhoLimit.firm() : wanted)) {
            finding = excuses.apply(finding, field, last);
        }
        if (finding.status() == Status.MET && !(order >= limit) && isHiddenByNoise(last)) {
            // A field that hardly varies beside a rho that does is no reason to doubt the rest.
            findings.add(
                    finding.but(
                            Status.NOT_JUDGED,
                            "it varies by only "
                                    + NumberFormats.small(last.noise().range())
                                    + ", so the noise may hide a wrong flow; write more digits"),
                    rho
                            || wanted
                            || !series.lastError(Field.RHO)
                                    .orElseThrow()
                                    .noise()
                                    .varies());
        } else if (rho) {
            findings.ground(finding);
        } else {
            findings.require(finding);
        }
    }

    private void judgeFinestPair(Field field, FieldError last) {
        int finest = series.measured().size() - 1;
        double order = series.orderAt(finest, field, FieldError::l1);
        OptionalDouble own = limits.on(Measure.MIN_FINEST_ORDER, field);
        if (own.isPresent()) {
            findings.require(
                    finest > 0 || isExact(last)
                            ? order(Subject.FINEST_ORDER, field, last, order, own.getAsDouble())
                            : Finding.unjudged(
                                    Subject.FINEST_ORDER,
                                    field,
                                    own.getAsDouble(),
                                    "one error gives no order of the finest pair"));
        } else if (brief.features() instanceof Features.Smooth && finest > 1 && !excuses.isNegligible(field, last)) {
            Finding finding = order(
                    Subject.FINEST_ORDER, field, last, order, Math.min(STALL, SHARE_OF_RHOS_LIMIT * rhoLimit.value()));
            findings.require(finding.status() == Status.MISSED ? excuses.apply(finding, field, last) : finding);
        }
    }

    private boolean isExact(FieldError last) {
        return last.isExact() && !series.isSelfConvergence();
    }

    private boolean isHiddenByNoise(FieldError last) {
        return !series.isSelfConvergence()
                && !last.isExact()
                && last.noise().varies()
                && last.l1() <= last.noise().nearFloor()
                && last.l1() > SHARE_OF_RANGE * last.noise().range();
    }

    private Finding order(Subject subject, Field field, FieldError last, double order, double limit) {
        String name = (subject == Subject.ORDER ? "fitted order" : "order of the finest pair")
                + (field == Field.RHO ? "" : " of " + field.label());
        if (last.isAtFloor() && series.isSelfConvergence()) {
            return new Finding(
                    subject,
                    Optional.of(field),
                    field == Field.RHO ? Status.NOT_JUDGED : Status.MET,
                    Double.NaN,
                    limit,
                    "the finest grids agree in " + field.label() + " to rounding"
                            + (field == Field.RHO ? ", which without an exact solution proves nothing" : ""));
        }
        if (last.isExact()
                || (last.isAtFloor()
                        && !(order >= limit)
                        && (Double.isNaN(order) || orderToFloor(field, last) >= limit))) {
            String digits = series.finest().precision().forField(field).description();
            return new Finding(
                    subject,
                    Optional.of(field),
                    Status.MET,
                    last.l1(),
                    last.noise().floor(),
                    field.label() + " is exact to "
                            + (last.isExact() ? "rounding" : "the precision of the output (" + digits + ")"));
        }
        if (Double.isNaN(order)) {
            return new Finding(
                    subject,
                    Optional.of(field),
                    Status.MISSED,
                    order,
                    limit,
                    "no " + name + ": " + field.label() + " is exact on coarser grids but not on the finest");
        }
        boolean met = order >= limit;
        String text = name + " " + NumberFormats.order(order, limit) + (met ? " reaches" : " is below") + " the limit "
                + limit;
        return new Finding(
                subject, Optional.of(field), Status.of(met), order, limit, met ? text : text + trend(subject, order));
    }

    private static String trend(Subject subject, double order) {
        if (order > -0.05) {
            return order > 0.05 ? "" : ": the error does not fall";
        }
        return subject == Subject.ORDER ? ": the series is divergent" : ": the error grows";
    }

    /** The order from the last grid above the floor to the first at it, which is as much as the output can show. */
    private double orderToFloor(Field field, FieldError last) {
        int k = series.measured().size() - 1;
        while (series.grids().get(k).error(field).filter(FieldError::isAtFloor).isPresent()) {
            k--;
        }
        double above = series.grids().get(k).error(field).map(FieldError::l1).orElse(Double.NaN);
        return Math.log(above / last.l1()) / Math.log(series.spacing(k) / series.spacing(k + 1));
    }
}
