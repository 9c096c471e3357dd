package dev.synge.reports.internal.history;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A file of each format version that was ever released must open whole. */
class StoredHistoryTest {
    @Test
    void formatOneOpensWhole() {
        History history = new History(Path.of("src/test/resources/stored"), "20270101T000000Z");
        assertThat(history.earlierRuns()).singleElement().satisfies(run -> {
            assertThat(run.id()).isEqualTo("20261220T031500Z");
            assertThat(run.machine()).isEqualTo("a machine");
            assertThat(run.gates())
                    .containsExactly(
                            new NightlyRun.Accuracy("smooth", 7.3e-6, 1.97),
                            new NightlyRun.Accuracy("crashed", null, null));
            assertThat(run.benchmarks())
                    .containsExactly(
                            new NightlyRun.Samples("flux", List.of(21.5, 20.5, 22.0), List.of(0.5, 0.25, 0.75), 0));
        });
        assertThat(history.complaints()).isEmpty();
    }
}
