package dev.synge.verification.report.internal.paper;

import java.util.List;

/**
 * One of the paper's claims, tested.
 *
 * @param statement what the paper says
 * @param test how it is judged here
 * @param measures the names of the numbers in each row
 * @param rows the evidence
 */
public record Claim(String statement, String test, List<String> measures, List<Row> rows) {
    /**
     * One piece of evidence.
     *
     * @param subject the problem and grid
     * @param values one for each measure
     * @param supports whether it bears the claim out
     */
    public record Row(String subject, List<Double> values, boolean supports) {}

    /** Returns whether every row bears it out. */
    public boolean holds() {
        return rows.stream().allMatch(Row::supports);
    }
}
