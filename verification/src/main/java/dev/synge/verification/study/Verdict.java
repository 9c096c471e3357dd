package dev.synge.verification.study;

import dev.synge.verification.grading.Judgement;
import java.util.List;
import java.util.stream.Collectors;

/** A series judged by its gate, in words. {@link Series#judgement} has the values and limits as numbers.
 *
 * @param findings one for each limit, with the value and the limit
 */
public record Verdict(List<Finding> findings) {
    /** What a finding is about. */
    public enum Subject {
        /** Values that are NaN, infinite or unphysical. */
        NOT_FINITE,
        /** An order of convergence. */
        ORDER,
        /** The size of an error, or of any other deviation, such as that of the totals or the time. */
        ERROR
    }

    /** How a limit came out. */
    public enum Status {
        /** It was met. */
        MET,
        /** It was missed. */
        MISSED,
        /** It could not be applied. */
        NOT_JUDGED
    }

    /**
     * One limit, judged.
     *
     * @param subject what it is about
     * @param status how it came out
     * @param text the value and the limit, in words
     */
    public record Finding(Subject subject, Status status, String text) {}

    /** Returns whether it is a PASS: something was judged, and no limit was missed. */
    public boolean passed() {
        return isJudged() && findings.stream().noneMatch(finding -> finding.status() == Status.MISSED);
    }

    /** Returns whether any limit could be applied. */
    public boolean isJudged() {
        return findings.stream().anyMatch(finding -> finding.status() != Status.NOT_JUDGED);
    }

    /** Returns PASS, FAIL, or NO VERDICT if no limit could be applied. */
    public String word() {
        return !isJudged() ? "NO VERDICT" : passed() ? "PASS" : "FAIL";
    }

    /** Returns all findings in one line. */
    public String reasons() {
        return findings.stream().map(Finding::text).collect(Collectors.joining("; "));
    }

    /** Without a verdict, what was met is left out, since it decides nothing. */
    static Verdict of(Judgement judgement) {
        return new Verdict((judgement.outcome() == Judgement.Outcome.NO_VERDICT
                        ? judgement.decisive()
                        : judgement.findings())
                .stream()
                        .map(finding -> new Finding(
                                switch (finding.subject()) {
                                    case RUN, OUTPUT, ADMISSIBLE -> Subject.NOT_FINITE;
                                    case ORDER, FINEST_ORDER, FAR_FIELD, RESOLUTION -> Subject.ORDER;
                                    case GRID, TIME, MOVED, ERROR, IMBALANCE, SYMMETRY -> Subject.ERROR;
                                },
                                Status.valueOf(finding.status().name()),
                                finding.text()))
                        .toList());
    }
}
