package dev.synge.verification.runner.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.synge.solver.Evolution;
import dev.synge.solver.Execution;
import dev.synge.solver.Kernels;
import dev.synge.solver.flux.Schemes;
import dev.synge.verification.InputException;
import dev.synge.verification.Version;
import dev.synge.verification.check.Check;
import dev.synge.verification.grading.Field;
import dev.synge.verification.internal.io.AtomicFiles;
import dev.synge.verification.problem.Problem;
import dev.synge.verification.problem.Problems;
import dev.synge.verification.report.internal.RunReport;
import dev.synge.verification.runner.internal.snapshot.Format;
import dev.synge.verification.runner.internal.snapshot.Snapshot;
import dev.synge.verification.study.StudyResult;
import dev.synge.verification.study.Variable;
import io.jhdf.HdfFile;
import io.jhdf.WritableHdfFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class RunTest {
    private static final Problem JET = Problems.builtIn("jet").withTime(1.5);

    @TempDir
    Path folder;

    static List<String> problems() {
        return Problems.names().stream()
                .filter(name -> Problems.builtIn(name).fitsSolver())
                .toList();
    }

    private static Run run(Problem problem) {
        return Run.of(problem)
                .formats(Set.of(Format.values()))
                .execution((grid, scheme) -> new Execution(Kernels.scalar(), 1));
    }

    private static Run jet() {
        return run(JET).grid(JET.domain().grid(36)).every(0.3);
    }

    @Test
    void aNameThatLooksLikeASettingStaysAName() {
        Problem tube = Problems.parse("t=0.2 gas=taub-mathews", Problems.text("riemann-3"));
        run(tube).formats(Set.of(Format.CSV)).grid(tube.domain().grid(20)).into(folder);
        StudyResult result = Check.of(tube).run(List.of(folder.resolve("final.csv")));
        assertThat(result.series().get(0).finest().time()).isEqualTo(tube.time());
        assertThat(result.notes()).noneMatch(note -> note.contains("Taub"));
    }

    private static Run.Observer stopAfter(double time) {
        return new Run.Observer() {
            @Override
            public boolean keepGoing(double now) {
                return now < time;
            }
        };
    }

    private List<String> names(Path in) throws IOException {
        try (Stream<Path> files = Files.list(in)) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> !name.equals(".synge-files"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("problems")
    void everyBuiltInProblemRunsOnACoarseGrid(String name) {
        Problem problem = Problems.builtIn(name);
        RunResult result = run(problem)
                .grid(problem.domain().grid(24))
                .formats(Set.of(Format.HDF5))
                .observer(new Run.Observer() {
                    @Override
                    public Optional<String> report(Evolution simulation, RunResult done) {
                        // Drawing a plane takes far longer than the run, so one stands for all.
                        return Optional.of(
                                problem.domain().dimensions() == 1 || name.equals("jet")
                                        ? RunReport.html(simulation, done)
                                        : "<svg");
                    }
                })
                .into(folder);
        try (Snapshot snapshot = Snapshot.open(folder.resolve("final.h5"))) {
            assertThat(snapshot.time()).isEqualTo(problem.time());
            assertThat(snapshot.header()).isEqualTo(result.header());
            assertThat(snapshot.header().setUp().gas()).isEqualTo(problem.gas());
            assertThat(IntStream.range(0, 24)).allMatch(i -> snapshot.value(Field.RHO, i, 0) > 0);
        }
        assertThat(folder.resolve("report.html")).content().contains("<svg").doesNotContain("\"NaN");
    }

    @Test
    void snapshotsLandOnTheirTimesAndFormatsAgree() throws IOException {
        jet().into(folder);
        assertThat(Files.readString(folder.resolve("series.pvd")))
                .contains("timestep=\"0.9\" file=\"snapshot-0003.vti\"", "timestep=\"1.5\" file=\"final.vti\"")
                .doesNotContain("0005");
        List<String> lines = Files.readAllLines(folder.resolve("snapshot-0003.csv"));
        assertThat(lines)
                .contains(
                        "# problem = jet", "# scheme = sbgk", "# time = 0.9", "# synge_version = " + Version.number());
        String[] cell =
                lines.get(lines.indexOf("x,y,rho,vx,vy,p") + 1 + 9 * 36 + 2).split(",");
        try (Snapshot snapshot = Snapshot.open(folder.resolve("snapshot-0003.h5"))) {
            for (Variable variable : Variable.values()) {
                assertThat(snapshot.value(variable.field(), 2, 9))
                        .isNotZero()
                        .isEqualTo(Double.parseDouble(cell[2 + variable.ordinal()]));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"interrupted.h5", "snapshot-0001.h5"})
    void aRestartEndsWithTheSameFiles(String from) throws IOException {
        Path whole = folder.resolve("whole");
        Path broken = folder.resolve("broken");
        jet().scheme(Schemes.KFVS).into(whole);
        assertThat(jet().scheme(Schemes.KFVS)
                        .observer(stopAfter(0.7))
                        .into(broken)
                        .finished())
                .isFalse();
        run(JET).restartFrom(broken.resolve(from)).into(broken);
        assertThat(names(broken)).isEqualTo(names(whole));
        for (String name : names(whole)) {
            assertThat(broken.resolve(name)).hasSameBinaryContentAs(whole.resolve(name));
        }
    }

    @Test
    void aFinishedRunGoesOnToALaterTime() throws IOException {
        jet().into(folder.resolve("whole"));
        Path longer = folder.resolve("longer");
        run(JET.withTime(0.9)).grid(JET.domain().grid(36)).every(0.3).into(longer);
        run(JET).restartFrom(longer.resolve("final.h5")).into(longer);
        assertThat(names(longer)).isEqualTo(names(folder.resolve("whole")));
        assertThat(longer.resolve("final.h5")).hasSameBinaryContentAs(folder.resolve("whole/final.h5"));
    }

    @Test
    void aNewRunReplacesOurFilesAndNoOthers() throws IOException {
        jet().into(folder);
        Files.writeString(folder.resolve("snapshot-0099.csv"), "mine");
        Files.writeString(folder.resolve("notes.txt"), "mine");
        Files.writeString(folder.resolve(".synge-files"), "notes.txt 0.0\n", StandardOpenOption.APPEND);
        jet().every(1).formats(Set.of(Format.CSV)).into(folder);
        assertThat(names(folder))
                .containsExactly(
                        "final.csv", "notes.txt", "snapshot-0000.csv", "snapshot-0001.csv", "snapshot-0099.csv");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            p = 0.1~    | p = 0.1001~ | other initial or inflow data
            vx = 0.99   | vx = 0.9    | other initial or inflow data
            "wall"      | "outflow"   | the boundaries wall+inflow
            [0, 12]     | [0, 11]     | another domain
            alpha1 = 1  | alpha1 = 2  | other constants
            time = 10   | time = 1    | after the end time
            time = 10   | time = 10~gas.eos = "tm" | the Synge gas, not the Taub-Mathews gas
            """)
    void aSnapshotOfAnotherCaseIsRefusedAndNothingIsLost(String old, String changed, String message)
            throws IOException {
        jet().into(folder);
        List<String> before = names(folder);
        Problem other = Problems.parse(
                "other", Problems.caseFile("jet").replace(old.replace('~', '\n'), changed.replace('~', '\n')));
        assertThatThrownBy(
                        () -> run(other).restartFrom(folder.resolve("final.h5")).into(folder))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("final.h5", message);
        assertThat(names(folder)).isEqualTo(before);
    }

    @Test
    void aDamagedOrNewerSnapshotIsRefusedByName() throws IOException {
        jet().into(folder);
        byte[] whole = Files.readAllBytes(folder.resolve("final.h5"));
        Path bad = folder.resolve("bad.h5");
        Runnable restart = () -> run(JET).restartFrom(bad).into(folder.resolve("next"));
        for (int length = 0; length < whole.length; length += 997) {
            Files.write(bad, Arrays.copyOf(whole, length));
            assertThatThrownBy(restart::run)
                    .isInstanceOf(InputException.class)
                    .hasMessageContainingAll("bad.h5", "truncated");
        }
        try (HdfFile file = new HdfFile(folder.resolve("final.h5"))) {
            whole[(int) ((io.jhdf.api.dataset.ContiguousDataset) file.getDatasetByPath("E")).getDataAddress() + 800] ^=
                    1;
        }
        Files.write(bad, whole);
        assertThatThrownBy(restart::run).hasMessageContainingAll("bad.h5", "checksum");
        Files.delete(bad);
        try (WritableHdfFile file = HdfFile.write(bad)) {
            file.putAttribute("synge_snapshot_format", 3);
        }
        assertThatThrownBy(restart::run).hasMessageContainingAll("bad.h5", "format 3", "newer");
    }

    @Test
    void aFailedWriteLeavesTheOldFileAndNoOther() throws IOException {
        Path file = Files.writeString(folder.resolve("final.csv"), "old");
        assertThatThrownBy(() -> AtomicFiles.write(file, path -> {
                    Files.writeString(path, "half");
                    throw new IOException("No space left on device");
                }))
                .hasMessageContainingAll("final.csv", "No space left");
        assertThat(file).hasContent("old");
        assertThat(names(folder)).containsExactly("final.csv");
    }

    @Test
    void aGridBeyondMemoryIsRefusedAtOnce() {
        assertThatThrownBy(() ->
                        run(JET).grid(JET.domain().grid(1_000_000, 1_000_000)).into(folder))
                .hasMessageContainingAll("1000000x1000000", "needs 139,", "GB");
    }
}
