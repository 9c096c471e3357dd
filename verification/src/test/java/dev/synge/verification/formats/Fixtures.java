package dev.synge.verification.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.synge.verification.InputException;
import dev.synge.verification.grading.Field;
import dev.synge.verification.problem.Problem;
import dev.synge.verification.problem.Problems;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;

/** Density waves, and files of them whose rho is too large by exactly 0.01. */
abstract class Fixtures {
    static final Problem LINE = wave("", "x - 0.3*t");
    static final Problem PLANE = wave("y = [0, 1],", "x + 2*y - 0.7*t");
    static final Problem CUBE = wave("y = [0, 1], z = [0, 1],", "x + 2*y - z - 0.8*t");
    static final double LORENTZ = 1 / Math.sqrt(1 - 0.14);

    @TempDir
    Path folder;

    private static Problem wave(String axes, String phase) {
        return Problems.parse(
                "wave",
                "time = 0.5\ngas.gamma = '5/3'\ndomain = { x = [0, 1], " + axes + " boundary = 'periodic' }\n"
                        + "exact = { rho = '2 + sin(2*pi*(" + phase + "))', vx = 0.3, vy = 0.2, vz = -0.1, p = 1 }");
    }

    static double rho(Problem problem, double... at) {
        double[] point = Arrays.copyOf(at, 3);
        double phase = problem.equals(LINE)
                ? point[0] - 0.15
                : problem.equals(PLANE) ? point[0] + 2 * point[1] - 0.35 : point[0] + 2 * point[1] - point[2] - 0.4;
        return 2.01 + Math.sin(2 * Math.PI * phase);
    }

    /** Returns D, the three momenta and E - D. */
    static double[] conserved(double rho) {
        double inertia = (rho + 2.5) * LORENTZ * LORENTZ;
        return new double[] {rho * LORENTZ, 0.3 * inertia, 0.2 * inertia, -0.1 * inertia, inertia - 1 - rho * LORENTZ};
    }

    /** Fills a row's pattern with x, rho and the cell's index. */
    static String rows(String pattern, int cells, int from, int to) {
        return IntStream.range(from, to)
                .mapToObj(i -> format(pattern + "\n", (i + 0.5) / cells, rho(LINE, (i + 0.5) / cells), i))
                .collect(Collectors.joining());
    }

    static String clean(int cells) {
        return "x,rho,vx,p\n" + rows("%s,%s,0.3,1", cells, 0, cells);
    }

    static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }

    static Path resource(String name) {
        try {
            return Path.of(Fixtures.class.getResource(name).toURI());
        } catch (java.net.URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Copies a folder of resources, and unpacks what is gzipped. */
    Path copy(String name) throws IOException {
        Path source = resource(name);
        try (Stream<Path> files = Files.walk(source)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                try (InputStream in = file.toString().endsWith(".gz")
                        ? new java.util.zip.GZIPInputStream(Files.newInputStream(file))
                        : Files.newInputStream(file)) {
                    write(name + "/" + source.relativize(file).toString().replace(".gz", ""), in.readAllBytes());
                }
            }
        }
        return folder.resolve(name);
    }

    Path write(String name, String text) throws IOException {
        return write(name, text.getBytes(StandardCharsets.UTF_8));
    }

    Path write(String name, byte[] bytes) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.write(folder.resolve(name), bytes);
    }

    static Sums assertRead(Problem problem, Path path, long cells, double tolerance, String... columns) {
        Sums sums = Sums.of(problem, path, columns);
        assertThat(sums.cells).isEqualTo(cells);
        assertThat(sums.of(Field.RHO)).isCloseTo(0.01, within(tolerance));
        assertThat(sums.largest).isCloseTo(0.01, within(10 * tolerance));
        assertThat(Arrays.stream(sums.l1).skip(1).sum()).isLessThan(20 * tolerance);
        return sums;
    }

    static void assertRefused(Problem problem, Path path, String... phrases) {
        assertThatThrownBy(() -> Sums.read(problem, path))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(phrases);
    }
}
