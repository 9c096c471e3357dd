package dev.synge.verification.grading;

import static dev.synge.verification.grading.Field.P;
import static dev.synge.verification.grading.Field.RHO;
import static dev.synge.verification.grading.MadeUpSeries.grids;
import static dev.synge.verification.grading.MadeUpSeries.numbers;
import static dev.synge.verification.grading.MadeUpSeries.of;
import static org.assertj.core.api.Assertions.assertThat;

import dev.synge.verification.grading.Criterion.Measure;
import dev.synge.verification.grading.Finding.Subject;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rules on time, motion, the size of an error, and the invariants of flows without an exact solution. */
class OtherRulesTest {
    private static MadeUpSeries selfConverging() {
        return grids(3).with(s -> s.selfConvergence = true);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0.981 1      | PASS
            0.979 1      | FAIL times-differ
            1.01 0.981   | PASS
            1.0101 0.981 | FAIL times-differ
            0.5 0.5      | PASS
            0.49 0.49    | FAIL stopped-early
            0.49         | FAIL stopped-early
            """)
    void gridsEndTogetherAndPastHalfWay(String times, String verdict) {
        double[] time = numbers(times);
        assertThat(grids(time.length).with(s -> s.time = k -> time[k]).verdict(Subject.TIME))
                .isEqualTo(verdict);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0.051 0.051 0.051 | 0.5   | 0     | PASS
            0.05 0.05 0.5     | 0.5   | 0     | FAIL not-moved
            0.05 0.5 0.5      | 0.5   | 0     | NO VERDICT not-moved
            0.05              | 0.5   | 0     | FAIL not-moved
            0.002 0.002       | 0.011 | 0.001 | PASS
            0.001 0.001       | 0.011 | 0.001 | FAIL not-moved
            0.001 0.001       | 0.01  | 0.001 | NO VERDICT noise
            0.001 0.002       | 0.01  | 0.001 | PASS
            0 0               | 0     | 1e-14 | FAIL not-moved
            0.002 0.002       | NaN   | 0.001 | PASS
            0.001 0.001       | NaN   | 0.001 | FAIL not-moved
            """)
    void aResultMustGoATenthOfTheWay(String distances, double expected, double noise, String verdict) {
        double[] distance = numbers(distances);
        assertThat(grids(distance.length)
                        .with(s -> s.motion = k -> new Motion(distance[k], noise, 1, expected, false))
                        .verdict(Subject.MOVED))
                .isEqualTo(verdict);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0.71 | 0.71 | FAIL not-moved
            0.69 | 0.71 | PASS
            0.71 | 0.69 | PASS
            """)
    void aChangeThatVanishesWithTheGridIsNone(double ofDistance, double ofVolume, String verdict) {
        MadeUpSeries series = selfConverging();
        series.motion = k -> new Motion(Math.pow(2, -k * ofDistance), 0, Math.pow(2, -k * ofVolume), Double.NaN, false);
        assertThat(series.verdict(Subject.MOVED)).isEqualTo(verdict);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0.3   | 0.3 | 1 | 1 | PASS
            0.31  | 0.3 | 1 | 1 | NO VERDICT large-error
            0.19  | 0   | 2 | 1 | PASS
            0.21  | 0   | 2 | 1 | NO VERDICT large-error
            0.019 | 0   | 0 | 2 | PASS
            0.021 | 0   | 0 | 2 | NO VERDICT large-error
            """)
    void oneGridMustBeatDoingNothing(double error, double idle, double range, double size, String verdict) {
        for (Field field : List.of(RHO, P)) {
            MadeUpSeries series = grids(1).errors(field, error)
                    .noise(field, 1e-14, size, range)
                    .limit(Measure.MAX_ERROR, RHO, 1);
            series.motion = k -> new Motion(1, 0, 1, 1, false, Map.of(field, idle));
            assertThat(series.verdict(Subject.ERROR)).isEqualTo(verdict);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            RHO | false | 0.2 0.1       | PASS                        | on 200 cells is within
            RHO | false | 0.4 0.11      | FAIL over-limit             | on 200 cells is above
            P   | false | 0.4 0.11      | FAIL over-limit             | L1 error of p 1.1000e-01
            P   | false | 0.4 0.2 NaN   | NO VERDICT missing-variable | has no p
            RHO | true  | 0.158 0.079 0 | PASS                        | estimated
            RHO | true  | 0.162 0.081 0 | FAIL over-limit             | estimated
            RHO | true  | 0.1 0         | NO VERDICT too-few-grids    | two grids
            RHO | true  | 0 0 0         | NO VERDICT noise            | grids that agree
            """)
    void aUsersLimitBoundsTheFinestError(Field field, boolean self, String errors, String verdict, String text) {
        MadeUpSeries series =
                of(field, errors).limit(Measure.MAX_ERROR, field, 0.1).with(s -> s.selfConvergence = self);
        assertThat(series.verdict(Subject.ERROR)).isEqualTo(verdict);
        assertThat(series.finding(Subject.ERROR, field).text()).contains(text);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0.021 0.021 0.0209 | PASS               | keeps the mirror symmetry in x to 2.1e-02, within
            0.022 0.022 0.0211 | FAIL asymmetric    | breaks the mirror symmetry in x by 2.1e-02, above
            0.4 0.2 0.1        | NO VERDICT falling | falls as the grid is refined
            0.08 0.02 0.12     | FAIL asymmetric    | breaks
            """)
    void aSymmetryHoldsToOnePerCent(String gaps, String verdict, String text) {
        MadeUpSeries series = selfConverging().noise(RHO, 1e-3, 2, 1).with(s -> s.asymmetry = numbers(gaps));
        assertThat(series.verdict(Subject.SYMMETRY)).isEqualTo(verdict);
        assertThat(series.finding(Subject.SYMMETRY, RHO).text()).contains(text);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0.124 0.111 0.1      | PASS
            0.123 0.110 0.1      | FAIL low-order
            0.9 0.110 0.1        | NO VERDICT unsteady
            0.0025 0.0025 0.0025 | PASS small-error
            0.0026 0.0026 0.0026 | FAIL low-order
            1e-6 1e-6 1e-6       | PASS
            NaN 0.1 0.1          | PASS
            """)
    void theFarFieldConverges(String errors, String verdict) {
        assertThat(selfConverging().with(s -> s.farField = numbers(errors)).verdict(Subject.FAR_FIELD))
                .isEqualTo(verdict);
    }

    @Test
    void theFinestDefectOfEachKindIsAllThatIsReported() {
        MadeUpSeries series = of(RHO, "0.1 0.1");
        series.defects = k -> List.of(new Finding(
                Subject.ADMISSIBLE, Optional.of(P), Finding.Status.MISSED, -1, 0, "grid " + k, Reason.NEGATIVE));
        assertThat(series.judge().outcome()).isEqualTo(Judgement.Outcome.FAIL);
        assertThat(series.judge().findings()).extracting(Finding::text).containsExactly("grid 1");
    }

    @Test
    void aWrongTimeComesBeforeWhatItExplains() {
        MadeUpSeries series = of(RHO, "0.1 0.1")
                .with(s -> s.time = k -> 0.9 + 0.1 * k)
                .with(s -> s.motion = k -> new Motion(0, 0, 1, 1, false));
        assertThat(series.judge().decisive())
                .extracting(Finding::subject)
                .containsExactly(Subject.TIME, Subject.MOVED, Subject.ORDER);
        assertThat(series.finding(Subject.TIME, null).text())
                .isEqualTo("the grids' times (0.9, 1) differ by 10%, above the limit of 2%");
        assertThat(series.finding(Subject.MOVED, null).text())
                .startsWith("the result on 200 cells has hardly changed from the initial data");
        assertThat(grids(2).judge().findings()).noneMatch(finding -> finding.subject() == Subject.TIME);
    }

    @Test
    void defectsOfDifferentVariablesAreAllReported() {
        MadeUpSeries series = grids(2);
        series.defects = k -> List.of(new Finding(
                Subject.ADMISSIBLE, Optional.of(k == 0 ? P : RHO), Finding.Status.MISSED, -1, 0, "", Reason.NEGATIVE));
        assertThat(series.verdict(Subject.ADMISSIBLE)).isEqualTo("FAIL negative negative");
    }

    @Test
    void halfWayIsHalfOfTheProblemsTime() {
        assertThat(grids(2).with(s -> s.askedTime = 2.1).verdict(Subject.TIME)).isEqualTo("FAIL stopped-early");
    }

    @Test
    void aFarFieldThatConvergesIsListed() {
        assertThat(selfConverging()
                        .with(s -> s.farField = numbers("0.4 0.2 0.1"))
                        .finding(Subject.FAR_FIELD, P)
                        .text())
                .contains("has the order 1.00, and reaches the limit 0.15");
    }
}
