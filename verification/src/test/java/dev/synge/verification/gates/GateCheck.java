package dev.synge.verification.gates;

import dev.synge.verification.grading.Judgement;
import dev.synge.verification.report.internal.FindingTexts;
import dev.synge.verification.study.Series;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** One row of the build's gates: a study that must meet the limits that users get, and may have tighter ones of its own. */
interface GateCheck {
    GateGroup group();

    Trial trial();

    /** A plain name, unique and stable, since the dashboard's history goes by it. */
    String name();

    /** The set-up and the limits, for the dashboard. */
    default Map<String, String> parameters() {
        return trial().parameters();
    }

    /** Returns what a study misses of the limits that users get. */
    default Optional<String> missedLimit(Series series) {
        return Optional.of(series.judgement())
                .filter(judgement -> !judgement.passed())
                // A vacuum and the jets of the implosion have no steady order on these grids, so only the pins hold
                // them.
                .filter(judgement -> judgement.outcome() == Judgement.Outcome.FAIL
                        || !Set.of("vacuum", "implosion")
                                .contains(trial().problem().name()))
                .map(FindingTexts::reasons);
    }

    /** Returns what it misses of this row's own: a regression pin, or a published value. */
    Optional<String> missedPin(Series series);

    /** Returns the first complaint of either kind. */
    default Optional<String> complaint(Series series) {
        return missedLimit(series).or(() -> missedPin(series));
    }
}
