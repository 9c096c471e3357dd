package dev.synge.verification.grading;

import static dev.synge.verification.grading.Field.P;
import static dev.synge.verification.grading.Field.RHO;
import static dev.synge.verification.grading.MadeUpSeries.grids;
import static dev.synge.verification.grading.MadeUpSeries.of;
import static org.assertj.core.api.Assertions.assertThat;

import dev.synge.verification.grading.Criterion.Measure;
import dev.synge.verification.grading.Finding.Subject;
import java.util.Map;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Halving the cells at order 0.3 divides an error by 1.231, and at order 0.15 by 1.110. */
class OrderRulesTest {
    private static String verdict(MadeUpSeries series) {
        return series.verdict(Subject.ORDER, Subject.FINEST_ORDER);
    }

    private static MadeUpSeries smooth(MadeUpSeries series) {
        return series.with(s -> s.features = new Features.Smooth(1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0.124 0.1           | PASS
            0.123 0.1           | FAIL low-order
            0.153 0.124 0.1     | PASS
            0.151 0.123 0.1     | FAIL low-order
            0.9 0.123 0.1       | NO VERDICT unsteady
            0.151 0.124 0.1     | NO VERDICT unsteady
            9 0.15 0.12 0.1     | FAIL low-order
            0.2 0.29 0.1        | PASS
            0.2 0.31 0.1        | NO VERDICT unsteady
            0.9 0.2 0.31 0.1    | NO VERDICT unsteady
            0.19 0.16 0.125 0.1 | PASS
            0 0.1               | FAIL low-order
            0.1                 | NO VERDICT too-few-grids
            0.1 0               | PASS exact
            """)
    void rhoMustFallFromEveryCoarserGridToTheFinest(String errors, String verdict) {
        assertThat(verdict(of(RHO, errors))).isEqualTo(verdict);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0.111 0.1    | PASS
            0.110 0.1    | FAIL low-order
            0.9 0.11 0.1 | NO VERDICT unsteady
            NaN 0.1 0.1  | FAIL low-order missing-variable
            0.2 0.1 NaN  | PASS missing-variable
            NaN 0.1      | PASS missing-variable
            NaN NaN      | PASS missing-variable
            """)
    void theOthersNeedHalfOfRhosOrderOnTheGridsThatHaveThem(String errors, String verdict) {
        assertThat(verdict(of(P, errors))).isEqualTo(verdict);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            RHO | 0.0024 | 1 | 1    | NO VERDICT small-error
            RHO | 0.0026 | 1 | 1    | FAIL low-order
            P   | 0.0049 | 1 | 1    | PASS small-error
            P   | 0.005  | 1 | 1    | PASS small-error
            P   | 0.0051 | 1 | 1    | FAIL low-order
            P   | 0.0099 | 1 | 2    | PASS small-error
            P   | 1.9e-9 | 2 | 0    | PASS exact
            P   | 2.1e-9 | 2 | 0    | PASS small-error
            P   | 1.9e-6 | 2 | 0    | PASS small-error
            P   | 2.1e-6 | 2 | 0    | FAIL low-order
            P   | 0.9e-7 | 1 | 1e-5 | PASS small-error
            P   | 1.1e-7 | 1 | 1e-5 | FAIL low-order
            RHO | 0.9e-9 | 1 | 0    | PASS exact
            RHO | 1.1e-9 | 1 | 0    | FAIL low-order
            """)
    void aTinyErrorNeedNotFall(Field field, double error, double size, double range, String verdict) {
        assertThat(verdict(grids(2).errors(field, error, error).noise(field, 1e-14, size, range)))
                .isEqualTo(verdict);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0.2 0.0039            | 1    | PASS
            0.0039 0.0039         | 1    | PASS exact
            0.004 0.004           | 1    | PASS exact
            0.0041 0.0041         | 0.1  | FAIL low-order
            0.0039 0.0039         | 0.4  | PASS exact
            0.0039 0.0039         | 0.38 | NO VERDICT noise
            0.0046 0.0045 0.0039  | 1    | NO VERDICT noise
            0.2 0.1 0.0009 0.0009 | 1    | PASS
            0.2 0.2 0.0009        | 1    | PASS exact
            0.2 0.2 0.0009 0.0009 | 1    | NO VERDICT noise
            0.2 0.1 0             | 1    | PASS exact
            """)
    void nearTheNoiseFloorOnlyCoarserGridsShowAnOrder(String errors, double range, String verdict) {
        assertThat(verdict(of(RHO, errors).noise(RHO, 1e-3, 1, range))).isEqualTo(verdict);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 0.1 0.149 | NO VERDICT unsteady
            1 0.1 0.151 | FAIL grows unsteady
            1 0.1 0.05  | PASS
            0.1 0.151   | FAIL low-order
            0.001 0.001 | FAIL low-order
            """)
    void onSmoothFlowTheFinestErrorMustNotGrow(String errors, String verdict) {
        assertThat(verdict(smooth(of(RHO, errors)))).isEqualTo(verdict);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            4   | 16   | 2   | 1   | 1.2
            16  | 64   | 2   | 1   | 1.45
            64  | 256  | 2   | 1   | 1.7
            512 | 2048 | 4   | 1   | 3.4
            64  | 256  | 1   | 0   | 0.85
            64  | 256  | 1   | 1   | 0.78
            16  | 64   | 1   | 0.5 | 0.61
            2   | 8    | 0.5 | 0   | 0.3
            """)
    void theDesignOrderSetsTheLimitOnSmoothFlow(int coarse, int fine, double design, double time, double limit) {
        MadeUpSeries series = smooth(new MadeUpSeries(coarse, fine));
        series.designOrder = OptionalDouble.of(design);
        series.askedTime = time;
        assertThat(series.finding(Subject.ORDER, RHO).limit()).isEqualTo(limit);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            false | 3 | 400 |     | 0.45 | ''
            false | 3 | 400 | 1   | 0.3  | ''
            false | 3 | 400 | 2   | 0.6  | ''
            false | 3 | 400 | 1.5 | 0.45 | ''
            false | 3 | 401 |     | 0.3  | grids of 100 to 401 cells. These are coarser
            false | 2 | 200 |     | 0.3  | three or more grids. These are fewer
            false | 1 | 200 |     | 0.3  | ''
            true  | 2 | 200 |     | 0.45 | ''
            true  | 2 | 200 | 1.5 | 0.45 | ''
            true  | 2 | 200 | 2   | 1.7  | ''
            true  | 2 | 400 | 2   | 1.7  | ''
            """)
    void aCaseFilesLimitHoldsForWhatItWasSetFor(
            boolean smooth, int count, int cells, Double design, double limit, String note) {
        MadeUpSeries series = (smooth ? smooth(grids(count)) : grids(count)).limit(Measure.MIN_ORDER, RHO, 0.45);
        series.calibration = new Calibration(1.5, cells, OptionalDouble.of(design == null ? 0.45 : 0.6), true);
        series.designOrder = design == null ? OptionalDouble.empty() : OptionalDouble.of(design);
        assertThat(series.finding(Subject.ORDER, RHO).limit()).isEqualTo(limit);
        assertThat(series.judge().notes()).hasSize(note.isEmpty() ? 0 : 1).allMatch(text -> text.contains(note));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0.0049 | 2 | 0.19 | 0.2 | NO VERDICT unresolved
            0.0049 | 2 | 0.2  | 0.2 | NO VERDICT unresolved
            0.0049 | 2 | 0.21 | 0.2 | FAIL low-order
            0.005  | 2 | 0.19 | 0.2 | FAIL low-order
            0.024  | 1 | 0.19 | 0.2 | NO VERDICT unresolved
            0.026  | 1 | 0.19 | 0.2 | FAIL low-order
            0      | 2 | 0.19 | 0   | NO VERDICT unresolved
            0      | 2 | 0.21 | 0   | FAIL low-order
            """)
    void coarseGridsExcuseNoMoreThanDoingNothing(
            double needed, double design, double error, double idle, String verdict) {
        MadeUpSeries series = grids(2).errors(P, error, error).noise(P, 1e-14, 1, 2);
        series.features = new Features.Jumps(needed, "it is hard");
        series.designOrder = OptionalDouble.of(design);
        series.motion = k -> new Motion(1, 0, 1, 1, false, Map.of(P, idle));
        assertThat(verdict(series)).isEqualTo(verdict);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1.1e-5 | NO VERDICT noise
            1.3e-5 | FAIL low-order
            """)
    void floatsGatherOneRoundingForEachCellThatLightCrosses(double error, String verdict) {
        MadeUpSeries series = smooth(grids(2).errors(RHO, 2 * error, 2 * error).noise(RHO, 1e-7, 2, 1));
        series.precision = new Precision(Precision.Basis.THREE_VELOCITY, 0x1p-23, 0, "floats");
        series.time = k -> 0.5;
        assertThat(verdict(series)).isEqualTo(verdict);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            MIN_ORDER        | RHO | 0.002 0.001     | 1    | PASS
            MIN_ORDER        | RHO | 0.002 0.001     | 1.01 | FAIL low-order
            MIN_ORDER        | RHO | 0.001           | 1    | NO VERDICT too-few-grids
            MIN_ORDER        | RHO | 0               | 1    | PASS exact
            MIN_ORDER        | P   | 0.002 0.001     | 1.01 | FAIL low-order
            MIN_ORDER        | P   | NaN NaN         | 1    | NO VERDICT missing-variable
            MIN_FINEST_ORDER | P   | 0.9 0.002 0.001 | 1    | PASS
            MIN_FINEST_ORDER | P   | 0.9 0.002 0.001 | 1.01 | FAIL low-order
            MIN_FINEST_ORDER | P   | 0.9 0.002 0     | 1    | PASS exact exact
            MIN_FINEST_ORDER | RHO | 0.1             | 1    | NO VERDICT too-few-grids too-few-grids
            """)
    void aUsersLimitHasNoExemption(Measure measure, Field field, String errors, double limit, String verdict) {
        assertThat(verdict(of(field, errors).limit(measure, field, limit))).isEqualTo(verdict);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0.124 0.1 0   | 0   | PASS
            0.123 0.1 0   | 0   | FAIL low-order
            0.001 0.001 0 | 400 | FAIL low-order
            0.09 0.09 0   | 401 | NO VERDICT unresolved
            0.11 0.11 0   | 401 | FAIL low-order
            0.1 0 0       | 0   | NO VERDICT noise
            0.1 0         | 0   | NO VERDICT too-few-grids
            0             | 0   | NO VERDICT too-few-grids
            """)
    void withoutAnExactSolutionTheDifferencesMustFall(String differences, int setFor, String verdict) {
        MadeUpSeries series = of(RHO, differences).limit(Measure.MIN_ORDER, RHO, 0.3);
        series.selfConvergence = true;
        series.calibration = new Calibration(1, setFor, OptionalDouble.empty(), true);
        assertThat(verdict(series)).isEqualTo(verdict);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            RHO | 0.2 0.1         | observed order 1.00 reaches the limit 0.3
            RHO | 0.11 0.1        | observed order 0.14 is below the limit 0.3
            P   | 0.1 0.1         | observed order of p 0.00 is below the limit 0.15: the error does not fall
            RHO | 9 0.15 0.12 0.1 | observed order 1.98 reaches the limit 0.3, and yet the lowest order from a coarser grid to the finest is 0.26
            RHO | 0.151 0.124 0.1 | observed order 0.297 is below the limit 0.3, but the order from some grids to the finest reaches it; add a finer grid
            RHO | 0.1 0           | rho is exact to rounding
            RHO | 2e-14 2e-14     | rho is exact to the precision of the output (doubles)
            RHO | 0.1             | one grid gives no order
            P   | NaN NaN         | p is not in the output
            P   | NaN 0.1         | p is not in the output of every grid
            P   | NaN 0.4 0.1     | p is not in the output of every grid, and was judged on the others
            """)
    void aFindingSaysWhatWasMeasured(Field field, String errors, String text) {
        assertThat(of(field, errors).finding(Subject.ORDER, field).text()).isEqualTo(text);
    }

    @Test
    void theDesignOrderRaisesAStatedLimitButNeverLowersIt() {
        for (double stated : new double[] {1, 1.7, 1.9}) {
            MadeUpSeries series = smooth(grids(2).errors(RHO, 1e-10, 1e-10))
                    .noise(RHO, 1e-14, 1, 0)
                    .limit(Measure.MIN_ORDER, RHO, stated)
                    .with(s -> s.designOrder = OptionalDouble.of(2));
            assertThat(verdict(series)).isEqualTo(stated < 1.7 ? "PASS exact" : "FAIL low-order");
        }
        assertThat(grids(3).with(s -> s.designOrder = OptionalDouble.of(4))
                        .finding(Subject.ORDER, RHO)
                        .limit())
                .isEqualTo(0.3);
    }

    @Test
    void aSteadyFlowNeedsNoOrder() {
        for (boolean steady : new boolean[] {true, false}) {
            MadeUpSeries series =
                    smooth(of(RHO, "1e-10 1e-10 9e-10")).with(s -> s.motion = k -> new Motion(1, 0, 1, 1, steady));
            assertThat(verdict(series)).isEqualTo(steady ? "PASS exact" : "FAIL low-order grows");
        }
    }

    @Test
    void noiseInAVariableThatHardlyVariesBarsAPassOnlyIfRhoIsUniform() {
        MadeUpSeries series = of(P, "0.001 0.001").noise(P, 1e-3, 1, 1e-3);
        assertThat(verdict(series)).isEqualTo("PASS noise");
        assertThat(verdict(series.noise(RHO, 1e-14, 1, 0))).isEqualTo("NO VERDICT noise");
    }

    @Test
    void aTubeSaysWhichGridWouldResolveIt() {
        assertThat(grids(2).with(s -> s.features = new Features.Jumps(0.0021, "it is thin"))
                        .finding(Subject.RESOLUTION, null)
                        .text())
                .endsWith("it is thin, so errors may not fall steadily below about 477 cells");
        assertThat(grids(2).with(s -> s.features = new Features.Jumps(0, "it is empty"))
                        .finding(Subject.RESOLUTION, null)
                        .text())
                .endsWith("it is empty");
        assertThat(grids(2).verdict(Subject.RESOLUTION)).isEqualTo("PASS");
    }

    @Test
    void gridsAtTheNoiseFloorAndUnevenMeshesGetANote() {
        assertThat(of(RHO, "0.1 1e-4 1e-4").noise(RHO, 1e-3, 1, 1).judge().notes())
                .singleElement()
                .asString()
                .startsWith("On 200 and 400 cells the error of rho is at the noise floor");
        assertThat(of(RHO, "0.1 0").judge().notes()).isEmpty();
        assertThat(grids(2).with(s -> s.kind = Mesh.Kind.STRETCHED).judge().notes())
                .singleElement()
                .asString()
                .contains("the mean cell");
    }

    @Test
    void anOrderThatWasAskedForNeedsTwoGrids() {
        for (boolean builtIn : new boolean[] {true, false}) {
            MadeUpSeries series = grids(1).limit(Measure.MAX_ERROR, RHO, 1).limit(Measure.MIN_ORDER, RHO, 0.3);
            series.calibration = new Calibration(1, 0, OptionalDouble.empty(), builtIn);
            assertThat(verdict(series)).isEqualTo((builtIn ? "PASS" : "NO VERDICT") + " too-few-grids");
            assertThat(verdict(series.with(s -> s.designOrder = OptionalDouble.of(2))))
                    .isEqualTo("NO VERDICT too-few-grids");
        }
        assertThat(verdict(of(P, "0.001").limit(Measure.MAX_ERROR, RHO, 1).limit(Measure.MIN_ORDER, P, 1)))
                .isEqualTo("NO VERDICT too-few-grids too-few-grids");
    }

    @Test
    void aFinestPairAtTheNoiseFloorHasConverged() {
        assertThat(of(P, "5e-4 5e-4")
                        .noise(P, 1e-3, 1, 1)
                        .limit(Measure.MIN_FINEST_ORDER, P, 1)
                        .verdict(Subject.FINEST_ORDER))
                .isEqualTo("PASS exact");
        assertThat(of(P, "5e-4")
                        .noise(P, 1e-3, 1, 1)
                        .limit(Measure.MIN_FINEST_ORDER, P, 1)
                        .verdict(Subject.FINEST_ORDER))
                .isEqualTo("NO VERDICT too-few-grids");
    }

    @Test
    void withoutAnExactSolutionEveryGridMustHaveAVariable() {
        assertThat(verdict(of(P, "0.1 0.1 NaN").with(s -> s.selfConvergence = true)))
                .isEqualTo("PASS missing-variable");
        assertThat(verdict(of(P, "0.1 0.1 0").with(s -> s.selfConvergence = true)))
                .isEqualTo("FAIL low-order");
    }

    @Test
    void theFindingThatPreventsAPassComesFirst() {
        MadeUpSeries series = grids(3).errors(RHO, 0.4, 0.2, 0.1)
                .errors(Field.VX, Double.NaN, Double.NaN, Double.NaN)
                .errors(Field.P, 0.4, 0.1, 0.1);

        assertThat(series.judge().decisive())
                .extracting(Finding::reason)
                .containsExactly(Reason.UNSTEADY, Reason.MISSING_VARIABLE);
    }
}
