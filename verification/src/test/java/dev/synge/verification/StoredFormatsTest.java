package dev.synge.verification;

import static org.assertj.core.api.Assertions.assertThat;

import dev.synge.solver.CollisionTime;
import dev.synge.solver.Grid;
import dev.synge.solver.Limiter;
import dev.synge.solver.Numerics;
import dev.synge.solver.State;
import dev.synge.solver.flux.Schemes;
import dev.synge.verification.exact.internal.Gases;
import dev.synge.verification.problem.Gate;
import dev.synge.verification.problem.Interval;
import dev.synge.verification.problem.Problem;
import dev.synge.verification.problem.Problems;
import dev.synge.verification.runner.internal.Run;
import dev.synge.verification.runner.internal.RunResult;
import dev.synge.verification.runner.internal.snapshot.Snapshot;
import dev.synge.verification.study.Variable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A file of each format version that was ever released must open whole, and keep its meaning. */
class StoredFormatsTest {
    private static final Path CASE = Path.of("src/test/resources/stored/case-1.toml");
    private static final Path SNAPSHOT = CASE.resolveSibling("snapshot-1.h5");

    @Test
    void caseFileOneKeepsItsMeaning() {
        Problem problem = Problems.read(CASE);
        assertThat(problem.time()).isEqualTo(0.1);
        assertThat(problem.settings().studyGrids()).map(Grid::label).containsExactly("4x2", "8x4", "16x8");
        assertThat(problem.settings().runGrid().label()).isEqualTo("8x4");
        assertThat(problem.settings().numerics())
                .isEqualTo(new Numerics(Schemes.SBGK, Limiter.MINMOD, new CollisionTime(0.5, 1.5, 2, 1), 0.3));
        assertThat(problem.settings().gate())
                .isEqualTo(Gate.OPEN.withMinOrder(0.4).withMinFinestOrder(0.35).withMaxError(0.125));
        assertThat(problem.domain().left().inflow().orElseThrow().span()).contains(new Interval(-0.25, 0.25));
        assertThat(problem.initialState().at(1, 0)).isEqualTo(new State(1.25, 0, 0, 1));
        assertThat(problem.initialState().at(1.5, 0)).isEqualTo(new State(3, 0.75, 0, 4.0 / 3));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void aSnapshotHoldsTheValuesOfItsCsv(int format) throws IOException {
        List<String> rows = Files.readAllLines(CASE.resolveSibling("snapshot-" + format + ".csv")).stream()
                .filter(line -> line.matches("\\d.*"))
                .toList();
        assertThat(rows).hasSize(32);
        try (Snapshot snapshot = Snapshot.open(CASE.resolveSibling("snapshot-" + format + ".h5"))) {
            assertThat(Gases.name(snapshot.header().setUp().gas())).contains(format == 1 ? "synge" : "ideal");
            snapshot.verify();
            assertThat(snapshot.time()).isEqualTo(0.05);
            for (int cell = 0; cell < rows.size(); cell++) {
                for (Variable variable : Variable.values()) {
                    assertThat(snapshot.value(variable.field(), cell % 8, cell / 8))
                            .isEqualTo(Double.parseDouble(rows.get(cell).split(",")[2 + variable.ordinal()]));
                }
            }
        }
    }

    @Test
    void snapshotOneRestarts(@TempDir Path folder) {
        RunResult result = Run.of(Problems.read(CASE)).restartFrom(SNAPSHOT).into(folder);
        assertThat(result.finished()).isTrue();
        assertThat(result.header().time()).isEqualTo(0.1);
    }
}
