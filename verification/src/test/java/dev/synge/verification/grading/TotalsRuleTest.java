package dev.synge.verification.grading;

import static dev.synge.verification.grading.Field.P;
import static dev.synge.verification.grading.Field.RHO;
import static dev.synge.verification.grading.MadeUpSeries.grids;
import static dev.synge.verification.grading.MadeUpSeries.numbers;
import static org.assertj.core.api.Assertions.assertThat;

import dev.synge.verification.exact.Densities;
import dev.synge.verification.exact.Vector3;
import dev.synge.verification.grading.Brief.Conservation;
import dev.synge.verification.grading.Criterion.Measure;
import dev.synge.verification.grading.Finding.Subject;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TotalsRuleTest {
    private enum Sides {
        CLOSED,
        OPEN,
        EXPOSED
    }

    private static Densities mass(double amount) {
        return new Densities(amount, Vector3.ZERO, 0);
    }

    private static Densities momentum(double amount) {
        return new Densities(0, new Vector3(amount, 0, 0), 0);
    }

    private static MadeUpSeries series(String imbalances, Sides sides, double floor) {
        double[] off = numbers(imbalances);
        MadeUpSeries series = grids(off.length).limit(Measure.MAX_ERROR, RHO, 1);
        series.balance = k -> Double.isNaN(off[k])
                ? null
                : new Balance(
                        mass(off[k]),
                        MadeUpSeries.TOTALS,
                        Densities.ZERO,
                        Double.POSITIVE_INFINITY,
                        floor,
                        0.5,
                        sides == Sides.EXPOSED,
                        sides != Sides.CLOSED);
        return series;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            FILES       | CLOSED  | 0.5 0.5 1e-3         | PASS
            FILES       | CLOSED  | 1.1e-3 1.1e-3 1.1e-3 | FAIL not-falling
            FILES       | CLOSED  | 1e-15 1e-15 0.02     | FAIL not-falling
            FILES       | CLOSED  | 0.08 0.002 0.012     | FAIL not-falling
            FILES       | CLOSED  | 0.08 0.002 0.009     | NO VERDICT unsteady
            FILES       | CLOSED  | 0.004 0.008 0.002    | NO VERDICT unsteady
            FILES       | CLOSED  | 0.004 0.004 0.002    | PASS falling
            FILES       | CLOSED  | 0.00238 0.002        | PASS falling
            FILES       | CLOSED  | 0.00237 0.002        | FAIL not-falling
            FILES       | CLOSED  | 0.04 0.02 0.01       | PASS falling
            FILES       | CLOSED  | 0.0089 0.0049 0.0029 | PASS falling
            FILES       | CLOSED  | 0.0091 0.0051 0.0031 | NO VERDICT not-falling
            FILES       | CLOSED  | 0.008 0.0057 0.004   | PASS falling
            FILES       | CLOSED  | 0.009 0.003 0.0019   | PASS falling
            FILES       | CLOSED  | 0.044 0.022 0.011    | NO VERDICT falling
            FILES       | CLOSED  | 0.01                 | PASS too-few-grids
            FILES       | CLOSED  | 0.011                | NO VERDICT too-few-grids
            FILES       | CLOSED  | NaN 0.002 0.002      | FAIL not-falling
            KNOWN_START | CLOSED  | 0.9e-6 0.9e-6        | PASS
            KNOWN_START | CLOSED  | 1.1e-6 1.1e-6        | FAIL not-falling
            CLAIMED     | CLOSED  | 0.9e-6 0.9e-6        | PASS
            CLAIMED     | CLOSED  | 1.1e-6 0             | FAIL over-limit
            CLAIMED     | OPEN    | 1e-3 0.9e-6 0.9e-6   | PASS falling
            CLAIMED     | OPEN    | 2.9e-5 1e-5          | PASS falling
            CLAIMED     | OPEN    | 2.8e-5 1e-5          | FAIL not-falling
            CLAIMED     | OPEN    | 1e-5                 | FAIL over-limit
            CLAIMED     | EXPOSED | 1e-5                 | PASS too-few-grids
            CLAIMED     | EXPOSED | 1.2e-5 1e-5          | PASS falling
            ROUNDING    | CLOSED  | 0.9e-11 0.9e-11      | PASS
            ROUNDING    | CLOSED  | 0.9e-11 1.1e-11      | FAIL over-limit
            """)
    void totalsHoldOrFall(Conservation conservation, Sides sides, String imbalances, String verdict) {
        assertThat(series(imbalances, sides, 0)
                        .with(s -> s.conservation = conservation)
                        .verdict(Subject.IMBALANCE))
                .isEqualTo(verdict);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1e-8 1e-8       | 0     | PASS
            1.1e-8 0        | 0     | FAIL over-limit
            0.04 0.02 0.001 | 0     | FAIL over-limit
            1.9e-8 1.9e-8   | 1e-8  | PASS
            2.1e-8 1.9e-8   | 1e-8  | FAIL over-limit
            0 0             | 0.01  | PASS
            0 0             | 0.011 | NO VERDICT noise
            0.1 0.1         | 0.011 | FAIL over-limit
            NaN 0           | 0     | NO VERDICT totals-unknown
            NaN 1e-7        | 0     | FAIL over-limit totals-unknown
            NaN NaN         | 0     | NO VERDICT totals-unknown
            """)
    void onlyRoundingWidensAUsersLimit(String imbalances, double floor, String verdict) {
        assertThat(series(imbalances, Sides.EXPOSED, floor)
                        .limit(Measure.MAX_IMBALANCE, RHO, 1e-8)
                        .verdict(Subject.IMBALANCE))
                .isEqualTo(verdict);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            KNOWN_START | true  | 0.004 0.002   | 0     | FAIL wrong-time  | 1.002
            KNOWN_START | true  | 0.004 0.002   | 0.019 | FAIL wrong-time  | 1.002
            KNOWN_START | true  | 0.004 0.002   | 0.021 | PASS falling     |
            KNOWN_START | false | 0.00222 0.002 | 0     | FAIL wrong-time  | 1.002
            KNOWN_START | false | 0.00218 0.002 | 0     | FAIL not-falling |
            CLAIMED     | true  | 0.004 0       | 0     | FAIL wrong-time  |
            FILES       | true  | 0.004 0.002   | 0     | PASS falling     | 1.002
            """)
    void totalsShowWhenARunEnded(
            Conservation conservation, boolean throughFlow, String delays, double rest, String verdict, String ended) {
        double[] delay = numbers(delays);
        Densities rate = throughFlow ? mass(1) : momentum(1);
        MadeUpSeries series = grids(2).with(s -> s.conservation = conservation);
        series.balance = k -> new Balance(
                new Densities(0, Vector3.ZERO, rest * delay[k]).plus(delay[k], rate),
                MadeUpSeries.TOTALS,
                rate,
                Double.POSITIVE_INFINITY,
                0,
                0,
                false);
        assertThat(series.verdict(Subject.IMBALANCE)).isEqualTo(verdict);
        assertThat(series.judge().notes())
                .isEqualTo(
                        ended == null
                                ? List.of()
                                : List.of(
                                        "According to its totals of mass, momentum and energy, the run on 200 cells ended at t = "
                                                + ended + ", not at 1.0."));
    }

    @Test
    void theExactSolutionsOwnTotalsAreRightUnlessTheCodeClaimsToConserve() {
        MadeUpSeries series = grids(2);
        series.balance = k -> new Balance(mass(0.005), MadeUpSeries.TOTALS, Densities.ZERO, 0, 0, 0, false);
        assertThat(series.verdict(Subject.IMBALANCE)).isEqualTo("PASS");
        assertThat(series.with(s -> s.conservation = Conservation.CLAIMED).verdict(Subject.IMBALANCE))
                .isEqualTo("FAIL over-limit");
    }

    @Test
    void aFindingSaysWhatWidenedItsLimitAndWhatIsOff() {
        assertThat(series("1e-7 1e-7", Sides.CLOSED, 1e-6)
                        .limit(Measure.MAX_IMBALANCE, RHO, 1e-6)
                        .finding(Subject.IMBALANCE, null)
                        .text())
                .endsWith("is within the limit 2.0e-06 (1.0e-06 and the rounding of the output, which has doubles)");
        assertThat(series("0.002 0.002", Sides.CLOSED, 0)
                        .finding(Subject.IMBALANCE, null)
                        .text())
                .isEqualTo(
                        "the conservation error (largest in the mass), 2.0e-03 on 200 cells, is above the limit 1.0e-03, and does not fall as the grid is refined");
        assertThat(series("2e-5 1e-5", Sides.OPEN, 0)
                        .with(s -> s.conservation = Conservation.CLAIMED)
                        .finding(Subject.IMBALANCE, null)
                        .text())
                .endsWith("through an outflow boundary");
        assertThat(series("0.04 0.02", Sides.CLOSED, 0)
                        .finding(Subject.IMBALANCE, null)
                        .text())
                .endsWith("add a finer grid");
    }

    @Test
    void anImbalanceAboveRoundingGetsANote() {
        assertThat(series("0 2.1e-6", Sides.CLOSED, 1e-6).judge().notes())
                .singleElement()
                .asString()
                .startsWith("The total mass is off by 2.1e-06 on 200 cells");
        assertThat(series("0 1.9e-6", Sides.CLOSED, 1e-6).judge().notes()).isEmpty();
    }

    @Test
    void totalsThatAreNotKnownAreNamedWithTheCause() {
        MadeUpSeries series =
                series("NaN NaN", Sides.CLOSED, 0).with(s -> s.motion = k -> new Motion(1, 0, 1, 1, false));
        assertThat(series.verdict(Subject.IMBALANCE)).isEqualTo("PASS totals-unknown");
        assertThat(series.finding(Subject.IMBALANCE, null).text())
                .startsWith("the totals are not known: they need a fixed mesh");
        assertThat(series.errors(P, Double.NaN, Double.NaN).verdict(Subject.IMBALANCE))
                .isEqualTo("PASS missing-variable");
        assertThat(series.finding(Subject.IMBALANCE, null).text()).endsWith("every variable");
        assertThat(series.with(s -> s.kind = Mesh.Kind.NODES).verdict(Subject.IMBALANCE))
                .isEqualTo("PASS totals-unknown");
        assertThat(series.finding(Subject.IMBALANCE, null).text()).contains("on the faces");
    }

    @Test
    void eachGridHasItsOwnNoiseFloor() {
        MadeUpSeries series = grids(2).limit(Measure.MAX_IMBALANCE, RHO, 1e-8);
        series.balance = k -> new Balance(
                mass(k == 0 ? 1e-4 : 1e-6), MadeUpSeries.TOTALS, Densities.ZERO, 0, k == 0 ? 1e-3 : 0, 0, false);
        assertThat(series.verdict(Subject.IMBALANCE)).isEqualTo("FAIL over-limit");
    }

    /** At W = 1000, recovering a state loses 2.2e-10. */
    @ParameterizedTest
    @CsvSource({
        "OPEN, 2.2e-10, false, PASS",
        "OPEN, 2.4e-10, false, FAIL",
        "CLOSED, 2.2e-10, false, FAIL",
        "OPEN, 2.2e-10, true, FAIL"
    })
    void fastGasAtAnOpenSideWidensOnlyTheDefaultLimit(
            Sides sides, String imbalance, boolean firm, Judgement.Outcome outcome) {
        MadeUpSeries series = series(String.join(" ", imbalance, imbalance, imbalance), sides, 0);
        series.conservation = Brief.Conservation.ROUNDING;
        series.exactLine = List.of(
                new Cell(Vector3.ZERO, Vector3.ZERO, 1, Vector3.ZERO, 1, 1),
                new Cell(Vector3.ZERO, Vector3.ZERO, 1, Vector3.ZERO, 1, 1000));
        if (firm) {
            series.limit(Measure.MAX_IMBALANCE, RHO, 1e-11);
        }

        assertThat(series.judge().outcome()).isEqualTo(outcome);
    }

    @ParameterizedTest
    @CsvSource({
        "0.001 0.004, 0.02 0.008, NO VERDICT unsteady",
        "0.001 0.004, 0.008 0.008, FAIL not-falling",
        "0.001 0.009, 0.02 0.008, NO VERDICT unsteady",
        "0.0043 0.0043 0.0043, 0.006 0.0045 0.0032, NO VERDICT unsteady",
        "0.0043 0.0043 0.0043, 0.0033 0.0033 0.0032, FAIL not-falling",
        "0.02 0.01 0.005, 0.002 0.002 0.002, PASS falling",
        "0.02 0.02 0.02, 0.06 0.03 0.015, NO VERDICT unsteady",
        "0.09 0.003 0.013, 0.08 0.002 0.012, FAIL not-falling",
        "0.004 0.004 0.004, 0.04 0.02 0.01, FAIL not-falling"
    })
    void aFallAgainstTheExactValuesAloneGivesNoVerdict(String imbalances, String fromPoints, String verdict) {
        double[] off = numbers(imbalances);
        MadeUpSeries series = grids(off.length).limit(Measure.MAX_ERROR, RHO, 1);
        series.balance = k -> new Balance(
                mass(off[k]), MadeUpSeries.TOTALS, Densities.ZERO, numbers(fromPoints)[k], 0, 0, false, false);

        assertThat(series.verdict(Subject.IMBALANCE)).isEqualTo(verdict);
    }
}
