package dev.synge.reports.internal.history;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HistoryTest {
    private static final NightlyRun.Samples FLUX =
            new NightlyRun.Samples("flux", List.of(30.0, 31.0), List.of(2.0, 2.1), 0);

    @TempDir
    Path folder;

    private NightlyRun add(String id) {
        return new History(folder, id)
                .update(run -> new NightlyRun(
                        run.format(), id, "box", List.of(new NightlyRun.Accuracy("gate", 1e-5, null)), List.of(FLUX)));
    }

    @Test
    void runsComeBackInOrderWithoutTheOneUnderWay() {
        NightlyRun second = add("20260102T000000Z");
        NightlyRun first = add("20260101T000000Z");
        add("20260103T000000Z");
        History history = new History(folder, "20260103T000000Z");
        assertThat(history.earlierRuns()).containsExactly(first, second);
        assertThat(history.update(run -> run).benchmarks()).containsExactly(FLUX);
        assertThat(history.complaints()).isEmpty();
    }

    @Test
    void aMissingHistoryIsNamed() {
        History history = new History(folder.resolve("none"), "20260101T000000Z");
        assertThat(history.earlierRuns()).isEmpty();
        assertThat(history.complaints()).singleElement().asString().contains("none", "starts the history");
    }

    @Test
    void damageToOneRunLosesNoOther() throws IOException {
        NightlyRun sound = add("20260101T000000Z");
        add("20260102T000000Z");
        Path file = folder.resolve("run-20260102T000000Z.json");
        String whole = Files.readString(file);
        List<String> damaged = new ArrayList<>(
                List.of("null", "[]", "{\"format\":1}", whole.replace("30.0", "-1"), whole.replace("30.0", "null")));
        IntStream.range(0, whole.length() - 2).forEach(length -> damaged.add(whole.substring(0, length)));
        for (String text : damaged) {
            Files.writeString(file, text);
            History history = new History(folder, "20260103T000000Z");
            assertThat(history.earlierRuns()).containsExactly(sound);
            assertThat(history.complaints()).singleElement().asString().contains(file.toString(), "damaged");
            assertThat(file).hasContent(text);
        }
    }

    @Test
    void aNewerFormatIsLeftOutByName() throws IOException {
        Files.writeString(folder.resolve("run-20260101T000000Z.json"), "{\"format\": 2}");
        History history = new History(folder, "20260102T000000Z");
        assertThat(history.earlierRuns()).isEmpty();
        assertThat(history.complaints().get(0)).contains("format 2", "newer");
    }

    @Test
    void aBaselineBelongsToItsMachine() {
        NightlyRun run = add("20260101T000000Z");
        History history = new History(folder, "20260102T000000Z");
        history.keepAsBaseline(run);
        assertThat(history.baseline("box")).contains(run);
        assertThat(history.baseline("another box")).isEmpty();
    }
}
