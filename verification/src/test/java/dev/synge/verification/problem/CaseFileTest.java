package dev.synge.verification.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.synge.solver.State;
import dev.synge.verification.InputException;
import dev.synge.verification.internal.formula.Formulas;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CaseFileTest {
    private static final String TUBE = """
            time = 0.4
            [riemann]
            left = { rho = 10, p = "40/3" }
            right = { rho = 1, p = 1e-6 }
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            rho = 10      | rho = -10                    | tube:3: riemann.left: rho must be positive
            p = 1e-6      | p = 0                        | tube:4: riemann.right: p must be positive
            rho = 10      | rho = 10, vx = 0.8, vy = 0.6 | tube:3: riemann.left: the speed must be below the speed of light
            rho = 10      | rho = 10, vx = 0.1, uy = 1   | not as a mix
            rho = 10      | rho = 10, vw = 1             | tube:3: unknown key 'vw' in riemann.left
            rho = 10      | rho = nan                    | tube:3: riemann.left.rho: expected a finite number
            rho = 10      | rho = true                   | expected a number, but found 'true'
            rho = 10,     | ''                           | tube:3: riemann.left: rho is missing
            40/3          | 40/                          | tube:3: riemann.left.p: cannot read the formula '40/'
            40/3          | 40/0                         | p must be positive and finite, but is NaN
            40/3          | 13,3                         | cannot read the formula '13,3'
            40/3          | 1 3                          | cannot read the formula '1 3'
            40/3          | x                            | it may use no variable
            time = 0.4    | time = -1                    | tube:1: time: the time must be positive
            time = 0.4    | tiem = 0.4                   | tube:1: unknown key 'tiem'
            time = 0.4    | ''                           | tube: time is missing
            time = 0.4    | time = 0,4                   | tube:1:
            0.4           | 0.4~cells = [100, 0]         | tube:2: cells: '0' is not a number of cells
            0.4           | 0.4~cells = [100.5]          | '100.5' is not a number of cells
            0.4           | 0.4~cells = ["8x8"]          | is a 2D grid, but the problem is 1D
            0.4           | 0.4~gas.eos = "ideal"        | the ideal gas needs a gamma
            0.4           | 0.4~gas.gamma = 3            | gamma must be above 1 and at most 2
            0.4           | 0.4~domain.x = [1, 0]        | tube:2: domain.x: the lower end must be below
            0.4           | 0.4~domain.boundary = "open" | unknown boundary 'open'; choose from outflow, periodic, wall
            0.4           | 0.4~domain.boundary.left = "periodic" | needs a periodic side opposite
            0.4           | 0.4~numerics.cfl = 0.9       | cfl must be above 0 and at most 0.5
            0.4           | 0.4~exact = { rho = 1, p = 1 } | exactly one of
            [riemann]     | [riemann]~at = 2             | lies outside the domain
            """)
    void aMistakeIsNamedWithItsPlace(String old, String changed, String message) {
        String text = TUBE.replace(old, changed.replace('~', '\n'));
        assertThatThrownBy(() -> Problems.parse("tube", text))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void readsAnyEncodingAndLineEnd(String charset, @TempDir Path folder) throws IOException {
        for (String mark : List.of("", "\uFEFF")) {
            for (String end : List.of("\r\n", "\r")) {
                Path file = Files.write(
                        folder.resolve("my tube.toml"),
                        (mark + TUBE.replace("\n", end).replace(" =", "\u00a0=")).getBytes(charset));
                assertThat(Problems.read(file)).isEqualTo(Problems.parse("my tube", TUBE));
            }
        }
    }

    @Test
    void laterRegionsCoverEarlierOnes() {
        Problem problem = Problems.parse("regions", """
                time = 1
                domain = { x = [-1, 1], y = [0, 1] }
                [[region]]
                rho = 1
                p = 1
                [[region]]
                x = [0, 1]
                where = "x^2 + y^2 < 0.25 && y >= 0.1"
                rho = "2 + x"
                ux = 3
                p = 10
                """);
        assertThat(problem.initialState().at(0.25, 0.25)).isEqualTo(new State(2.25, 3, 0, 10));
        assertThat(problem.initialState().at(-0.25, 0.25).rho()).isEqualTo(1);
        assertThat(problem.initialState().at(0.25, 0.05).rho()).isEqualTo(1);
        assertThat(problem.domain().grid("100").label()).isEqualTo("100x50");
    }

    @Test
    void formulasFollowTheUsualRules() {
        assertThat(Formula.number("-2^2 + 2**3 + max(1, ln(e)) + 1d-1")).isCloseTo(5.1, within(1e-15));
        assertThatThrownBy(() -> Formulas.parse("0.2 < (x) < 0.4", Set.of("x")))
                .hasMessageContaining("join them with &&");
        assertThatThrownBy(() -> Formula.number("(".repeat(101) + "1" + ")".repeat(101)))
                .hasMessageContaining("limit of 100");
        assertThatThrownBy(() -> Formula.number("1+".repeat(5000) + "1")).hasMessageContaining("the limit is 10000");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            riemann-3  | "outflow"     | "periodic"      | second jump
            riemann-2  | "outflow"     | "wall"          | moves against the left wall
            sound-warm | time = 0.8    | time = 9        | breaks into a shock
            sound-warm | 2*pi*x        | 5*x             | jumps at the periodic boundary
            sound-warm | "periodic"    | "wall"          | meets a wall
            sound-2d   | [1, 2]        | [1, 1]          | not constant along the wave fronts
            """)
    void aSolutionThatDoesNotHoldIsNotCalledExact(String name, String old, String changed, String reason) {
        assertThat(Problems.builtIn(name).whyNotExact()).isEmpty();
        assertThat(Problems.parse(name, Problems.caseFile(name).replace(old, changed))
                        .whyNotExact()
                        .orElseThrow())
                .contains(reason);
    }

    @Test
    void aWallIsHarmlessUntilAWaveReachesIt() {
        Problem walled = Problems.parse("walled", Problems.caseFile("riemann-3").replace("outflow", "wall"));
        assertThat(walled.whyNotExact()).isEmpty();
        assertThat(walled.withTime(0.7).whyNotExact().orElseThrow()).contains("reflects from the right wall");
    }
}
