package dev.synge.verification.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.synge.verification.exact.Direction;
import dev.synge.verification.formats.internal.Output;
import dev.synge.verification.grading.CellBlock;
import dev.synge.verification.grading.Mesh;
import dev.synge.verification.problem.Problem;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Meshes that are known only by the centres in a table. */
class MeshesTest extends Fixtures {
    private Path table(Problem problem, List<double[]> centres, String pattern) throws IOException {
        return write(
                "a.txt",
                "x y z".substring(0, 2 * centres.get(0).length - 1) + " rho\n"
                        + centres.stream()
                                .map(at -> Arrays.stream(at)
                                                .mapToObj(value -> format(pattern + " ", value))
                                                .collect(Collectors.joining())
                                        + rho(problem, at) + "\n")
                                .collect(Collectors.joining()));
    }

    private static List<double[]> product(double[] x, double[] y) {
        return Arrays.stream(y)
                .boxed()
                .flatMap(row -> Arrays.stream(x).mapToObj(column -> new double[] {column, row}))
                .collect(Collectors.toList());
    }

    private static double[] points(int from, int to, IntToDoubleFunction point) {
        return IntStream.range(from, to).mapToDouble(point).toArray();
    }

    private static List<double[]> line(double[] x) {
        return Arrays.stream(x).mapToObj(at -> new double[] {at}).toList();
    }

    private static List<double[]> refined(int dimensions) {
        List<double[]> centres = Leaf.mesh(dimensions).stream()
                .flatMap(leaf -> leaf.centres(0).stream())
                .collect(Collectors.toList());
        Collections.shuffle(centres, new Random(dimensions));
        return centres;
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "2, 2", "3, 3", "2, 1", "3, 1"})
    void leavesInAnyOrderGiveTheirLevels(int dimensions, int stated) throws IOException {
        Problem problem = List.of(LINE, PLANE, CUBE).get(stated - 1);
        Sums sums = assertRead(problem, table(problem, refined(dimensions), "%.4e"), Leaf.cells(dimensions), 1e-14);
        assertThat(sums.levels).containsExactly(0, 1, 2);
        assertThat(sums.output.mesh().shape().counts()).hasSize(dimensions).containsOnly(8);
        assertThat(sums.output.mesh().finestWidth().x()).isEqualTo(1.0 / 32);
    }

    /** Any root, any halvings, six digits, any order; and with any one leaf gone, a refusal. */
    @Test
    void randomRefinementsAreReadAndTheirHolesFound() throws IOException {
        Random random = new Random(5);
        for (int trial = 0; trial < (Boolean.getBoolean("synge.nightly") ? 1500 : 30); trial++) {
            int dimensions = 1 + trial % 3;
            int[] roots = random.ints(dimensions, 3, dimensions == 1 ? 300 : 7).toArray();
            List<double[]> centres = new ArrayList<>();
            double[] widths =
                    Arrays.stream(roots).mapToDouble(count -> 1.0 / count).toArray();
            for (int cell = Arrays.stream(roots).reduce(1, (a, b) -> a * b) - 1; cell >= 0; cell--) {
                int[] index = {
                    cell % roots[0], cell / roots[0] % roots[1 % dimensions], cell / roots[0] / roots[1 % dimensions]
                };
                halve(
                        points(0, dimensions, a -> (index[a] + 0.5) * widths[a]),
                        widths,
                        cell == 0 ? 0 : 3,
                        random,
                        centres);
            }
            Collections.shuffle(centres, random);
            Problem problem = List.of(LINE, PLANE, CUBE).get(random.nextInt(dimensions));
            Sums sums = assertRead(problem, table(problem, centres, "%.5e"), centres.size(), 1e-13);
            assertThat(sums.output.mesh().shape().along(Direction.X)).isEqualTo(roots[0]);
            centres.remove(0);
            assertRefused(problem, table(problem, centres, "%.5e"), "missing");
        }
    }

    private static void halve(double[] centre, double[] widths, int levels, Random random, List<double[]> leaves) {
        if (levels == 0 || random.nextInt(5) > 0) {
            leaves.add(centre);
            return;
        }
        for (int child = 0; child < 1 << centre.length; child++) {
            int bits = child;
            halve(
                    points(0, centre.length, a -> centre[a] + widths[a] * ((bits >> a & 1) - 0.5) / 2),
                    points(0, centre.length, a -> widths[a] / 2),
                    levels - 1,
                    random,
                    leaves);
        }
    }

    @Test
    void aHoleIsNamedEvenIfAnOverlapHidesItsVolume() throws IOException {
        List<double[]> centres = refined(2);
        centres.removeIf(at -> at[0] == 0.9375 && at[1] == 0.5625);
        assertRefused(PLANE, table(PLANE, centres, "%s"), "cells are missing for x in [0.875, 1.0], y in [0.5, 0.625]");
        centres.add(new double[] {0.0625, 0.0625});
        assertRefused(
                PLANE, table(PLANE, centres, "%s"), "a.txt:" + (centres.size() + 1), "cells overlap for x in [0.0, ");
        List<double[]> uniform = product(points(0, 4, i -> (i + 0.5) / 4), points(0, 4, j -> (j + 0.5) / 4));
        uniform.set(5, uniform.get(0));
        assertRefused(PLANE, table(PLANE, uniform, "%s"), "a.txt:7: the cell at x = 0.125, y = 0.125 appears twice");
        uniform.remove(5);
        assertRefused(PLANE, table(PLANE, uniform, "%s"), "1 cells are missing, the first at x = 0.375, y = 0.375");
    }

    @Test
    void stretchedAxesGetTheirWidths() throws IOException {
        double[] geometric = points(0, 40, i -> (Math.pow(4, i / 40.0) + Math.pow(4, (i + 1) / 40.0) - 2) / 6);
        double[] kinked = points(0, 12, j -> j < 5 ? (j + 0.5) * 0.06 : 0.3 + (j - 4.5) * 0.1);
        Sums sums = assertRead(PLANE, table(PLANE, product(geometric, kinked), "%s"), 480, 1e-13);
        assertThat(sums.output.mesh().kind()).isEqualTo(Mesh.Kind.STRETCHED);
        CellBlock block = new CellBlock();
        sums.output.read(0, block, cells -> {});
        assertThat(block.width(Direction.X)[0]).isCloseTo((Math.pow(4, 0.025) - 1) / 3, within(1e-14));
        assertThat(block.width(Direction.Y)[479]).isCloseTo(0.1, within(1e-14));
        assertRead(
                LINE, table(LINE, line(points(0, 40, i -> Math.sinh((i + 0.5) / 20) / Math.sinh(2))), "%s"), 40, 1e-14);
    }

    @Test
    void widthsPlaceCellsThatHalvingDoesNotGive() throws IOException {
        List<double[]> cells = new ArrayList<>(List.of(
                new double[] {0.75, 0.25, 0.5}, new double[] {0.25, 0.75, 0.5}, new double[] {0.75, 0.75, 0.5}));
        product(points(0, 3, i -> (i + 0.5) / 6), points(0, 3, j -> (j + 0.5) / 6))
                .forEach(at -> cells.add(new double[] {at[0], at[1], 1.0 / 6}));
        String text = "x y dx dy rho\n"
                + cells.stream()
                        .map(at -> format("%.6f %.6f %.6f %3$.6f %s\n", at[0], at[1], at[2], rho(PLANE, at)))
                        .collect(Collectors.joining());
        assertThat(assertRead(PLANE, write("a.txt", text), 12, 1e-14).levels).containsExactly(0, 1);
    }

    @Test
    void ghostCellsAreLeftOutAndPointsMayLieOnFaces() throws IOException {
        Output ghosts = assertRead(
                        PLANE,
                        table(
                                PLANE,
                                product(points(-2, 8, i -> (i + 0.5) / 6), points(-1, 5, j -> (j + 0.5) / 4)),
                                "%.3f"),
                        24,
                        1e-14)
                .output;
        assertThat(ghosts.notes()).hasSize(2).anyMatch(note -> note.contains("2 ghost cells at each end of x"));
        assertThat(assertRead(LINE, table(LINE, line(points(-3, 12, i -> i / 8.0)), "%s"), 9, 1e-14)
                        .output
                        .mesh()
                        .kind())
                .isEqualTo(Mesh.Kind.NODES);
    }

    @Test
    void centresThatDoNotFillTheDomainAreRefused() throws IOException {
        assertRefused(
                LINE,
                table(LINE, line(points(0, 6, i -> (i + 0.5) / 8)), "%s"),
                "cover x in [0.0, 0.75], but the problem's domain is [0.0, 1.0]");
        assertRefused(LINE, table(LINE, line(points(0, 8, i -> (i + 0.7) / 8)), "%s"), "cover x in [0.025, 1.025]");
        assertRefused(LINE, table(LINE, line(points(0, 8, i -> (i + 0.55) / 8)), "%s"), "are they shifted");
        assertRefused(
                LINE,
                table(LINE, line(points(0, 15, i -> (i + (i < 5 ? 0.5 : 1.5)) / 16)), "%s"),
                "cells are missing for x in [0.28125, 0.40625]");
    }

    @Test
    void aSliceIsGradedWhereItLiesIfItSaysWhere() throws IOException {
        List<double[]> plane = product(points(0, 4, i -> (i + 0.5) / 4), points(0, 4, j -> (j + 0.5) / 4));
        Output slice = assertRead(
                        CUBE,
                        table(
                                CUBE,
                                plane.stream()
                                        .map(at -> new double[] {at[0], at[1], 0.3})
                                        .toList(),
                                "%s"),
                        16,
                        1e-14)
                .output;
        assertThat(slice.mesh().shape().axes()).containsExactly(Direction.X, Direction.Y);
        assertRefused(CUBE, table(CUBE, plane, "%s"), "has no z, but the problem varies along z");
    }

    @Test
    void aRunAlongAnotherAxisGetsTheAdviceThatHelps() throws IOException {
        Path alongY = write("y.txt", "y rho vy p\n" + rows("%s %s 0.3 1", 8, 0, 8));
        assertRefused(LINE, alongY, "give --along y");
        assertRead(LINE.along(Direction.Y), alongY, 8, 1e-14);
        for (String[] across : new String[][] {{"0.25", "0.75"}, {"0.05", "0.15"}}) {
            Path alongZ = write(
                    "z.txt", "x z rho\n" + rows(across[0] + " %s %s", 8, 0, 8) + rows(across[1] + " %s %s", 8, 0, 8));
            assertRefused(LINE, alongZ, "give --along z");
            assertRead(LINE.along(Direction.Z), alongZ, 16, 1e-14);
        }
    }
}
