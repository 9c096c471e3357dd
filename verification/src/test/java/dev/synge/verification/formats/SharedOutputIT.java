package dev.synge.verification.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.synge.reports.internal.dashboard.DashboardEntry;
import dev.synge.verification.exact.Gas;
import dev.synge.verification.grading.Field;
import dev.synge.verification.problem.Problem;
import dev.synge.verification.problem.Problems;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Real output of five codes, with independently computed errors. Some is among the resources; -Dsynge.shared=FOLDER gives all. */
@DisplayName(SharedOutputIT.GROUP)
class SharedOutputIT {
    static final String GROUP = "9. Other codes' files: read rightly?";

    private static void describe(String... words) {
        String name = Stream.of(words).filter(Objects::nonNull).collect(Collectors.joining(", "));
        DashboardEntry.describe(GROUP, name, "Output with known errors.", Map.of());
    }

    static List<Map<String, String>> meshes() {
        return RealRuns.named("meshes").rows("expected.csv");
    }

    static List<Map<String, String>> peers() {
        return RealRuns.named("peers").rows("expected.csv");
    }

    /** Each error is the one that the folder's expect.txt gives, or that the release finds in the same values laid out plainly. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            athdf-u8-beside-prim       | tube.toml      | run       |                               | 7.867e-3 | 5
            athena-gr-cons             | tube.toml      | run       |                               | 7.867e-3 | 5
            athena-output-id           | mignone-bodo-2 | run       |                               | 4.401e-2 | 5
            athena-rho-only-wins       | tube.toml      | run       |                               | 7.867e-3 | 5
            athena-uov-beside-prim     | tube.toml      | run       |                               | 7.867e-3 | 5
            athenak-tab                | tube.toml      | w         |                               | 7.867e-3 | 5
            athenak-tab                | tube.toml      | u         |                               | 7.867e-3 | 5
            athenak-tab                | tube.toml      | w         | -,-,x,rho,ux,uy,-,-           | 7.867e-3 | 3
            carpetx-groups             | tube.toml      | n8        |                               | 0        | 5
            columns-ignored            | tube.toml      | tube.tab  | -,x,rho,p,vx                  | 0        | 3
            foreign-hdf5-beside-output | mignone-bodo-1 | pluto     |                               | 7.482e-2 | 5
            foreign-hdf5-beside-output | mignone-bodo-1 | gamer     |                               | 6.208e-2 | 5
            no-x-column                | tube.toml      | final.dat | rho,vx,p                      | 0        | 3
            several-times              | tube.toml      | rho.x.asc | -,-,-,-,-,-,-,-,time,x,-,-,rho | 0       | 1
            several-times              | tube.toml      | rho.xg    | x,rho                         | 0        | 1
            npy                        | sound-warm     | n50.npy   | x,rho,vx,p                    | 6.882e-4 | 3
            pandas-no-names            | sound-warm     | n50.csv   | -,x,rho,vx,p                  | 6.882e-4 | 3
            pandas-space               | sound-warm     | n50.txt   |                               | 6.882e-4 | 3
            time-in-header             | sound-warm     | n50.txt   |                               | 6.882e-4 | 3
            unknown-columns            | sound-warm     | n50.txt   |                               | 6.882e-4 | 1
            """)
    @EnabledIfSystemProperty(named = "synge.shared", matches = ".+")
    void whatTheReleaseMisreadOrRefusedIsRead(
            String fault, String name, String path, String columns, double error, int fields) {
        describe(fault, path, columns);
        Path folder = RealRuns.named("faults").folder().resolve(fault);
        Problem problem = name.endsWith(".toml")
                ? Problems.read(folder.resolve(name))
                : Problems.builtIn(name).withGas(name.endsWith("-1") ? Gas.TAUB_MATHEWS : Gas.ideal(5.0 / 3));
        Sums sums = Sums.of(problem, folder.resolve(path), columns == null ? new String[0] : columns.split(","));
        assertThat(sums.of(Field.RHO)).isCloseTo(error, within(2e-4 * error + 1e-12));
        assertThat(sums.of(Field.VX)).isLessThan(2 * error + 1e-12);
        assertThat(sums.output.fields()).hasSize(fields);
        assertThat(Double.isNaN(sums.of(Field.P))).isEqualTo(fault.equals("athena-rho-only-wins"));
        assertThat(sums.output.notes().stream().anyMatch(note -> note.contains("velx_c, pgas_c")))
                .isEqualTo(fault.equals("unknown-columns"));
    }

    @ParameterizedTest
    @MethodSource("meshes")
    @EnabledIfSystemProperty(named = "synge.shared", matches = ".+")
    void aMeshGivesItsCellsAndItsError(Map<String, String> expected) {
        describe(expected.get("series"), expected.get("folder"));
        RealRuns.named("meshes").assertMesh(expected);
    }

    @ParameterizedTest
    @MethodSource("peers")
    void aUniformGridGivesItsErrors(Map<String, String> expected) {
        describe(expected.get("series"), expected.get("file"));
        RealRuns runs = RealRuns.named("peers");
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
