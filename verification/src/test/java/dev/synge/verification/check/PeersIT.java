package dev.synge.verification.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.synge.reports.internal.dashboard.DashboardEntry;
import dev.synge.verification.internal.present.StudyTables;
import dev.synge.verification.problem.Gate;
import dev.synge.verification.problem.Problem;
import dev.synge.verification.problem.Problems;
import dev.synge.verification.study.GridResult;
import dev.synge.verification.study.StudyResult;
import dev.synge.verification.study.Variable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Real output of Athena++, PLUTO and GAMER, with independently computed errors, from -Dsynge.peers=FOLDER. */
@org.junit.jupiter.api.condition.EnabledIfSystemProperty(named = "synge.peers", matches = ".+")
class PeersIT {
    private static final String GROUP = "7. Other codes: read rightly?";

    private static Path peers() {
        return Path.of(System.getProperty("synge.peers"));
    }

    static Stream<String> series() throws IOException {
        return rows("series.csv").map(row -> row.get("series"));
    }

    @ParameterizedTest
    @MethodSource("series")
    void errorsAreAsExpected(String name) throws IOException {
        DashboardEntry.describe(
                GROUP, "Output of " + name, "Each file's errors match independently computed ones to 1e-5.", Map.of());
        Problem problem = problem(name);
        List<Map<String, String>> files = rows("expected.csv")
                .filter(row -> row.get("series").equals(name))
                .toList();
        for (Map<String, String> expected : files) {
            GridResult grid = Check.of(problem)
                    .run(List.of(peers().resolve(name).resolve(expected.get("file"))))
                    .series()
                    .get(0)
                    .finest();
            assertThat(grid.grid().cells()).hasToString(expected.get("cells"));
            Map.of(
                            "l1_rho",
                            grid.error(Variable.RHO).l1(),
                            "l1_vx",
                            grid.error(Variable.VX).l1(),
                            "l1_p",
                            grid.error(Variable.P).l1(),
                            "linf_rho",
                            grid.error(Variable.RHO).linf())
                    .forEach((column, value) -> {
                        double wanted = Double.parseDouble(expected.get(column));
                        assertThat(value)
                                .as("%s of %s", column, expected.get("file"))
                                .isCloseTo(wanted, within(1e-5 * wanted + 1e-14));
                    });
        }
        Gate gate = name.contains("sine") ? Gate.OPEN.withMinOrder(1.8) : Gate.OPEN;
        StudyResult whole = Check.of(problem).gate(gate).run(List.of(peers().resolve(name)));
        assertThat(whole.series().get(0).grids()).hasSize((int)
                files.stream().map(row -> row.get("cells")).distinct().count());
        assertThat(whole.passed())
                .as(StudyTables.text(whole))
                .isEqualTo(!name.endsWith("first-order") && !name.endsWith("wall-wrong"));
        assertThat(whole.notes())
                .as("false diagnoses")
                .noneMatch(note -> note.contains("times smaller") || note.contains("--velocity"));
    }

    private static Problem problem(String name) throws IOException {
        Map<String, String> row = rows("series.csv")
                .filter(series -> series.get("series").equals(name))
                .findFirst()
                .orElseThrow();
        String template = "time = {t}\ngas.eos = '{eos}'\n"
                + (row.get("gamma").isEmpty() ? "" : "gas.gamma = {gamma}\n") + "domain.x = [{x_min}, {x_max}]\n";
        if (row.get("kind").equals("riemann")) {
            template +=
                    "[riemann]\nat = {x0}\nleft = { rho = {rho_l}, vx = {vx_l}, vy = {vt_l}, p = {p_l} }\nright = { rho = {rho_r}, vx = {vx_r}, vy = {vt_r}, p = {p_r} }";
        } else {
            boolean plane = !row.get("ky").equals("0");
            template += (plane ? "domain.y = [0, 1]\n" : "")
                    + "domain.boundary = 'periodic'\n[exact]\nvx = {vx}\nvy = {vy}\np = {p}\n"
                    + "rho = '{rho0} + {amplitude}*sin(2*pi*({kx}*(x - {vx}*t)" + (plane ? " + {ky}*(y - {vy}*t)" : "")
                    + "))'";
        }
        return Problems.parse(
                name, Pattern.compile("\\{(\\w+)}").matcher(template).replaceAll(key -> row.get(key.group(1))));
    }

    private static Stream<Map<String, String>> rows(String table) throws IOException {
        List<String[]> lines = Files.readAllLines(peers().resolve(table)).stream()
                .map(line -> line.split(",", -1))
                .toList();
        return lines.stream()
                .skip(1)
                .map(cells -> IntStream.range(0, cells.length)
                        .boxed()
                        .collect(Collectors.toMap(k -> lines.get(0)[k], k -> cells[k])));
    }
}
