package dev.synge.verification.gates;

import dev.synge.verification.study.Series;
import java.util.Optional;

/** The limits of a problem's case file, and nothing else. */
record LimitCheck(GateGroup group, Trial trial) implements GateCheck {
    @Override
    public String name() {
        return (group == GateGroup.PUBLISHED ? "As published: " : "Limits: ") + trial.name();
    }

    @Override
    public Optional<String> missedPin(Series series) {
        return Optional.empty();
    }
}
