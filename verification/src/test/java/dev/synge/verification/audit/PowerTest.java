package dev.synge.verification.audit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.synge.verification.audit.testcode.Bug;
import dev.synge.verification.audit.testcode.TestCode;
import dev.synge.verification.audit.testcode.Variant;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A few rows of the table that {@link PowerIT} keeps true, on no more problems than each needs. */
class PowerTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            GAMMA_ROUNDED         | 1 | tube                  | gamma = 1.669667
            OVERSHOOT             | 1 | tube                  | ended at t = 0.53
            WRITES_D              | 1 | uniform tube          | rho times the Lorentz factor
            WRITES_NEIGHBOUR      | 1 | tube                  | shifted by -1.00 cells
            MASS_FLUX_OFF         | 1 | tube sound            | the flux itself
            HALF_SLOPES           | 1 | seam                  | is below the limit 1.5
            PERIODIC_ONE_GHOST    | 1 | seam                  | where the periodic ends cut it
            WALL_NO_SLIP          | 1 | wall                  | y-momentum
            STALE_UPPER_X         | 1 | exit-slow-up          | must become smoother
            KEPT_SHEAR_UPPER_X    | 1 | exit-slow-up          | the error of vy must become smoother
            KEPT_P_UPPER_X        | 1 | exit-subsonic         | L1 error of
            NO_SHEAR_UPPER_X      | 1 | uniform-shear         | the cells at the ends are wrong
            MASS_GROWS            | 1 | uniform terms         | rho
            PRESSURE_FLOOR        | 1 | cold                  | Simpler problems were not run
            DX_FOR_DY             | 2 | tube-y                | Yet the problem tube-x passes
            Z_SPEEDS_FROM_VY      | 3 | step-z                | beside the jump differ
            Y_DOWNWIND            | 2 | step-up-y             | beside the jump differ
            Z_DOWNWIND            | 3 | step-down-z           | beside the jump differ
            WRITES_LEFT_EDGES     | 1 | uniform               | lie on the faces
            WRITES_NOTHING        | 1 | uniform               | status 0, but left no output
            """)
    void aBugFailsAndItsPartIsNamed(Bug bug, int dimensions, String problems, String evidence) throws IOException {
        ReportCard card = TestCodes.audit(
                folder,
                new TestCode(TestCodes.GAMMA, Variant.MC, bug),
                dimensions,
                audit -> audit.only(List.of(problems.split(" "))));

        assertThat(card.passed()).isFalse();
        assertThat(TestCodes.firstSuspect(card)).as(TestCodes.text(card)).isEqualTo(bug.part());
        assertThat(card.suspects().get(0).text()).contains(evidence);
    }

    @ParameterizedTest
    @CsvSource({"NONE, ''", "LEFT_SPEED_FROM_ONE_SIDE, signal-speed", "STAR_STATE_OF_WRONG_SPEED, signal-speed"})
    void theRiemannSolverOfASphericalCodeIsTestedInAShell(Bug bug, String suspect) throws IOException {
        ReportCard card =
                TestCodes.audit(folder, new TestCode(TestCodes.GAMMA, Variant.MC, bug, "spherical"), 1, audit -> audit);

        assertThat(TestCodes.firstSuspect(card)).as(TestCodes.text(card)).isEqualTo(suspect);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            FIRST_ORDER      | 1 | sound sonic-mirror blast fast cold
            SIX_DIGITS       | 1 | uniform-shear seam wall fast
            NOT_CONSERVATIVE | 1 | sound tube
            HIGH_ORDER       | 1 | sound shear-wave
            SPLIT            | 3 | step-mirror step-y step-z step-up-y step-down-z
            """)
    void aCorrectVariantPasses(Variant variant, int dimensions, String problems) throws IOException {
        ReportCard card = TestCodes.audit(
                folder,
                new TestCode(TestCode.TAUB_MATHEWS, variant, Bug.NONE),
                dimensions,
                audit -> audit.only(List.of(problems.split(" "))));

        assertThat(card.passed()).as(TestCodes.text(card)).isTrue();
        assertThat(card.suspects()).isEmpty();
        assertThat(card.notTested()).extracting(NotTested::name).contains("oblique", "thin");
    }
}
