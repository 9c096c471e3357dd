package dev.synge.verification.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.synge.verification.exact.Direction;
import dev.synge.verification.exact.FlowState;
import dev.synge.verification.exact.Gas;
import dev.synge.verification.exact.Geometry;
import dev.synge.verification.exact.Vector3;
import dev.synge.verification.grading.Sampling;
import dev.synge.verification.grading.Shape;
import dev.synge.verification.problem.Domain;
import dev.synge.verification.problem.Problem;
import dev.synge.verification.problem.Side;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BatteryTest {
    private static final Gas GAS = Gas.ideal(5.0 / 3);

    private static Battery fit(Claims claims, String... only) {
        return Battery.fit(Target.of(claims), false, List.of(only));
    }

    private static double updates(TestCase testCase) {
        return testCase.runs().stream().mapToDouble(testCase::updates).sum();
    }

    private static Claims with(Set<Side.Kind> boundaries, boolean tubesOnly) {
        return new Claims(GAS, 2, 2, 2, boundaries, tubesOnly, Sampling.POINTS, true, Claims.Range.USUAL);
    }

    @Test
    void aWholeCodeGetsEveryProblemWithinTheBudget() {
        Battery whole = fit(Claims.of(GAS, 3, 3));

        assertThat(whole.notTested()).isEmpty();
        assertThat(whole.cases().stream().mapToDouble(BatteryTest::updates).sum())
                .isLessThan(2e7);
        assertThat(fit(Claims.of(GAS, 1, 1)).cases().stream()
                        .mapToDouble(BatteryTest::updates)
                        .sum())
                .isLessThan(3.5e6);
    }

    @Test
    void everyControlComesBeforeWhatBuildsOnIt() {
        List<String> earlier = new ArrayList<>();
        for (Entry entry : Ladder.ENTRIES) {
            assertThat(earlier.containsAll(entry.controls())).as(entry.name()).isTrue();
            earlier.add(entry.name());
        }
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "1, 2", "2, 2", "2, 3"})
    void aCodeGetsNoAxisOrVelocityThatItLacks(int dimensions, int velocities) {
        for (TestCase trial : fit(Claims.of(GAS, dimensions, velocities)).cases()) {
            Problem problem = trial.problem();
            Vector3 velocity =
                    problem.field().at(problem.domain().box().probe(3), 0).velocity();

            assertThat(problem.domain().dimensions()).as(trial.name()).isLessThanOrEqualTo(dimensions);
            Direction.ALL
                    .subList(velocities, 3)
                    .forEach(axis ->
                            assertThat(velocity.along(axis)).as(trial.name()).isZero());
        }
    }

    @Test
    void aTubeAlongZIsTheOneAlongXTurned() {
        TestCase trial = fit(Claims.of(GAS, 3, 3), "shear-z").cases().stream()
                .filter(own -> own.name().equals("shear-z"))
                .findFirst()
                .orElseThrow();
        Setup.Tube tube = trial.tube().orElseThrow();

        assertThat(trial.runs()).extracting(Run::shape).containsExactly(Shape.of(4, 4, 48), Shape.of(4, 4, 192));
        assertThat(tube.direction()).isEqualTo(Direction.Z);
        assertThat(tube.left().velocity().plus(-1, new Vector3(0.35, -0.2, 0.1)).length())
                .isLessThan(1e-15);
    }

    @Test
    void whatCannotBeRunIsListedWithItsReason() {
        assertThat(fit(with(Set.of(Side.Kind.OUTFLOW), false)).cases())
                .extracting(TestCase::name)
                .contains("pulse");
        assertThat(fit(with(Set.of(Side.Kind.PERIODIC), false)).notTested())
                .contains(
                        new NotTested("tube", "the code has no outflow boundary"),
                        new NotTested("wall", "the code has no wall boundary"),
                        new NotTested("tube-z", "the code is 2D"));
        assertThat(fit(with(Set.of(Side.Kind.values()), true)).cases())
                .allMatch(trial -> trial.tube().isPresent());
        assertThatThrownBy(() -> fit(Claims.of(GAS, 1, 1), "vortex"))
                .hasMessage("vortex cannot be run: the code is 1D");
        assertThatThrownBy(() -> fit(with(Set.of(), false))).hasMessageContaining("no problem of the battery fits");
    }

    @Test
    void theEdgesFollowTheRange() {
        Battery battery = fit(Claims.of(GAS, 1, 1).withRange(new Claims.Range(3, 1e-3, 0.05)));
        Map<String, FlowState> left = battery.cases().stream()
                .filter(trial -> trial.tube().isPresent())
                .collect(Collectors.toMap(
                        TestCase::name, trial -> trial.tube().orElseThrow().left()));

        assertThat(left.get("fast").lorentz()).isCloseTo(3, within(1e-14));
        assertThat(left.get("cold").theta()).isEqualTo(1e-3);
        assertThat(left.get("thin").rho()).isCloseTo(0.15, within(1e-15));
        assertThat(battery.notTested()).contains(new NotTested("blast", "outside the code's range"));
    }

    /** The case files are fitted by replacing text, which would do nothing if a file were reworded. */
    @ParameterizedTest
    @CsvSource({"cylindrical, 0.4", "axisymmetric, 0", "spherical, 0.4"})
    void theCaseFilesAreFittedToEachGeometry(String name, double leastY) {
        Geometry geometry = Geometry.parse(name);
        Claims claims = new Claims(
                GAS,
                2,
                3,
                3,
                Set.of(Side.Kind.values()),
                false,
                Sampling.POINTS,
                true,
                Claims.Range.USUAL,
                true,
                Claims.Placement.CELLS,
                false,
                Set.of(geometry),
                true);
        Map<String, Domain> domains = fit(claims).cases().stream()
                .collect(Collectors.toMap(
                        TestCase::name, testCase -> testCase.problem().domain()));

        assertThat(domains.values()).allMatch(domain -> domain.geometry() == geometry);
        assertThat(domains.get(name + "-step").range(Direction.X).min()).isEqualTo(9993);
        assertThat(domains.get(name + "-terms").range(Direction.X).min()).isEqualTo(100);
        assertThat(domains.get(name + "-terms").range(Direction.Y).min()).isEqualTo(leastY);
    }
}
