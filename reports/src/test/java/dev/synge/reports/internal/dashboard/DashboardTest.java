package dev.synge.reports.internal.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DashboardTest {
    @ParameterizedTest
    @CsvSource({
        "0, 0, synge-benchmarks, true",
        "0, 10, synge-benchmarks, false",
        "1, 0, synge-benchmarks, false",
        "0, 0, synge-solver, false"
    })
    void onlyAGreenModuleLeavesItToALaterOne(int errors, int failures, String built, boolean left, @TempDir Path folder)
            throws IOException {
        Path summary = Files.writeString(
                folder.resolve("failsafe-summary.xml"),
                "<errors>" + errors + "</errors><failures>" + failures
                        + "</failures><failureMessage xsi:nil=\"true\"/>");
        assertThat(Dashboard.isLeftTo(summary, "synge-benchmarks", "[MavenProject: dev.synge:" + built + ":1.0]"))
                .isEqualTo(left);
    }
}
