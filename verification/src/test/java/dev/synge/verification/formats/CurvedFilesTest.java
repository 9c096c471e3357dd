package dev.synge.verification.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.synge.verification.check.Check;
import dev.synge.verification.exact.Direction;
import dev.synge.verification.grading.Cell;
import dev.synge.verification.grading.CellBlock;
import dev.synge.verification.grading.Field;
import dev.synge.verification.grading.Judgement;
import dev.synge.verification.grading.Sampling;
import dev.synge.verification.grading.UniformCells;
import dev.synge.verification.problem.Problem;
import dev.synge.verification.problem.Problems;
import dev.synge.verification.study.Series;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CurvedFilesTest extends Fixtures {
    private static Series check(String problem, List<Path> files) {
        return Check.of(Problems.builtIn(problem)).run(files).series().get(0);
    }

    private static List<Path> files(Path run, String ending) throws IOException {
        try (Stream<Path> all = Files.list(run)) {
            return all.filter(file -> file.toString().endsWith("." + ending))
                    .sorted()
                    .toList();
        }
    }

    private static double l1(Series series, Field field) {
        return series.finest().measurement().error(field).orElseThrow().l1();
    }

    /** The errors of rho, vx and vy were computed with NumPy from the first of each run's formats. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            athena/r-theta-log, r-theta,   athdf tab vtk,  3.140544e-03, 4.168882e-03, 2.881958e-03
            athena/r-phi,       r-phi,     athdf,          2.718580e-03, 2.942092e-03, 1.803994e-03
            athena/refined,     spherical, athdf tab,      4.002249e-04, 7.467745e-04, 0
            pluto/r-theta-log,  r-theta,   dbl vtk h5 tab, 5.498714e-03, 2.958382e-03, 1.047417e-03
            pluto/r-phi,        r-phi,     dbl vtk,        1.690569e-03, 1.246094e-03, 1.241523e-03
            pluto/r-z,          r-z,       dbl,            3.719730e-03, 2.894954e-03, 3.308809e-03
            pluto/wedge,        wedge,     dbl vtk,        6.849366e-03, 3.738586e-03, 4.855055e-04
            amrvac/r-theta-log, r-theta,   dat vtu,        8.266479e-03, 4.353040e-03, 1.205640e-03
            amrvac/r-theta,     r-theta,   dat blk,        2.821995e-03, 1.432641e-03, 1.432968e-03
            amrvac/r-phi,       r-phi,     dat vtu,        2.191260e-03, 1.585841e-03, 2.092237e-03
            amrvac/r-z,         r-z,       dat,            4.719639e-03, 1.957781e-03, 3.052879e-03
            """)
    void everyFormatOfARunHasItsErrors(String run, String mesh, String endings, double rho, double vx, double vy)
            throws IOException {
        for (String ending : endings.split(" ")) {
            Series series = check("expansion-" + mesh, files(resource("curved/" + run), ending));
            // The text files have six digits.
            assertThat(new double[] {l1(series, Field.RHO), l1(series, Field.VX), l1(series, Field.VY)})
                    .as(ending)
                    .containsExactly(new double[] {rho, vx, vy}, within(ending.matches("tab|blk") ? 1e-6 : 1e-7));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"expansion-spherical", "expansion-cylindrical"})
    void athenaHasSecondOrderOnRadialFlow(String problem) {
        Series series = check(problem, List.of(resource("curved/athena/" + problem)));
        assertThat(series.judgement().outcome()).isEqualTo(Judgement.Outcome.PASS);
        assertThat(series.order()).isCloseTo(2, within(0.1));
    }

    @Test
    void aCentrifugalForceWithoutTheEnthalpyFails() {
        assertThat(check("vortex-cylindrical", List.of(resource("curved/athena/vortex-cylindrical")))
                        .judgement()
                        .outcome())
                .isEqualTo(Judgement.Outcome.FAIL);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            curved/athena/r-phi,       athdf, expansion-r-theta,   cylindrical,  spherical
            curved/pluto/r-z,          dbl,   expansion-r-phi,     axisymmetric, cylindrical
            curved/pluto/r-theta-log,  tab,   riemann-3,           spherical,    cartesian
            curved/amrvac/r-phi,       dat,   expansion-r-z,       cylindrical,  axisymmetric
            curved/amrvac/r-theta-log, vtu,   expansion-r-phi,     spherical,    cylindrical
            curved/amrvac/r-theta,     blk,   expansion-r-phi,     spherical,    cylindrical
            real/athena/smr-1d-athdf/n64, athdf, noh-spherical,    cartesian,    spherical
            real/athenak/smr-1d-bin/n64,  bin,   noh-spherical,    cartesian,    spherical
            """)
    void aFileOfAnotherGeometryIsRefusedWithBothNames(
            String run, String ending, String problem, String own, String wanted) throws IOException {
        Path file = files(resource(run), ending).get(0);
        assertRefused(
                Problems.builtIn(problem),
                file,
                file + " has " + own,
                "but the problem has " + wanted,
                "--geometry " + own);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            stretch_dim = 'uni', 'none'                                       | true
            stretch_dim(1:2) = "uni" "none"  qstretch_baselevel(1) = 1.189207115002721d0 | true
            stretch_dim(1) = 'uni', qstretch_baselevel = 2*1.05               | false
            ! stretch_dim(1) = 'uni'                                          | false
            """)
    void theParFileGivesTheStretchingOfADatFile(String setting, boolean logarithmic) throws IOException {
        Path run = copy("curved/amrvac/r-theta-log");
        Files.writeString(run.resolve("amrvac.par"), "&meshlist\n" + setting + "\n/\n");
        double error = l1(check("expansion-r-theta", files(run, "dat")), Field.RHO);
        assertThat(Math.abs(error - 8.266479e-03)).isBetween(logarithmic ? 0 : 0.01, logarithmic ? 1e-8 : 1);
    }

    @Test
    void aSymmetricStretchingIsNotGuessed() throws IOException {
        Path run = copy("curved/amrvac/r-theta-log");
        Files.writeString(run.resolve("amrvac.par"), "&meshlist\nstretch_dim = 'uni', 'symm'\n/\n");
        assertRefused(Problems.builtIn("expansion-r-theta"), run.resolve("run0000.dat"), "convert it with vtuBCC");
    }

    /** Each pattern has the three coordinates as 1 to 3, rho as 4, and the velocities along the three axes as 5 to 7. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            r-theta | r theta rho vr vtheta vphi             | 1 2 4 5 6 7
            r-theta | theta radius v_theta v_r density z     | 2 1 6 5 4 4
            r-theta | r \u03b8 rho vx vy vz                  | 1 2 4 5 6 7
            r-phi   | R phi rho vR vphi vz                   | 1 2 4 5 6 7
            r-z     | R z rho vphi vz vR                     | 1 2 4 7 6 5
            wedge   | phi theta r rho vphi vtheta vr         | 3 2 1 4 7 6 5
            """)
    void aTableMayNameItsColumnsAfterTheCoordinates(String mesh, String header, String order) throws IOException {
        Problem problem = Problems.builtIn("expansion-" + mesh);
        StringBuilder rows = new StringBuilder();
        UniformCells.of(
                        problem.gas(),
                        problem.field(),
                        Sampling.POINTS,
                        problem.domain().mesh(problem.domain().shape(6)),
                        problem.time())
                .read(0, new CellBlock(), block -> {
                    for (int k = 0; k < block.size(); k++) {
                        for (String column : order.split(" ")) {
                            int index = Integer.parseInt(column) - 1;
                            rows.append(
                                            index < 3
                                                    ? block.centre(Direction.ALL.get(index))[k]
                                                    : block.values(Field.ALL.get(index - 3))[k]
                                                            + (index == 3 ? 0.01 : 0))
                                    .append(' ');
                        }
                        rows.append('\n');
                    }
                });
        long cells = problem.domain().shape(6).cells();
        assertThat(assertRead(problem, write("named.txt", header + "\n" + rows), cells, 1e-13)
                        .output
                        .fields())
                .contains(Field.VX, Field.VY);
        assertRead(problem, write("bare.txt", rows.toString()), cells, 1e-13, header.split(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            r,theta,rho                    | expansion-r-phi   | if theta is the angle about the axis, call it phi
            r,z,rho                        | expansion-r-theta | cylindrical (R, phi, z) or axisymmetric (R, z, phi) coordinates
            '# geometry = spherical;x,y,rho' | expansion-r-z   | has spherical (r, theta, phi) coordinates
            """)
    void aTableOfAnotherGeometryIsRefused(String header, String problem, String message) throws IOException {
        assertRefused(
                Problems.builtIn(problem), write("a.csv", header.replace(';', '\n') + "\n1,1,1\n2,1,1\n"), message);
    }

    @ParameterizedTest
    @CsvSource({"false, midpoint", "false, centroid", "true, midpoint", "true, centroid", "true, geometric"})
    void theFacesFollowFromWhereverATablePutsItsCells(boolean logarithmic, String position) throws IOException {
        Problem shell = Problems.parse(
                "shell", "time = 1\ndomain = { geometry = 'spherical', x = [0.1, 10] }\nstream = { rho = 1, p = 1 }");
        IntToDoubleFunction face = k -> logarithmic ? 0.1 * Math.pow(100, k / 12.0) : 0.1 + 9.9 * k / 12;
        StringBuilder table = new StringBuilder("r,rho\n");
        for (int k = 0; k < 12; k++) {
            double a = face.applyAsDouble(k);
            double b = face.applyAsDouble(k + 1);
            double r = position.equals("midpoint")
                    ? (a + b) / 2
                    : position.equals("geometric")
                            ? Math.sqrt(a * b)
                            : 0.75 * (Math.pow(b, 4) - Math.pow(a, 4)) / (b * b * b - a * a * a);
            table.append(format("%.6e,1\n", r));
        }
        List<Cell> cells = Check.of(shell)
                .run(List.of(write("a.csv", table.toString())))
                .series()
                .get(0)
                .finest()
                .measurement()
                .evidence()
                .line();
        assertThat(cells.stream().mapToDouble(cell -> cell.width().x()).toArray())
                .containsExactly(
                        IntStream.range(0, 12)
                                .mapToDouble(k -> face.applyAsDouble(k + 1) - face.applyAsDouble(k))
                                .toArray(),
                        within(1e-5));
    }

    @Test
    void centroidsOfAnotherGeometryAreNoMesh() {
        assertRefused(
                Problems.builtIn("expansion-cylindrical"),
                resource("curved/athena/expansion-spherical/n32"),
                "centroids of other coordinates");
    }
}
