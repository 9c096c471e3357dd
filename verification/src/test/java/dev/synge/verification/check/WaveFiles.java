package dev.synge.verification.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.synge.verification.problem.Problem;
import dev.synge.verification.problem.Problems;
import dev.synge.verification.study.GridResult;
import dev.synge.verification.study.StudyResult;
import dev.synge.verification.study.Variable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;

/** Writes small files of a density wave whose error is exactly 0.01 / cells^2. */
abstract class WaveFiles {

    static final Problem WAVE = Problems.parse("wave", """
            time = 0.5
            gas.gamma = "5/3"
            domain.boundary = "periodic"
            exact = { rho = "2 + sin(2*pi*(x - 0.6*t))", vx = 0.6, p = 1 }
            gate.min_order = 1.9
            """);

    @TempDir
    Path folder;

    static double rho(int i, int cells, double time) {
        return 2 + Math.sin(2 * Math.PI * ((i + 0.5) / cells - 0.6 * time)) + 0.01 / (cells * cells);
    }

    /** Fills a row's pattern with x, rho and the cell's index. */
    static String rows(String pattern, int cells, int from, int to, double time) {
        return IntStream.range(from, to)
                .mapToObj(i -> String.format(Locale.ROOT, pattern + "\n", (i + 0.5) / cells, rho(i, cells, time), i))
                .collect(Collectors.joining());
    }

    static String clean(int cells) {
        return "x,rho,vx,p\n" + rows("%s,%s,0.6,1", cells, 0, cells, 0.5);
    }

    Path write(String name, String text) throws IOException {
        return write(name, text.getBytes(StandardCharsets.UTF_8));
    }

    Path write(String name, byte[] bytes) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.write(folder.resolve(name), bytes);
    }

    static StudyResult check(Path... paths) {
        return Check.of(WAVE).run(List.of(paths));
    }

    static void assertReadRightly(StudyResult result, int cells, double tolerance) {
        GridResult grid = result.series().get(0).finest();
        assertThat(grid.grid().cells()).isEqualTo(cells);
        assertThat(grid.error(Variable.RHO).l1()).isCloseTo(0.01 / (cells * cells), within(tolerance));
        assertThat(grid.error(Variable.VX).l1() + grid.error(Variable.P).l1()).isLessThan(10 * tolerance);
    }
}
