package dev.synge.verification.grading;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A series, judged.
 *
 * @param outcome what follows from the findings
 * @param findings failures first, then what was not judged, then what was met
 * @param notes what the reader should know beside them
 */
public record Judgement(Outcome outcome, List<Finding> findings, List<String> notes) {
    /** How a series came out. */
    public enum Outcome {
        /** Its convergence or its error was judged, and nothing was missed. */
        PASS,
        /** A limit was missed. */
        FAIL,
        /** Nothing was missed, but too little could be judged. */
        NO_VERDICT;

        /** Returns the word in reports. */
        public String word() {
            return name().replace('_', ' ');
        }
    }

    /** Returns it with a finding from outside the series, which fails it if it was missed. */
    public Judgement with(Finding further) {
        return new Judgement(
                further.status() == Finding.Status.MISSED ? Outcome.FAIL : outcome,
                Stream.concat(findings.stream(), Stream.of(further))
                        .sorted(Comparator.comparing(Finding::status))
                        .toList(),
                notes);
    }

    /** Returns whether it is a PASS. */
    public boolean passed() {
        return outcome == Outcome.PASS;
    }

    /** Returns the findings that decide it: those missed; else those not judged; on a pass, rho's order and error. */
    public List<Finding> decisive() {
        return findings.stream()
                .filter(finding -> switch (outcome) {
                    case FAIL -> finding.status() == Finding.Status.MISSED;
                    case NO_VERDICT -> finding.status() == Finding.Status.NOT_JUDGED;
                    case PASS ->
                        finding.status() == Finding.Status.MET
                                && finding.field().equals(Optional.of(Field.RHO))
                                && (finding.subject() == Finding.Subject.ORDER
                                        || finding.subject() == Finding.Subject.ERROR);
                })
                .toList();
    }
}
