package dev.synge.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            study sine-1d --bogus                       | --bogus
            study nothing                               | 'nothing' is neither a case file nor a built-in problem
            study sine-1d --scheme roe                  | --scheme: unknown scheme 'roe'
            study sine-1d --scheme sbgk,sbgk            | given twice
            study sine-1d --limiter superbee            | --limiter: unknown limiter 'superbee'
            study sine-1d --cells 100,0                 | --cells: '0' is not a number of cells
            study sine-1d --cells 50,50                 | same number of cells
            study sine-1d --cells 50 --min-order 2      | --min-order needs at least two grids
            study sine-1d --time 0                      | --time: the time must be positive
            study sine-1d --time NaN                    | --time
            study sine-1d --threads 0                   | --threads
            study sine-1d --max-error -1                | --max-error
            study sine-1d --eos tm --scheme sbgk        | add --eos synge
            run riemann-1 --gamma 5/3 --scheme kfvs     | add --eos synge
            exact riemann-1 --eos ideal                 | needs a gamma
            exact riemann-1 --eos tm --gamma 1.4        | gamma belongs to the ideal gas
            exact --left rho=1,p=1                      | both --left and --right
            exact --left rho=1,vx=1,p=1 --right rho=1,p=1 | --left: the speed must be below the speed of light
            exact --left rho=1,p=1 --right rho=0,p=1    | --right: rho must be positive
            exact --left rho=1,q=1 --right rho=1,p=1    | --left: unknown key 'q'
            exact sine-1d --xi 0                        | --xi needs a Riemann problem
            list nothing                                | no built-in problem is called 'nothing'
            """)
    void badInputGetsStatusTwoAndAShortMessage(String line, String message) {
        Invocation result = Invocation.of(folder, line + " --json");
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains(message).doesNotContain("Exception");
        assertThat(result.err().lines()).hasSizeLessThanOrEqualTo(2);
        assertThat(result.out()).isEmpty();
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aStudyGivesItsVerdictAsStatusJsonAndPage() throws IOException {
        Invocation passed = Invocation.of(folder, "study sine-1d --cells 100,50 --json");
        assertThat(passed.status()).isZero();
        JsonObject series = passed.json().getAsJsonArray("series").get(0).getAsJsonObject();
        JsonObject coarse = series.getAsJsonArray("grids").get(0).getAsJsonObject();
        assertThat(coarse.get("cells")).hasToString("[50]");
        assertThat(coarse.getAsJsonObject("errors")
                        .getAsJsonObject("rho")
                        .get("l1")
                        .getAsDouble())
                .isCloseTo(5.1213e-4, withinPercentage(5));
        assertThat(Files.readString(folder.resolve("report.html")))
                .contains("PASS", "<svg")
                .doesNotContain("src=");

        Invocation failed = Invocation.of(folder, "study sine-1d --cells 50,100 --max-error 1e-9");
        assertThat(failed.status()).isEqualTo(1);
        assertThat(failed.out()).contains("FAIL", "is above the limit 1.0000e-09");
        assertThat(Files.readString(folder.resolve("report.html"))).contains("FAIL");
    }

    @Test
    void exactGivesMartiAndMuellersStarState() throws IOException {
        JsonObject json = Invocation.of(
                        folder,
                        "exact --left rho=10,p=40/3 --right rho=1,p=1e-6 --gamma 5/3 --xi -0.9,0.5 --cells 7 --json")
                .json();
        assertThat(json.get("pattern").getAsString()).isEqualTo("RCS");
        assertThat(json.get("p_star").getAsDouble()).isCloseTo(1.447945, within(1e-6));
        assertThat(json.getAsJsonObject("right").get("head").getAsDouble()).isCloseTo(0.828398, within(1e-6));
        assertThat(json.getAsJsonArray("samples")
                        .get(1)
                        .getAsJsonObject()
                        .get("rho")
                        .getAsDouble())
                .isCloseTo(2.639296, within(1e-6));
        assertThat(Files.readAllLines(folder.resolve("exact.csv")))
                .filteredOn(line -> !line.startsWith("#"))
                .hasSize(8)
                .startsWith("x,rho,vx,vy,p");
    }

    @Test
    void aVacuumHasNullForItsVelocity() {
        JsonObject json = Invocation.of(
                        folder, "exact --left rho=1,vx=-0.9,p=0.01 --right rho=1,vx=0.9,p=0.01 --xi 0 --json")
                .json();
        assertThat(json.get("pattern").getAsString()).isEqualTo("RVR");
        assertThat(json.get("v_star").isJsonNull()).isTrue();
    }

    @Test
    void aListedCaseFileIsTheBuiltInProblem() {
        assertThat(Invocation.of(folder, "list riemann-3").status()).isZero();
        Invocation builtIn = Invocation.of(folder, "study riemann-3 --cells 20,40");
        assertThat(Invocation.of(folder, "study " + folder.resolve("riemann-3.toml") + " --cells 20,40"))
                .isEqualTo(builtIn);
    }

    @Test
    void aRunReportsItsKernels() {
        JsonObject scalar =
                Invocation.of(folder, "run sine-2d --cells 6x4 --scalar --json").json();
        assertThat(scalar.get("cells")).hasToString("[6,4]");
        assertThat(scalar.get("vector_bits").getAsInt()).isZero();
    }
}
