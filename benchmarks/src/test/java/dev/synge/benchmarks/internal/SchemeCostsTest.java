package dev.synge.benchmarks.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.synge.benchmarks.internal.SchemeCosts.Entry;
import dev.synge.benchmarks.internal.SchemeCosts.Result;
import dev.synge.benchmarks.internal.present.SchemeReport;
import dev.synge.benchmarks.internal.workload.Race;
import dev.synge.solver.flux.Schemes;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Second-order schemes in 1D, whose time is inversely proportional to the error. The second round is twice as slow. */
class SchemeCostsTest {
    private static final List<List<Double>> ROUNDS = List.of(List.of(1.0, 4.0, 16.0), List.of(2.0, 8.0, 32.0));
    private static final Race RACE = new Race("sound-warm", List.of(10, 20, 40));
    private static final Entry SHARP = new Entry("sharp", List.of(16.0, 4.0, 1.0), ROUNDS);

    @Test
    void threeTimesTheErrorTakesThreeTimesAsLongOnAnyMachine() {
        Entry blunt = new Entry("blunt", List.of(48.0, 12.0, 3.0), ROUNDS);
        Result result = new Result(RACE, List.of(SHARP, blunt));
        assertThat(result.commonError()).isEqualTo(3);
        assertThat(SHARP.secondsTo(3)).isCloseTo(16.0 / 3 * Math.sqrt(2), within(1e-12));
        assertThat(result.relativeTime(blunt).low()).isCloseTo(3, within(1e-9));
        assertThat(result.relativeTime(blunt).high()).isCloseTo(3, within(1e-9));
    }

    @Test
    void anErrorBeyondTheGridsIsNotExtrapolated() {
        Result result = new Result(RACE, List.of(new Entry("crude", List.of(320.0, 80.0, 20.0), ROUNDS), SHARP));
        assertThat(new SchemeReport(new SchemeCosts(Machine.here(), 2, List.of(result), List.of())).text())
                .containsPattern("sharp +its coarsest grid is better +20");
    }

    @Test
    void aKineticSchemeRunsEveryRaceAndGainsFromAFinerGrid() {
        for (Race race : Race.ALL) {
            List<Double> errors = new Race(race.name(), List.of(12, 24)).errors(Schemes.SBGK);
            assertThat(errors.get(1)).isPositive().isLessThan(errors.get(0));
        }
    }

    @Test
    void aProblemOnWhichASchemeDoesNotSettleIsNamedAndLeftOut() {
        SchemeCosts costs = SchemeCosts.measure(
                List.of(RACE, new Race("riemann-3", List.of(10, 20))),
                2,
                (race, scheme) -> !(race.equals(RACE) && scheme.name().equals("bgk")),
                step -> {});

        assertThat(costs.results()).extracting(result -> result.race().name()).containsExactly("riemann-3");
        assertThat(new SchemeReport(costs).text()).contains("did not settle, and are left out: bgk on sound-warm.");
    }
}
