package dev.synge.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import dev.synge.verification.problem.Problems;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Inputs that invite a wrong PASS, a wrong FAIL or a wrong hint. In a line, {@code @} stands for the input's folder. */
class VerdictsTest {
    private static final Path FAULTS = Path.of("src/test/resources/faults");

    @TempDir
    Path folder;

    private Invocation run(String input, String line) {
        return Invocation.of(folder, line.replace("@", FAULTS.resolve(input).toString()));
    }

    @ParameterizedTest(name = "{0}: {1}")
    @CsvSource(delimiter = '|', textBlock = """
            spoilt-edge-cell     | check marti-mueller-1 @/wrong-gamma --order 2 --max-imbalance 1e-8 | 1 | FAIL | gamma = 1.655
            spoilt-edge-cell     | check marti-mueller-1 @/wrong-gamma-and-edge --order 2 --max-imbalance 1e-8 | 1 | FAIL | gamma = 1.655
            spoilt-edge-cell     | check marti-mueller-1 @/wrong-gamma-and-edge --order 2 | 1 | FAIL | does not fall as the grid is refined
            spoilt-edge-cell     | check @/jump-in-a-cell.toml @/wrong-gamma --max-imbalance 1e-8 | 1 | FAIL | is above the limit 1.0e-08
            nan-as-vacuum        | check marti-mueller-1 @/run --order 2 | 1 | FAIL | vx is not finite on the grid of
            growing-imbalance    | check marti-mueller-1 @/run --order 2 | 1 | FAIL | does not fall as the grid is refined
            reversed-velocity    | check vacuum @/run | 1 | FAIL | has the wrong sign
            wrong-pressure       | check sound-warm @ --gamma 5/3                  | 1 | FAIL       | observed order of p 0.00 is below
            wrong-pressure       | check sound-warm @ --gamma 5/3                  | 1 | FAIL       | holds the internal energy density
            wrong-velocity       | check sound-warm @ --gamma 5/3                  | 1 | FAIL       | has the wrong sign
            negative-pressure    | check sine-1d @                                 | 1 | FAIL       | p = -1 is below zero
            stopped-early        | check marti-mueller-1 @ --min-order 0.7         | 1 | FAIL       | times (0.1, 0.05, 0.025) differ by 75%
            never-stepped        | check blast @ --gamma 5/3                       | 1 | FAIL       | has hardly changed from the initial data
            finest-diverges      | check sine-1d @                                 | 1 | FAIL       | order between the two finest grids -0.99
            no-verdict-passed    | check sine-1d @                                 | 0 | NO VERDICT | one grid gives no order
            no-verdict-passed    | check sine-1d @ --max-error 1                   | 2 | NO VERDICT | of a code that does nothing
            no-verdict-passed    | check sine-1d @ --order 2                       | 2 | NO VERDICT | one grid gives no order
            two-grid-error-band  | study @/tube.toml --cells 200,400 --max-error 0.08 | 2 | NO VERDICT | two grids give no estimate
            two-grid-error-band  | study @/exact.toml --cells 200,400 --max-error 0.08 | 1 | FAIL    | is above the limit 8.0000e-02
            default-gate         | check marti-mueller-1 @                         | 1 | FAIL       | observed order 0.39 is below
            athena-rho-only-wins | check @/tube.toml @/run                         | 1 | FAIL       | p is not finite
            cell-averages        | check sound-warm @ --gamma 5/3 --min-order 4    | 1 | FAIL       | (--values averages)
            cell-averages        | check sound-warm @ --gamma 5/3                  | 0 | PASS       | (--values averages)
            cell-averages        | check sound-warm @ --gamma 5/3 --min-order 4 --values averages | 0 | PASS | observed order 4.41
            float32              | check sine-1d @                                 | 0 | PASS       | noise floor
            coarse-sound-2d      | check sound-2d @ --gamma 5/3                    | 0 | PASS       | These are coarser
            athena-gr-cons       | check @/tube.toml @/run                         | 0 | PASS       | 7.867
            half-cell-hint       | check sound-warm @ --gamma 5/3                  | 1 | FAIL       | a shift of half a cell along x
            d-for-rho-hint       | check marti-mueller-1 @                         | 1 | FAIL       | the rho column holds D
            unknown-columns      | check sound-warm @ --gamma 5/3                  | 0 | PASS       | pgas_c
            unknown-columns      | check sound-warm @ --gamma 5/3                  | 0 | PASS       | p is not in the output
            """)
    void theVerdictIsRightAndSaysWhy(String input, String line, int status, String verdict, String reason) {
        Invocation result = run(input, line + " --json");
        assertThat(result.status()).as(result.out() + result.err()).isEqualTo(status);
        JsonObject series = result.json().getAsJsonArray("series").get(0).getAsJsonObject();
        assertThat(series.get("verdict").getAsString()).isEqualTo(verdict);
        assertThat(List.of(
                        series.get("passed").getAsBoolean(),
                        result.json().get("passed").getAsBoolean()))
                .containsOnly(verdict.equals("PASS"));
        assertThat(series.get("findings").toString() + result.json().get("notes"))
                .contains(reason);
        if (!input.equals("spoilt-edge-cell")) {
            assertThat(result.json().get("notes").toString()).doesNotContain("gamma =");
        }
    }

    @Test
    void cellsThatHaveDriftedAreComparedWhereTheyAre() {
        String line = "check @/tube.toml @/n96.txt @/n192.txt";
        assertThat(run("drifted-mesh", line).err()).contains("give --moving-mesh");
        Invocation moving = run("drifted-mesh", line + " --moving-mesh");
        assertThat(moving.status()).isZero();
        assertThat(moving.out()).contains("PASS", "3.271", "1.799");
    }

    @Test
    void aLimitInOnesOwnCaseFileThatCannotBeAppliedIsNoSuccess() throws IOException {
        Path own = Files.writeString(folder.resolve("own.toml"), Problems.caseFile("sound-warm"));
        assertThat(run("wrong-velocity", "check " + own + " @/n200.txt --gamma 5/3")
                        .status())
                .isEqualTo(2);
        assertThat(Files.readString(folder.resolve("junit.xml"))).contains("<failure");
    }

    @Test
    void everyReportListsTheFindingsWithFailuresFirst() throws IOException {
        Invocation result = run("wrong-pressure", "check sound-warm @ --gamma 5/3 --json");
        JsonObject first = result.json()
                .getAsJsonArray("series")
                .get(0)
                .getAsJsonObject()
                .getAsJsonArray("findings")
                .get(0)
                .getAsJsonObject();
        assertThat(first.keySet()).containsExactly("subject", "variable", "status", "value", "limit", "text", "reason");
        assertThat(Stream.of("subject", "variable", "status")
                        .map(key -> first.get(key).getAsString()))
                .containsExactly("order", "p", "missed");
        assertThat(first.get("value").getAsDouble()).isCloseTo(0, within(0.01));
        assertThat(first.get("limit").getAsDouble()).isPositive();
        assertThat(folder.resolve("junit.xml"))
                .content()
                .containsPattern("(?s)<failure [^>]*>.*missed +observed order of p.*met +observed order .*</failure>");
        assertThat(folder.resolve("report.html"))
                .content()
                .containsSubsequence("Findings for", "missed", "conservation error", "met");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"check sine-1d @/nothing", "check sine-1d @/good --max-error -1", "study sine-1d --cells 0"})
    void noEarlierVerdictOutlivesAFailedCommand(String line) {
        assertThat(run("stale-report", "check sine-1d @/good").status()).isZero();
        assertThat(folder.resolve("report.html")).content().contains("PASS");
        assertThat(run("stale-report", line).status()).isEqualTo(2);
        assertThat(List.of("report.html", "junit.xml"))
                .allSatisfy(name -> assertThat(folder.resolve(name)).doesNotExist());
    }

    @Test
    void aSpeedAboveThatOfLightFailsAndReplacesTheEarlierReport() {
        run("stale-report", "check sine-1d @/good");
        Invocation bad = run("stale-report", "check sine-1d @/bad");
        assertThat(bad.status()).isEqualTo(1);
        assertThat(bad.out()).contains("the speed 1.5 is not below that of light", "--velocity four");
        assertThat(folder.resolve("report.html")).content().contains("FAIL").doesNotContain("PASS");
    }

    @ParameterizedTest
    @ValueSource(strings = {"--cells 5 --time 0.1", "--cells 65"})
    void anOddGridKeepsItsMirrorSymmetry(String options) throws IOException {
        assertThat(run("odd-grid-symmetry", "run @/apart.toml " + options).status())
                .isZero();
        List<double[]> rows = Invocation.rows(folder.resolve("final.csv"));
        for (int i = 0; i < rows.size(); i++) {
            assertThat(rows.get(i)[1]).isCloseTo(rows.get(rows.size() - 1 - i)[1], within(1e-13));
            assertThat(rows.get(i)[2]).isCloseTo(-rows.get(rows.size() - 1 - i)[2], within(1e-13));
        }
    }

    @Test
    void aFunctionWithoutItsBracketIsRefused() {
        Invocation result = run("formula-sin-squared", "exact @/wave.toml --cells 4");
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains("wave.toml", "column");
    }

    @Test
    void codesAreComparedInOneTableBesideTheYardstick() {
        Invocation result =
                run("", "check marti-mueller-1 unstable=@/default-gate lab-frame=@/d-for-rho-hint --yardstick --json");
        assertThat(result.status()).isEqualTo(1);
        assertThat(result.json().getAsJsonArray("series").asList())
                .map(series -> series.getAsJsonObject().get("name").getAsString())
                .containsExactly("unstable", "lab-frame");
        assertThat(result.json().get("notes").toString())
                .contains("lab-frame: The finest grid's error", "times that of Synge's hllc");
        JsonObject studied = Invocation.of(folder, "study marti-mueller-1 --cells 100,200,400 --json")
                .json();
        assertThat(result.json()
                        .getAsJsonArray("yardsticks")
                        .get(0)
                        .getAsJsonObject()
                        .get("order")
                        .getAsDouble())
                .isCloseTo(
                        studied.getAsJsonArray("series")
                                .get(0)
                                .getAsJsonObject()
                                .get("order")
                                .getAsDouble(),
                        within(1e-9));
    }
}
