package dev.synge.verification.report.internal;

import dev.synge.reports.internal.Numbers;
import dev.synge.reports.internal.Table;
import dev.synge.verification.grading.Field;
import dev.synge.verification.grading.Finding;
import dev.synge.verification.grading.Judgement;
import dev.synge.verification.grading.Reason;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** A judgement in words, failures first. */
public final class FindingTexts {
    private static final String INDENT = " ".repeat(6);

    private FindingTexts() {}

    /** Returns the verdict with what decides it; unless it is a pass, each further reason begins an indented line. */
    static String headline(String name, Judgement judgement) {
        return judgement.outcome().word() + "  " + name + ": "
                + judgement.decisive().stream()
                        .map(Finding::text)
                        .collect(Collectors.joining(judgement.passed() ? "; " : "\n" + INDENT));
    }

    /** Returns what decides it, in one line. */
    public static String reasons(Judgement judgement) {
        return telling(judgement).stream().map(Finding::text).collect(Collectors.joining("; "));
    }

    /** Returns the findings that decide it, or all of them for a pass that does not rest on rho. */
    static List<Finding> telling(Judgement judgement) {
        return judgement.decisive().isEmpty() ? judgement.findings() : judgement.decisive();
    }

    /** Returns a line for each finding that decides it or was not judged, and the others that were met in short. */
    public static String text(String name, Judgement judgement) {
        List<Finding> decisive = judgement.decisive();
        StringBuilder out = new StringBuilder(headline(name, judgement) + "\n");
        List<String> met = new ArrayList<>();
        for (Finding finding : judgement.findings()) {
            if (!decisive.contains(finding) && finding.status() == Finding.Status.NOT_JUDGED) {
                out.append(INDENT).append("Not judged: ").append(finding.text()).append('\n');
            } else if (!decisive.contains(finding)) {
                met.add(brief(finding));
            }
        }
        String line = INDENT + "Met, with the limit in brackets:";
        for (int k = 0; k < met.size(); k++) {
            String item = " " + met.get(k) + (k + 1 < met.size() ? "," : "\n");
            if (line.length() + item.length() > 110) {
                out.append(line).append('\n');
                line = INDENT + " ";
            }
            line += item;
        }
        return out + (met.isEmpty() ? "" : line);
    }

    /** Returns every finding with its value and limit. */
    public static Table table(Judgement judgement) {
        return new Table(
                List.of("status", "finding", "value", "limit"),
                2,
                judgement.findings().stream()
                        .map(finding -> List.of(
                                finding.status().label().replace('_', ' '),
                                finding.text(),
                                number(finding.value()),
                                number(finding.limit())))
                        .toList());
    }

    private static String brief(Finding finding) {
        String field = finding.field().map(Field::label).orElse("");
        String name = finding.reason() == Reason.EXACT
                ? "error of " + field
                : switch (finding.subject()) {
                    case ORDER -> "order of " + field;
                    case FINEST_ORDER -> "finest pair of " + field;
                    case ERROR -> "error of " + field;
                    case FAR_FIELD -> "order of " + field + " at the edges";
                    case TIME -> "spread of times";
                    case MOVED -> "change from the initial data";
                    case SYMMETRY -> "asymmetry";
                    default -> finding.subject().label();
                };
        return name + " " + number(finding.value()) + " (" + number(finding.limit()) + ")";
    }

    private static String number(double value) {
        return Double.isNaN(value) ? "-" : Numbers.significant(value, Math.abs(value) < 0.01 ? 2 : 3);
    }
}
