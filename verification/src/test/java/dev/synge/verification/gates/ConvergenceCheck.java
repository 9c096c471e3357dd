package dev.synge.verification.gates;

import dev.synge.reports.internal.Numbers;
import dev.synge.verification.grading.Criterion;
import dev.synge.verification.grading.Judgement;
import dev.synge.verification.problem.Gate;
import dev.synge.verification.report.internal.FindingTexts;
import dev.synge.verification.study.GridResult;
import dev.synge.verification.study.Series;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Pins the order and the finest grid's error; on a smooth problem also the finest pair's order, and that nothing is repaired. */
record ConvergenceCheck(GateGroup group, Trial trial, double minOrder, double maxError, List<Criterion> further)
        implements GateCheck {
    ConvergenceCheck(GateGroup group, Trial trial, double minOrder, double maxError) {
        this(group, trial, minOrder, maxError, List.of());
    }

    @Override
    public String name() {
        return trial.name();
    }

    @Override
    public Map<String, String> parameters() {
        Map<String, String> parameters = trial.parameters();
        parameters.put("pinned least order", Double.toString(minOrder));
        parameters.put("pinned largest L1 error of rho", Numbers.significant(maxError, 3));
        return parameters;
    }

    @Override
    public Optional<String> missedPin(Series series) {
        Gate pin = Gate.OPEN.withMinOrder(minOrder).withMaxError(maxError);
        for (Criterion criterion : further) {
            pin = pin.with(criterion);
        }
        Judgement judgement = series.with(group == GateGroup.SMOOTH ? pin.withMinFinestOrder(minOrder) : pin)
                .judgement();
        long repairs = series.grids().stream().mapToLong(GridResult::repairs).sum();
        // At jumps the order between two grids is unsteady, and it is the fitted one that is pinned.
        boolean holds = judgement.passed()
                || (group != GateGroup.SMOOTH
                        && judgement.outcome() != Judgement.Outcome.FAIL
                        && series.order() >= minOrder);
        return !holds
                ? Optional.of(FindingTexts.reasons(judgement))
                : Optional.of(repairs + " repairs, where the limit is 0")
                        .filter(text -> group == GateGroup.SMOOTH && repairs > 0);
    }
}
