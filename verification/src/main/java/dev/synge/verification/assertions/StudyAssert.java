package dev.synge.verification.assertions;

import dev.synge.verification.grading.Finding;
import dev.synge.verification.grading.Judgement;
import dev.synge.verification.problem.Gate;
import dev.synge.verification.report.internal.StudyTables;
import dev.synge.verification.study.GridResult;
import dev.synge.verification.study.Series;
import dev.synge.verification.study.StudyResult;
import java.util.stream.Collectors;
import org.assertj.core.api.AbstractAssert;

/**
 * Assertions on every series of a study, judged as the command line judges them. A failure gives the value, the limit
 * and the table.
 *
 * <pre>{@code
 * StudyAssert.assertThat(result).convergesAtOrder(1.9).hasErrorAtMost(1e-5).needsNoRepairs();
 * }</pre>
 */
public final class StudyAssert extends AbstractAssert<StudyAssert, StudyResult> {
    private StudyAssert(StudyResult result) {
        super(result, StudyAssert.class);
    }

    /** Begins assertions on a study. */
    public static StudyAssert assertThat(StudyResult result) {
        return new StudyAssert(result);
    }

    /** Asserts that the verdict by the study's own gate is PASS. */
    public StudyAssert passes() {
        actual.series().forEach(this::requirePass);
        return this;
    }

    /** Asserts that the observed order of rho's L1 error is at least the given one. */
    public StudyAssert convergesAtOrder(double order) {
        return meets(Gate.OPEN.withMinOrder(order));
    }

    /** Asserts the same between the two finest grids, where a fit can hide a stall. */
    public StudyAssert finestPairConvergesAtOrder(double order) {
        return meets(Gate.OPEN.withMinFinestOrder(order));
    }

    /** Asserts that rho's L1 error on the finest grid is at most the given one. */
    public StudyAssert hasErrorAtMost(double error) {
        return meets(Gate.OPEN.withMaxError(error));
    }

    /** Asserts that all limits of a gate are met. A limit that cannot be applied fails. */
    public StudyAssert meets(Gate gate) {
        actual.series().forEach(series -> requirePass(series.with(gate)));
        return this;
    }

    /** Asserts that the conservation error is at most the given one, beside the noise floor, on every grid. */
    public StudyAssert conservesTo(double imbalance) {
        return meets(Gate.OPEN.withMaxImbalance(imbalance));
    }

    /** Asserts that no run needed a repair, as none should on a smooth problem. A run without a cost fails, since it does not say. */
    public StudyAssert needsNoRepairs() {
        for (Series series : actual.series()) {
            for (GridResult grid : series.grids()) {
                if (grid.cost().isEmpty()) {
                    fail(series, "the repairs on " + grid.grid().label() + " cells are not known");
                }
                if (grid.repairs() > 0) {
                    fail(
                            series,
                            grid.repairs() + " repairs on " + grid.grid().label() + " cells, where the limit is 0");
                }
            }
        }
        return this;
    }

    private void requirePass(Series series) {
        Judgement judgement = series.judgement();
        if (!judgement.passed()) {
            fail(series, judgement.decisive().stream().map(Finding::text).collect(Collectors.joining("; ")));
        }
    }

    private void fail(Series series, String reason) {
        failWithMessage("%s, %s: %s%n%n%s", actual.problem().name(), series.name(), reason, StudyTables.text(actual));
    }
}
