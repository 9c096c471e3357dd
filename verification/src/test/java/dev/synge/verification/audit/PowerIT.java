package dev.synge.verification.audit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.synge.reports.internal.dashboard.DashboardEntry;
import dev.synge.verification.audit.testcode.Bug;
import dev.synge.verification.audit.testcode.TestCode;
import dev.synge.verification.audit.testcode.Variant;
import dev.synge.verification.grading.Judgement;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The whole battery against every variant and every bug of the test code, and the manual's table of the outcome. */
@EnabledIfSystemProperty(named = "synge.nightly", matches = "true")
class PowerIT {
    static final String GROUP = "8. The audit: right verdicts?";

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource(Variant.class)
    void everyCorrectVariantPasses(Variant variant) throws IOException {
        DashboardEntry.describe(GROUP, "Passes: variant " + variant, "A correct form of the test code.", Map.of());
        for (double gamma : new double[] {TestCodes.GAMMA, 4.0 / 3, TestCode.TAUB_MATHEWS}) {
            int dimensions = gamma == TestCodes.GAMMA ? 3 : 1;
            ReportCard card =
                    TestCodes.audit(folder, new TestCode(gamma, variant, Bug.NONE), dimensions, audit -> audit);

            assertThat(card.passed()).as(TestCodes.text(card)).isTrue();
        }
    }

    /** The quick battery is a part of the whole one, so a bug that it fails is failed by both. */
    @ParameterizedTest
    @EnumSource(value = Bug.class, names = "NONE", mode = EnumSource.Mode.EXCLUDE)
    void everyBugFailsAsTheManualSays(Bug bug) throws IOException {
        DashboardEntry.describe(GROUP, "Fails: " + bug.text(), "A bug in the test code.", Map.of());
        ReportCard card = TestCodes.audit(folder, new TestCode(TestCodes.GAMMA, Variant.MC, bug), 3, audit -> audit);

        assertThat(card.outcome()).isEqualTo(Judgement.Outcome.FAIL);
        Suspect first = card.suspects().get(0);
        boolean quick = card.problems().stream()
                .anyMatch(problem ->
                        !problem.passed() && Ladder.entry(problem.name()).quick());
        String row = "| %s | %s | `%s`%s | %s |"
                .formatted(
                        bug.part(),
                        bug.text(),
                        first.problem(),
                        quick ? "" : ", not in `--quick`",
                        first.cause().label().equals(bug.part())
                                ? "yes"
                                : "no: " + first.cause().label());
        assertThat(Files.readAllLines(Path.of(System.getProperty("synge.root"), "docs", "audit.md"))
                        .contains(row))
                .as("docs/audit.md has the row %s", row)
                .isTrue();
    }
}
