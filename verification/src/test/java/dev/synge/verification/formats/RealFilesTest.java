package dev.synge.verification.formats;

import static org.assertj.core.api.Assertions.assertThat;

import dev.synge.solver.Execution;
import dev.synge.solver.Kernels;
import dev.synge.verification.check.Check;
import dev.synge.verification.exact.Gas;
import dev.synge.verification.grading.Field;
import dev.synge.verification.problem.Problem;
import dev.synge.verification.problem.Problems;
import dev.synge.verification.runner.internal.Run;
import dev.synge.verification.runner.internal.snapshot.Format;
import dev.synge.verification.study.Series;
import dev.synge.verification.study.Study;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class RealFilesTest extends Fixtures {
    static List<Map<String, String>> runs() {
        return new RealRuns(resource("real")).rows("expected.csv");
    }

    @ParameterizedTest
    @MethodSource("runs")
    void aRealFileGivesItsCellsAndItsError(Map<String, String> expected) throws IOException {
        new RealRuns(expected.get("series").endsWith("hdf5") ? copy("real") : resource("real")).assertMesh(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            athenak/smr-1d-bin | n64 | states gamma = 1.3333334, but the case has the ideal gas with gamma = 1.4
            amrvac/amr-dat     | n32 | states gamma = 1.6666666, but the case has
            gamer/amr-hdf5     | n32 | states the Taub-Mathews gas, but the case has
            """)
    void aGasThatContradictsTheCaseIsNoted(String series, String grid, String note) throws IOException {
        Problem other = new RealRuns(resource("real")).problem(series).withGas(Gas.ideal(1.4));
        assertThat(Sums.of(other, copy("real/" + series + "/" + grid)).output.notes())
                .anyMatch(text -> text.contains(note));
    }

    @Test
    void aMagneticFieldIsRefusedWithItsPlace() throws IOException {
        Path run = copy("real/athena/mhd-b0-vtk/n100");
        Path block = run.resolve("tube.block1.out3.00001.vtk");
        byte[] bytes = Files.readAllBytes(block);
        Files.write(
                block, ByteBuffer.wrap(bytes).putFloat(bytes.length - 4, 0.5f).array());
        assertRefused(
                new RealRuns(resource("real")).problem("athena/mhd-b0-vtk"),
                run,
                "block1",
                "cell 49",
                "magnetic field is not zero");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ascii.vti",
                "base64.vtr",
                "base64-zlib.vti",
                "appended-base64-zlib.vtr",
                "appended-raw-zlib.vti",
                "appended-raw.vtr",
                "points.vti",
                "legacy-ascii.vtk",
                "legacy-binary.vtk",
                "x-first.npz",
                "mixed-orders.npz",
                "meshgrid.npz",
                "times.npz",
                "structured.npy",
                "each",
                "groups.h5"
            })
    void whatLibrariesWriteIsRead(String name) {
        Sums sums = assertRead(CUBE, resource("arrays/" + name), 72, name.contains("ascii") ? 1e-9 : 1e-14);
        assertThat(sums.output.fields()).containsAll(Field.ALL);
        assertThat(sums.output.mesh().label()).isEqualTo("6x4x3");
        assertThat(sums.output.statesTime()).isEqualTo(name.matches(".*(vt.|h5)|x-first.*|times.*"));
        assertThat(sums.output.notes().stream().anyMatch(note -> note.contains("are read as [z, y, x]")))
                .isEqualTo(name.equals("times.npz"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"rows.npy", "fortran.npy", "last.npy"})
    void anUnnamedArrayNeedsItsColumns(String name) {
        Path file = resource("arrays/columns/" + name);
        assertRead(CUBE, file, 72, 1e-14, "x", "y", "z", "rho", "vx", "vy", "vz", "p");
        assertRefused(CUBE, file, name, "--columns");
    }

    @ParameterizedTest
    @EnumSource(Format.class)
    void ourOwnFilesGiveTheStudysErrors(Format format) {
        Problem problem = Problems.builtIn("sound-2d");
        Execution scalar = new Execution(Kernels.scalar(), 1);
        for (int cells : new int[] {8, 16}) {
            Run.of(problem)
                    .grid(problem.domain().grid(cells))
                    .formats(Set.of(format))
                    .execution((grid, scheme) -> scalar)
                    .into(folder.resolve("n" + cells));
        }
        Series studied =
                Study.of(problem).cells(8, 16).execution(scalar).run().series().get(0);
        Series checked = Check.of(problem).run(List.of(folder)).series().get(0);
        assertThat(checked.finest().errors()).isEqualTo(studied.finest().errors());
        assertThat(checked.order()).isEqualTo(studied.order());
        assertThat(Sums.of(problem, folder.resolve("n8")).output.notes()).isEmpty();
    }
}
