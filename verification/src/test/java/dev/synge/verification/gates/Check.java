package dev.synge.verification.gates;

import dev.synge.verification.study.StudyResult;
import java.util.Map;
import java.util.function.Consumer;

/** One gate: it passes by returning, and fails with an {@link AssertionError} that gives the value and the limit. */
interface Check {
    Question question();

    /** A plain name, unique and stable, since the dashboard's history goes by it. */
    String name();

    /** The set-up and the limits, for the dashboard. */
    Map<String, String> parameters();

    /** Shows each study to {@code evidence} before judging it. */
    void run(Subject subject, Consumer<StudyResult> evidence);
}
