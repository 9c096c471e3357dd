package dev.synge.verification.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.synge.verification.InputException;
import dev.synge.verification.grading.Field;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One flow in every layout that h5py, VTK and NumPy can write. Each gives the same errors, or a refusal that names the feature. */
class LibraryLayoutsTest extends Fixtures {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            numpy | numpy                     | 90
            h5py  | h5py                      | 240
            vtk   | vtkmodules.vtkIOXML,meshio | 280
            """)
    void everyLayoutIsReadOrRefusedByName(String library, String modules, int fewest) throws Exception {
        Optional<String> python = Stream.of("python3", "/usr/bin/python3")
                .filter(name -> run(name, "-c", "import " + modules))
                .findFirst();
        assertThat(python.isPresent() || !Boolean.getBoolean("synge.requireNumpy"))
                .as("%s is required", modules)
                .isTrue();
        Assumptions.assumeTrue(python.isPresent(), "no python3 has " + modules);

        boolean written =
                run(python.orElseThrow(), resource("write_layouts.py").toString(), library, folder.toString());

        assertThat(written).as(Files.readString(folder.resolve("errors"))).isTrue();
        List<String> layouts = Files.readAllLines(folder.resolve("layouts"));
        assertThat(layouts).hasSizeGreaterThan(fewest);
        Assertions.assertAll(layouts.stream()
                .map(line -> line.split("\\|", -1))
                .<Executable>map(layout -> () -> Assertions.assertAll(layout[0], () -> assertLayout(layout))));
    }

    private void assertLayout(String[] layout) {
        Path path = folder.resolve(layout[0]);
        if (layout[3].isEmpty()) {
            Sums sums = assertRead(CUBE, path, Long.parseLong(layout[1]), Double.parseDouble(layout[2]));
            assertThat(sums.output.fields()).containsAll(Field.ALL);
            assertThat(sums.output.time()).isEqualTo(CUBE.time());
        } else {
            assertThatThrownBy(() -> Sums.read(CUBE, path))
                    .isInstanceOf(InputException.class)
                    .hasMessageContainingAll(layout[3].split(";"))
                    .hasMessageNotContaining("damaged");
        }
    }

    private boolean run(String... command) {
        try {
            return new ProcessBuilder(command)
                            .redirectOutput(folder.resolve("layouts").toFile())
                            .redirectError(folder.resolve("errors").toFile())
                            .start()
                            .waitFor()
                    == 0;
        } catch (IOException e) {
            return false;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }
}
