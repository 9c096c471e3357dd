package dev.synge.verification.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.synge.verification.InputException;
import dev.synge.verification.exact.Box;
import dev.synge.verification.exact.Direction;
import dev.synge.verification.exact.FlowState;
import dev.synge.verification.exact.Gas;
import dev.synge.verification.exact.Geometry;
import dev.synge.verification.exact.Vector3;
import dev.synge.verification.grading.Sampling;
import dev.synge.verification.grading.Shape;
import dev.synge.verification.problem.Side;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CodeFileTest {
    private static final String GAS = "\ngas = { gamma = \"5/3\" }\n";

    @TempDir
    Path folder;

    private CodeFile read(String text) throws IOException {
        return CodeFile.read(Files.writeString(folder.resolve("mine.toml"), text));
    }

    @Test
    void aCommandAndAGasAreEnough() throws IOException {
        CodeFile code = read("command = [\"code\", 4]" + GAS);

        assertThat(code.name()).isEqualTo("mine");
        assertThat(code.command()).containsExactly("code", "4");
        assertThat(code.timeout()).isEqualTo(600);
        assertThat(code.claims()).isEqualTo(Claims.of(Gas.ideal(5.0 / 3), 1, 1));
    }

    @Test
    void everyKeyIsRead() throws IOException {
        CodeFile code = read("""
                name = "my code"
                command = ["code"]
                templates = []
                order = 4
                dimensions = 2
                velocities = 3
                boundaries = ["outflow"]
                starts = "tube"
                values = "averages"
                conservative = false
                timeout = 2.5
                gas = { eos = "tm" }
                range = { lorentz = 5, theta = 1e-3, rho = 0.01 }
                """);

        assertThat(code.name()).isEqualTo("my code");
        assertThat(code.timeout()).isEqualTo(2.5);
        assertThat(code.claims())
                .isEqualTo(new Claims(
                        Gas.TAUB_MATHEWS,
                        4,
                        2,
                        3,
                        Set.of(Side.Kind.OUTFLOW),
                        true,
                        Sampling.AVERAGES,
                        false,
                        new Claims.Range(5, 1e-3, 0.01)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            dimension = 2                  | mine.toml:2: unknown key 'dimension'
            dimensions = 4                 | mine.toml:2: dimensions: expected 1, 2 or 3
            dimensions = 3; velocities = 2 | mine.toml:3: velocities: velocities must be from the dimensions
            order = 0                      | mine.toml:2: order: the order must be from 1
            boundaries = ["open"]          | mine.toml:2: boundaries: unknown boundary 'open'
            starts = "deck"                | mine.toml:2: starts: unknown start 'deck'
            conservative = "no"            | mine.toml:2: conservative: expected true or false
            range = { order = 2 }          | mine.toml:2: range.order: move order above the first table
            output = "{here}/final.dat"    | mine.toml:2: output: expected a new file in the run's folder
            output = "a/../../final.dat"   | mine.toml:2: output: expected a new file in the run's folder
            timeout = -1                   | mine.toml:2: timeout: expected a positive number
            range = { lorentz = 1 }        | mine.toml:2: range: lorentz must be above 1
            templates = ["absent.in"]      | mine.toml:2: templates: cannot read
            templates = ["deck.in"]        | mine.toml:2: templates: deck.in:2: unknown placeholder {tmax}
            templates = ["tube.in"]        | tube.in:1: {rho_left} has a value only in tubes
            templates = ["case.toml"]      | already has a file called case.toml
            """)
    void aMistakeIsNamedWithItsPlace(String lines, String message) throws IOException {
        Files.writeString(folder.resolve("deck.in"), "n = {nx}\nt = {tmax}\n");
        Files.writeString(folder.resolve("tube.in"), "{rho_left}");
        Files.writeString(folder.resolve("case.toml"), "");

        assertThatThrownBy(() -> read("command = [\"code\"]\n" + lines.replace("; ", "\n") + GAS))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void whatCannotBeGuessedIsAskedFor() {
        assertThatThrownBy(() -> read(GAS)).hasMessageContaining("command is missing");
        assertThatThrownBy(() -> read("command = [\"code\"]")).hasMessageContaining("[gas] is missing");
        assertThatThrownBy(() -> read("command = \"code -x\"" + GAS))
                .hasMessageContaining(":1: command: it is not run by a shell");
        assertThatThrownBy(() -> read("command = [\"{gamma}\"]\ngas.eos = \"tm\""))
                .hasMessageContaining("not the ideal one");
    }

    @Test
    void placeholdersAreFilledOnceAndWithAllTheirDigits() throws IOException {
        CodeFile code = read("command = [\"code\"]\nboundary_names.wall = \"{time} $1\"" + GAS);
        Setup setup = new Setup(
                "tube-y",
                new Run("run", Shape.of(4, 96), 1e-7),
                "",
                Geometry.CARTESIAN,
                new Box(new Vector3(0, -0.25, 0), new Vector3(2, 1.25, 1)),
                Stream.of(Side.Kind.OUTFLOW, Side.Kind.WALL, Side.Kind.PERIODIC)
                        .flatMap(kind -> Stream.of(Side.of(kind), Side.of(kind)))
                        .toList(),
                Optional.of(new Setup.Tube(
                        Direction.Y, 0.5, new FlowState(3, 0, 0.75, 0, 8), new FlowState(1, 0.75, 0, 0, 2))),
                file -> {});

        assertThat(
                        new Placeholders(code, setup, folder)
                                .fill(
                                        "{time} {gamma} {nx} {nz} {ymin} {xmax} {cells} {boundary_y} {direction} {vy_left} {uy_left} {v1_left} {v3_right} {{nx}} ${HOME} ${x} { }"))
                .isEqualTo(
                        "0.0000001 1.6666666666666667 4 1 -0.25 2.0 4x96 {time} $1 2 0.6 0.75 0.6 0.6 {nx} ${HOME} ${x} { }");
    }
}
