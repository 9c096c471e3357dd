package dev.synge.verification.gates;

import dev.synge.verification.grading.Judgement;
import dev.synge.verification.report.internal.FindingTexts;
import dev.synge.verification.study.Series;
import java.util.Map;
import java.util.Optional;

/** In a closed or periodic box the flow moves and the totals stay as they were. Its two grids give no order, and none is asked. */
record ConservationCheck(Trial trial) implements GateCheck {
    /** The solver's gas differs from the exact one by up to 1e-13. */
    private static final double PIN = 1e-12;

    @Override
    public GateGroup group() {
        return GateGroup.ROBUSTNESS;
    }

    @Override
    public String name() {
        return "Conservation: " + trial.name();
    }

    @Override
    public Map<String, String> parameters() {
        Map<String, String> parameters = trial.parameters();
        parameters.put("pinned largest imbalance", Double.toString(PIN));
        return parameters;
    }

    @Override
    public Optional<String> missedLimit(Series series) {
        return Optional.of(series.judgement())
                .filter(judgement -> judgement.outcome() == Judgement.Outcome.FAIL)
                .map(FindingTexts::reasons);
    }

    @Override
    public Optional<String> missedPin(Series series) {
        double imbalance = series.finest().measurement().imbalance();
        return imbalance < PIN
                ? Optional.empty()
                : Optional.of("the imbalance is " + imbalance + "; the pin is " + PIN);
    }
}
