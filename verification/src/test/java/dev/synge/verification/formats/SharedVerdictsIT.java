package dev.synge.verification.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.synge.reports.internal.dashboard.DashboardEntry;
import dev.synge.verification.check.Check;
import dev.synge.verification.grading.Judgement.Outcome;
import dev.synge.verification.grading.Sampling;
import dev.synge.verification.problem.Gate;
import dev.synge.verification.report.internal.StudyTables;
import dev.synge.verification.study.Series;
import dev.synge.verification.study.StudyResult;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The verdicts on whole series of five real codes. Some are among the resources; -Dsynge.shared=FOLDER gives all. */
@DisplayName(SharedVerdictsIT.GROUP)
class SharedVerdictsIT {
    static final String GROUP = "7. Other codes: graded rightly?";

    private static Stream<String> series(String name) {
        return RealRuns.named(name).rows("series.csv").stream().map(row -> row.get("series"));
    }

    static Stream<String> peers() {
        return series("peers").filter(name -> !name.endsWith("wall-wrong") && !name.endsWith("first-order"));
    }

    static Stream<String> meshes() {
        return series("meshes").filter(name -> !name.matches(".*/(cylinder|spherical).*"));
    }

    private static StudyResult check(String set, String name, UnaryOperator<Check> settings) {
        DashboardEntry.describe(GROUP, "Output of " + name, "The verdict on a real code's own files.", Map.of());
        RealRuns runs = RealRuns.named(set);
        return settings.apply(Check.of(runs.problem(name)))
                .run(List.of(runs.folder().resolve(name)));
    }

    private static void assertOutcome(StudyResult result, Outcome outcome) {
        assertThat(result.series().get(0).judgement().outcome())
                .as(StudyTables.text(result))
                .isEqualTo(outcome);
    }

    private static void assertCorrect(StudyResult result) {
        assertOutcome(result, result.series().get(0).grids().size() > 1 ? Outcome.PASS : Outcome.NO_VERDICT);
        assertThat(result.notes())
                .as("false diagnoses")
                .noneMatch(note -> note.contains("times smaller") || note.contains("--velocity"));
    }

    @ParameterizedTest
    @MethodSource("peers")
    void aCorrectCodePassesOnUniformGrids(String name) {
        assertCorrect(check("peers", name, check -> check));
        assertCorrect(check("peers", name, check -> check.gate(Gate.OPEN.withDesignOrder(2))));
    }

    @ParameterizedTest
    @MethodSource("meshes")
    @EnabledIfSystemProperty(named = "synge.shared", matches = ".+")
    void aCorrectCodePassesOnAnyMesh(String name) {
        assertOutcome(check("meshes", name, check -> check), Outcome.PASS);
    }

    @Test
    void aWrongWallFails() {
        assertOutcome(check("peers", "athena/wall-wrong", check -> check), Outcome.FAIL);
    }

    @Test
    void firstOrderPassesAsFirstOrderAlone() {
        String name = "athena/sine-first-order";
        assertOutcome(check("peers", name, check -> check.gate(Gate.OPEN.withDesignOrder(1))), Outcome.PASS);
        assertOutcome(check("peers", name, check -> check.gate(Gate.OPEN.withDesignOrder(2))), Outcome.FAIL);
        assertOutcome(check("peers", name, check -> check.gate(Gate.OPEN.withMinOrder(1.8))), Outcome.FAIL);
    }

    @ParameterizedTest
    @ValueSource(strings = {"athena/averages-order4-rk4-tab", "athena/averages-ppm-rk3-tab"})
    @EnabledIfSystemProperty(named = "synge.shared", matches = ".+")
    void cellAveragesShowFourthOrder(String name) {
        StudyResult result =
                check("meshes", name, check -> check.values(Sampling.AVERAGES).gate(Gate.OPEN.withDesignOrder(4)));
        assertOutcome(result, Outcome.PASS);
        Series series = result.series().get(0);
        assertThat(series.order()).isCloseTo(4, within(0.25));
    }
}
