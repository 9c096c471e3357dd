package dev.synge.verification.grading;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The findings of a series while it is being judged. */
final class FindingCollector {
    private final List<Finding> findings = new ArrayList<>();
    private final Set<String> notes = new LinkedHashSet<>();
    private final Set<Finding> blocking = new HashSet<>();
    private boolean grounded;

    void add(Finding finding) {
        findings.add(finding);
    }

    /** If it is required and was not judged, there is no pass. */
    void add(Finding finding, boolean required) {
        add(finding);
        if (required && finding.status() == Finding.Status.NOT_JUDGED) {
            blocking.add(finding);
        }
    }

    /** Adds a finding without which there is no pass. */
    void require(Finding finding) {
        add(finding, true);
    }

    /** Adds a finding on which a pass can rest. */
    void ground(Finding finding) {
        require(finding);
        grounded |= finding.status() == Finding.Status.MET;
    }

    void note(String text) {
        notes.add(text);
    }

    Judgement close() {
        // Of failures, a wrong time or a result that has not moved comes first, since it explains the others.
        // Of findings that were not judged, those that prevent a pass come first.
        List<Finding> sorted = findings.stream()
                .distinct()
                .sorted(Comparator.comparing(Finding::status)
                        .thenComparing(finding -> !blocking.contains(finding))
                        .thenComparing(finding -> finding.status() != Finding.Status.MISSED
                                || finding.subject().compareTo(Finding.Subject.ORDER) >= 0))
                .toList();
        boolean missed = sorted.stream().anyMatch(finding -> finding.status() == Finding.Status.MISSED);
        Judgement.Outcome outcome = missed
                ? Judgement.Outcome.FAIL
                : !blocking.isEmpty() || !grounded ? Judgement.Outcome.NO_VERDICT : Judgement.Outcome.PASS;
        return new Judgement(outcome, sorted, List.copyOf(notes));
    }
}
