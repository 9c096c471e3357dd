package dev.synge.verification.report.internal.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.synge.solver.Execution;
import dev.synge.solver.Grid;
import dev.synge.solver.Kernels;
import dev.synge.solver.flux.Schemes;
import dev.synge.verification.problem.Problem;
import dev.synge.verification.problem.Problems;
import dev.synge.verification.study.Variable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PaperRunsTest {
    private static final Problem JET = Problems.builtIn("jet");
    private static final Grid GRID = JET.domain().grid(12);

    @TempDir
    Path folder;

    private final AtomicInteger steps = new AtomicInteger();

    @Test
    void aStoppedRunGoesOnAndAFinishedOneIsKept() {
        assertThatThrownBy(() -> runs(0.5).solve(JET, Schemes.LLF, GRID)).isInstanceOf(PaperRuns.Stopped.class);
        int firstHalf = steps.getAndSet(0);
        assertThat(runs(2).solve(JET, Schemes.LLF, GRID).time()).isEqualTo(10);
        assertThat(steps.getAndSet(0)).isBetween(1, firstHalf + 2);
        assertThat(runs(2).solve(JET, Schemes.LLF, GRID, 4).time()).isEqualTo(4);
        assertThat(steps).hasValue(0);
    }

    @Test
    void aDamagedEarlierSnapshotIsComputedAgain() throws IOException {
        double rho = runs(2).solve(JET, Schemes.LLF, GRID, 4).value(Variable.RHO, 1, 3);
        try (Stream<Path> files = Files.walk(folder)) {
            Files.writeString(
                    files.filter(file -> file.endsWith("snapshot-0002.h5"))
                            .findFirst()
                            .orElseThrow(),
                    "cut short");
        }
        assertThat(runs(2).solve(JET, Schemes.LLF, GRID, 4).value(Variable.RHO, 1, 3))
                .isEqualTo(rho);
    }

    private PaperRuns runs(double stopAt) {
        return new PaperRuns(folder, true, new Execution(Kernels.scalar(), 1), (run, share) -> {
            steps.incrementAndGet();
            return share < stopAt;
        });
    }
}
