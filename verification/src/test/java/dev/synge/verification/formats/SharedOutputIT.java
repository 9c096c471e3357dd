package dev.synge.verification.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.synge.verification.grading.Field;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Real output of five codes, with independently computed errors, from -Dsynge.shared=FOLDER. */
@org.junit.jupiter.api.condition.EnabledIfSystemProperty(named = "synge.shared", matches = ".+")
class SharedOutputIT {
    private static RealRuns runs(String name) {
        return new RealRuns(Path.of(System.getProperty("synge.shared"), name));
    }

    static List<Map<String, String>> meshes() {
        return runs("meshes").rows("expected.csv");
    }

    static List<Map<String, String>> peers() {
        return runs("peers").rows("expected.csv");
    }

    @ParameterizedTest
    @MethodSource("meshes")
    void aMeshGivesItsCellsAndItsError(Map<String, String> expected) {
        runs("meshes").assertMesh(expected);
    }

    @ParameterizedTest
    @MethodSource("peers")
    void aUniformGridGivesItsErrors(Map<String, String> expected) {
        RealRuns runs = runs("peers");
        Sums sums = Sums.of(
                runs.problem(expected.get("series")),
                runs.folder().resolve(expected.get("series")).resolve(expected.get("file")));
        assertThat(sums.cells).hasToString(expected.get("cells"));
        Map.of(
                        "l1_rho",
                        sums.of(Field.RHO),
                        "l1_vx",
                        sums.of(Field.VX),
                        "l1_p",
                        sums.of(Field.P),
                        "linf_rho",
                        sums.largest)
                .forEach((column, value) -> {
                    double wanted = Double.parseDouble(expected.get(column));
                    assertThat(value).as(column).isCloseTo(wanted, within(1e-5 * wanted + 1e-14));
                });
    }
}
