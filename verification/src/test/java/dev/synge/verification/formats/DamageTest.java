package dev.synge.verification.formats;

import static org.assertj.core.api.Assertions.assertThat;

import dev.synge.verification.InputException;
import dev.synge.verification.check.Check;
import dev.synge.verification.formats.internal.Output;
import dev.synge.verification.grading.CellBlock;
import dev.synge.verification.grading.Field;
import dev.synge.verification.problem.Problem;
import dev.synge.verification.problem.Problems;
import dev.synge.verification.report.internal.StudyPage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Seeded damage gives a result or a message that names the file; never a stack trace or a hang. */
@Timeout(300)
class DamageTest extends Fixtures {
    private static final int TRIALS = Boolean.getBoolean("synge.nightly") ? 600 : 25;

    @ParameterizedTest
    @CsvSource(textBlock = """
            athena/smr-1d-athdf/n64,        tube.out1.00001.athdf
            athena/mhd-b0-vtk/n100,         tube.block0.out3.00001.vtk
            athena/stretched-1d-tab/n64,    tube.block0.out1.00001.tab
            athenak/smr-1d-bin/n64,         tube.hydro_w.00001.bin
            amrvac/amr-dat/n32,             tube0001.dat
            amrvac/tube-vtu/n64,            tube0001.vtu
            gamer/amr-hdf5/n32,             Data_000001
            pluto/tube-dbl-multiple/n100,   rho.0001.dbl
            pluto/tube-dbl-multiple/n100,   grid.out
            pluto/tube-dbl-multiple/n100,   dbl.out
            pluto/tube-vtk/n100,            data.0001.vtk
            pluto/tube-flt-h5/n100,         data.0001.flt.h5
            """)
    void aCodesFile(String run, String name) throws IOException {
        Path copy = copy("real/" + run);
        Problem problem = new RealRuns(resource("real")).problem(run.substring(0, run.lastIndexOf('/')));
        damage(copy.resolve(name), !name.matches(".*\\.(out|tab)"), () -> cellsAndDensity(problem, copy), false);
    }

    @ParameterizedTest
    @CsvSource({
        "x-first.npz, true",
        "mixed-orders.npz, true",
        "structured.npy, false",
        "groups.h5, false",
        "base64.vtr, false",
        "appended-raw-zlib.vti, false",
        "legacy-binary.vtk, false"
    })
    void aFileOfArrays(String name, boolean hasChecksum) throws IOException {
        Path file = write(name, Files.readAllBytes(resource("arrays/" + name)));
        damage(file, true, () -> cellsAndDensity(CUBE, file), hasChecksum);
    }

    @ParameterizedTest
    @CsvSource({"amrvac, run0000.vtu", "pluto, data.0001.vtk"})
    void aCurvedMeshInCartesianPositions(String code, String name) throws IOException {
        Path file = copy("curved/" + code + "/r-phi").resolve(name);
        damage(file, true, () -> cellsAndDensity(Problems.builtIn("expansion-r-phi"), file), false);
    }

    @Test
    void chunksAndListedCells() throws IOException {
        for (String name : List.of(
                "hdf5-growing-dataset/n12.h5",
                "hdf5-called-damaged/lzf-checksum.h5",
                "vtk-structured-grid/meshio.vtk",
                "vtk-ghost-pieces/flow.vti")) {
            Problem problem = Problems.read(resource("cases/" + name).resolveSibling("wave.toml"));
            Path file = write(name, Files.readAllBytes(resource("cases/" + name)));
            damage(file, true, () -> cellsAndDensity(problem, file), false);
        }
    }

    @Test
    void aTableAndACaseFile() throws IOException {
        Path table = write("t.csv", clean(8));
        damage(table, false, () -> StudyPage.html(Check.of(LINE).run(List.of(table))), false);
        Path caseFile =
                write("case.toml", Problems.caseFile("jet").replace("[gate]", "where = \"x^2 < 2 && y > -1\"\n[gate]"));
        damage(caseFile, false, () -> Problems.read(caseFile), false);
    }

    @Test
    void aHeaderThatClaimsTooMuchIsRefusedBeforeAnythingIsAllocated() throws IOException {
        String npy = "\u0093NUMPY\1\0\106\0"
                + format("%-69s\n", "{'descr':'<f8','fortran_order':False,'shape':(2000,2000,2000)}");
        assertRefused(
                CUBE, write("rho.npy", npy.getBytes(StandardCharsets.ISO_8859_1)), "its header calls for 64000000080");
        assertRefused(
                CUBE,
                write(
                        "a.vtk",
                        "# vtk DataFile Version 2.0\nt\nBINARY\nDATASET RECTILINEAR_GRID\nDIMENSIONS 2000000000 1 1\nX_COORDINATES 2000000000 double\n"),
                "its header calls for");
        String image =
                Files.readString(resource("arrays/base64-zlib.vti")).replace("0 6 0 4 0 3", "0 2000 0 2000 0 2000");
        assertRefused(CUBE, write("a.vti", image), "its header calls for");
    }

    private static Object cellsAndDensity(Problem problem, Path path) {
        Output output = Sums.read(problem, path).outputs().get(0);
        DoubleSummaryStatistics density = new DoubleSummaryStatistics();
        CellBlock block = new CellBlock();
        IntStream.range(0, output.parts())
                .forEach(part -> output.read(
                        part,
                        block,
                        cells -> Arrays.stream(cells.values(Field.RHO), 0, cells.size())
                                .forEach(density)));
        assertThat(density.getCount()).isEqualTo(output.mesh().leafCells());
        return density.toString();
    }

    /** Where the format can show a cut or a changed byte, whatever is still read must be right. */
    private void damage(Path file, boolean showsCuts, Supplier<Object> reading, boolean showsChanges)
            throws IOException {
        byte[] whole = Files.readAllBytes(file);
        byte[] likely = "0123456789.,;-e \n\"#[]{}()=x\0\u007f".getBytes(StandardCharsets.US_ASCII);
        Object right = reading.get();
        SplittableRandom random = new SplittableRandom(11);
        int refused = 0;
        for (int trial = 0; trial < TRIALS; trial++) {
            boolean cut = trial % 4 == 0;
            byte[] bytes = Arrays.copyOf(whole, cut ? random.nextInt(whole.length) : whole.length);
            for (int count = cut ? 0 : random.nextInt(1, 4); count > 0; count--) {
                // Headers are mostly at the start.
                bytes[random.nextInt(Math.min(bytes.length, 256 << random.nextInt(10)))] =
                        random.nextBoolean() ? likely[random.nextInt(likely.length)] : (byte) random.nextInt();
            }
            Files.write(file, bytes);
            try {
                Object result = reading.get();
                if (cut ? showsCuts : showsChanges) {
                    assertThat(result).as("trial %d", trial).isEqualTo(right);
                }
            } catch (InputException e) {
                assertThat(e.getMessage())
                        .as("trial %d", trial)
                        .contains(folder.toString())
                        .doesNotContain("java.lang");
                refused++;
            }
        }
        assertThat(refused).isGreaterThan(TRIALS / 8);
    }
}
