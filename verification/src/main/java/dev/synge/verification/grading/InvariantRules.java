package dev.synge.verification.grading;

import dev.synge.verification.grading.Finding.Status;
import dev.synge.verification.grading.Finding.Subject;
import dev.synge.verification.grading.internal.Threshold;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * Judges the symmetries and the far field of a flow without an exact solution, since grids can agree on a wrong answer.
 */
final class InvariantRules {
    private InvariantRules() {}

    static void judge(Convergence series, FindingCollector findings) {
        if (series.isSelfConvergence() && series.lastError(Field.RHO).isPresent()) {
            series.finest().asymmetry().forEach((symmetry, gap) -> findings.require(symmetry(series, symmetry, gap)));
            series.finest().farField().forEach((field, error) -> judgeFarField(series, field, error, findings));
        }
    }

    /** Split schemes and unstable flows lose a symmetry too, so a small asymmetry is allowed. */
    private static Finding symmetry(Convergence series, Symmetry symmetry, double gap) {
        FieldError.Noise noise = series.lastError(Field.RHO).orElseThrow().noise();
        double limit = Threshold.SMALL.value() * noise.size() + noise.floor();
        boolean met = gap <= limit;
        Finding finding = Finding.of(
                Subject.SYMMETRY,
                Optional.of(Field.RHO),
                gap,
                limit,
                met,
                Reason.ASYMMETRIC,
                "rho " + (met ? "keeps " : "breaks ") + symmetry.description() + (met ? " to " : " by ")
                        + NumberFormats.small(gap) + (met ? ", within" : ", above") + " the limit "
                        + NumberFormats.small(limit));
        Trend trend = trend(series, grid -> grid.asymmetry().getOrDefault(symmetry, 0.0), Threshold.FALLING.value());
        return met || trend.status() == Status.MISSED
                ? finding
                : finding.notJudged(Reason.FALLING, "that falls as the grid is refined; add a finer grid");
    }

    /** The tubes along the edges often have strong shear, so every variable has the limit of those beside rho. */
    private static void judgeFarField(Convergence series, Field field, FieldError finest, FindingCollector findings) {
        if (finest.relative() <= Threshold.RECOVERY.value()
                || finest.isAtFloor()
                || series.grids().stream().anyMatch(grid -> !grid.farField().containsKey(field))) {
            return;
        }
        ToDoubleFunction<Measurement> error =
                grid -> Objects.requireNonNull(grid.farField().get(field)).l1();
        double limit = Threshold.SHARE_OF_RHOS_ORDER.value() * Threshold.ORDER_ACROSS_JUMPS.value();
        double order = series.orderOf(error);
        Status status = trend(series, error, limit).status();
        Finding finding = Finding.of(
                Subject.FAR_FIELD,
                Optional.of(field),
                order,
                limit,
                status == Status.MET,
                Reason.LOW_ORDER,
                "against the 1D solutions along the edges, the error of " + field.label() + " has the order "
                        + NumberFormats.order(order, limit) + ", and " + (status == Status.MET ? "reaches" : "misses")
                        + " the limit " + limit + " towards the finest grid");
        if (status == Status.MET) {
            findings.add(finding);
        } else if (finest.l1() <= series.oneCellShift(finest)) {
            findings.add(
                    finding.notJudged(Reason.SMALL_ERROR, "it is no larger than for jumps that are one cell wide"));
        } else {
            findings.require(
                    status == Status.MISSED
                            ? finding
                            : finding.notJudged(Reason.UNSTEADY, "only from one of the others; add a finer grid"));
        }
    }

    private static Trend trend(Convergence series, ToDoubleFunction<Measurement> quantity, double limit) {
        return Trend.of(
                series.where(grid -> true), (coarse, fine) -> series.orderBetween(coarse, fine, quantity), limit);
    }
}
