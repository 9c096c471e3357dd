package dev.synge.verification.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.synge.verification.exact.CellAverages;
import dev.synge.verification.exact.FlowState;
import dev.synge.verification.exact.Vector3;
import dev.synge.verification.grading.Field;
import dev.synge.verification.grading.Finding;
import dev.synge.verification.grading.Judgement;
import dev.synge.verification.grading.Judgement.Outcome;
import dev.synge.verification.grading.Reason;
import dev.synge.verification.problem.Gate;
import dev.synge.verification.problem.Problem;
import dev.synge.verification.problem.Problems;
import dev.synge.verification.study.Study;
import dev.synge.verification.study.StudyResult;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Output that invites a wrong verdict, each beside its right twin. */
class WrongVerdictsTest extends WaveFiles {
    private interface Row {
        String at(double x, int cells);
    }

    private static Problem wave(double amplitude, double time, double vy) {
        return Problems.parse(
                "wave",
                "time = " + time + "\ngas.gamma = '5/3'\ndomain.boundary = 'periodic'\nexact = { rho = '1 + "
                        + amplitude + "*sin(2*pi*(x - t/2))', vx = 0.5, vy = " + vy + ", p = 1 }");
    }

    private static double sine(double x) {
        return Math.sin(2 * Math.PI * x);
    }

    /** The density of wave(0.2, 0.5, vy), with an error that changes no total. */
    private static double density(double x, double error) {
        return 1 + 0.2 * sine(x - 0.25) + error * sine(x);
    }

    private static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }

    private void table(String header, int cells, Row row) throws IOException {
        write(
                "n" + cells + ".csv",
                IntStream.range(0, cells)
                        .mapToObj(i -> row.at((i + 0.5) / cells, cells))
                        .collect(Collectors.joining("\n", header + "\n", "\n")));
    }

    private Judgement judge(Problem problem, String header, Row row) throws IOException {
        for (int cells : new int[] {50, 100, 200}) {
            table(header, cells, row);
        }
        return judge(problem);
    }

    private Judgement judge(Problem problem) {
        return Check.of(problem).run(List.of(folder)).series().get(0).judgement();
    }

    private static void assertIs(Judgement judgement, Outcome outcome, Reason reason) {
        assertThat(judgement.outcome()).as("%s", judgement).isEqualTo(outcome);
        assertThat(judgement.findings())
                .as("%s", judgement)
                .extracting(Finding::reason)
                .contains(reason);
    }

    @Test
    void digitsThatHideAWeakWavePassNothing() throws IOException {
        assertIs(
                judge(
                        wave(2e-5, 0.5, 0),
                        "x,rho,vx,p",
                        (x, n) -> format("%.5e,%.5e,0.5,1", x, 1 + 2e-5 * sine(x + 0.25))),
                Outcome.NO_VERDICT,
                Reason.NOISE);
        assertIs(
                judge(wave(0.2, 0.5, 0), "x,rho,vx,p", (x, n) -> format("%.5e,%.5e,0.5,1", x, density(x, 0))),
                Outcome.PASS,
                Reason.EXACT);
    }

    @Test
    void aShortColumnExcusesNoErrorInALongOne() throws IOException {
        String pattern = "%s,%.12e,%.4f,1";
        Problem wave = wave(0.2, 0.5, 0);
        assertIs(
                judge(wave, "x,rho,vx,p", (x, n) -> format(pattern, x, density(x, 2e-3), 0.5 + 1e-3 * sine(x))),
                Outcome.FAIL,
                Reason.LOW_ORDER);
        assertIs(
                judge(wave, "x,rho,vx,p", (x, n) -> format(pattern, x, density(x, 1.0 / n / n), 0.5 + 1e-3 * sine(x))),
                Outcome.PASS,
                Reason.WITHIN_LIMIT);
    }

    @Test
    void anErrorThatLeavesTheFloorOnTheFinestGridFails() throws IOException {
        assertIs(
                judge(
                        wave(0.2, 0.5, 0),
                        "x,rho,vx,p",
                        (x, n) -> format("%s,%.6e,0.5,1", x, density(x, n == 50 ? 1e-2 : n == 100 ? 0 : 1e-4))),
                Outcome.FAIL,
                Reason.GROWS);
    }

    @Test
    void roundingThatFloatsGatherFailsNothingButMoreDoes() throws IOException {
        Problem wave = wave(0.2, 0.5, 0);
        assertIs(
                judge(wave, "x,rho,vx,p", (x, n) -> x + "," + (double) (float) density(x, 2e-8 * n) + ",0.5,1"),
                Outcome.NO_VERDICT,
                Reason.NOISE);
        assertIs(
                judge(wave, "x,rho,vx,p", (x, n) -> x + "," + density(x, 2e-8 * n) + ",0.5,1"),
                Outcome.FAIL,
                Reason.GROWS);
        assertIs(
                judge(wave, "x,rho,vx,p", (x, n) -> x + "," + (double) (float) density(x, 2e-5) + ",0.5,1"),
                Outcome.FAIL,
                Reason.LOW_ORDER);
    }

    @Test
    void initialAveragesDoNotPassAfterAWholePeriod() throws IOException {
        Problem period = wave(0.2, 2, 0);
        assertIs(
                judge(
                        period,
                        "x,rho,vx,p",
                        (x, n) -> x + "," + (1 + 0.2 * sine(x) * sine(0.5 / n) * n / Math.PI) + ",0.5,1"),
                Outcome.FAIL,
                Reason.NOT_MOVED);
        assertIs(
                judge(period, "x,rho,vx,p", (x, n) -> x + "," + (1 + 0.2 * sine(x - 1.0 / n / n)) + ",0.5,1"),
                Outcome.PASS,
                Reason.WITHIN_LIMIT);
    }

    @Test
    void aVelocityOfTheWrongSignFailsOnAnyGrid() throws IOException {
        Problem tube = Problems.builtIn("marti-mueller-2");
        var exact = tube.field();
        for (int sign : new int[] {1, -1}) {
            Judgement judgement = judge(tube, "x,rho,vx", (x, n) -> {
                FlowState state = exact.at(x, 0, 0, tube.time());
                return x + "," + (state.rho() + 10.0 / n) + ","
                        + sign * state.velocity().x();
            });
            assertIs(judgement, sign > 0 ? Outcome.PASS : Outcome.FAIL, Reason.UNRESOLVED);
        }
    }

    @Test
    void besideAVacuumAVelocityThatDoesNotConvergeIsNoPassAndAReversedOneFails() throws IOException {
        Problem tube = Problems.builtIn("vacuum");
        var exact = tube.field();
        for (double factor : new double[] {1, 0.97, -1}) {
            Judgement judgement = judge(tube, "x,rho,vx", (x, n) -> {
                FlowState state = exact.at(x, 0, 0, tube.time());
                return x + "," + (state.rho() + 1.0 / n) + ","
                        + (state.rho() > 0 ? factor * state.velocity().x() : 0);
            });
            assertIs(
                    judgement,
                    factor == 1 ? Outcome.PASS : factor > 0 ? Outcome.NO_VERDICT : Outcome.FAIL,
                    Reason.UNRESOLVED);
        }
    }

    @Test
    void aNearVacuumOnOneSideOfTheContactCannotTellEither() throws IOException {
        String text = """
                time = 0.4
                gas.gamma = "5/3"
                riemann.left = { rho = 7.4, p = 0.053 }
                riemann.right = { rho = 2, vx = %s, p = %s }
                """;
        for (boolean empties : new boolean[] {true, false}) {
            Problem tube = Problems.parse("tube", empties ? text.formatted(0.26, 2.3e-5) : text.formatted(0.1, 0.05));
            var exact = tube.field();
            assertIs(
                    judge(
                            tube,
                            "x,rho",
                            (x, n) -> x + "," + (exact.at(x, 0, 0, 0.4).rho() + 0.02)),
                    empties ? Outcome.NO_VERDICT : Outcome.FAIL,
                    empties ? Reason.UNRESOLVED : Reason.LOW_ORDER);
        }
    }

    @Test
    void aVariableThatSomeGridsLackIsNotJudged() throws IOException {
        table("x,rho,vx", 50, (x, n) -> x + "," + density(x, 1.0 / n / n) + ",0.5");
        table("x,rho,vx,p", 100, (x, n) -> x + "," + density(x, 1.0 / n / n) + ",0.5," + (1 + sine(x) / n / n));
        Judgement judgement = judge(wave(0.2, 0.5, 0));
        assertIs(judgement, Outcome.PASS, Reason.MISSING_VARIABLE);
        assertThat(judgement.findings())
                .filteredOn(finding -> finding.reason() == Reason.MISSING_VARIABLE)
                .extracting(Finding::subject)
                .containsExactly(Finding.Subject.ORDER, Finding.Subject.IMBALANCE);
    }

    @Test
    void aVelocityThatIsMissingWithoutAnExactSolutionIsNamed() throws IOException {
        Problem sheared = Problems.parse(
                "sheared", "time = 0.5\ndomain.boundary = 'periodic'\n[[region]]\nrho = 1\nvy = 0.5\np = '2 + x'");
        assertThat(judge(sheared, "x,rho,vx,p", (x, n) -> x + "," + density(x, 1.0 / n) + ",0,1")
                        .findings())
                .extracting(Finding::text)
                .contains("vy is not in the output");
    }

    @Test
    void totalsOfValuesOnFacesAreNamedAsNotJudged() throws IOException {
        assertIs(
                judge(
                        wave(0.2, 0.5, 0),
                        "x,rho,vx,p",
                        (x, n) -> (x - 0.5 / n) + "," + density(x - 0.5 / n, 1.0 / n / n) + ",0.5,1"),
                Outcome.PASS,
                Reason.TOTALS_UNKNOWN);
    }

    @Test
    void aFourVelocityOrAMomentumMustBeWhole() throws IOException {
        Row row = (x, n) -> x + "," + density(x, 1.0 / n / n) + "," + 0.5 / Math.sqrt(0.75) + ",1";
        assertThat(judge(wave(0.2, 0.5, 0), "x,rho,ux,p", row).passed()).isTrue();
        assertThatThrownBy(() -> judge(wave(0.2, 0.5, 0.6))).hasMessageContaining("no four-velocity along y");
        assertThatThrownBy(() -> judge(wave(0.2, 0.5, 0.6), "x,D,mx,E", (x, n) -> x + ",1,1,4"))
                .hasMessageContaining("no momentum along y");
    }

    @Test
    void cellsAcrossTheFlowMakeNoGridFiner() throws IOException {
        for (int[] shape : new int[][] {{8, 8}, {16, 2}}) {
            plane(shape[0], shape[1]);
        }
        StudyResult result = Check.of(wave(0.2, 0.5, 0)).run(List.of(folder));
        assertThat(result.series().get(0).finest().grid().label()).isEqualTo("16x2");
        assertThat(result.passed()).isTrue();
        plane(16, 4);
        assertThatThrownBy(() -> judge(wave(0.2, 0.5, 0))).hasMessageContaining("there is no order between them");
        Problem strip =
                Problems.parse("strip", Problems.caseFile("sine-1d").replace("x = [0, 1]", "x = [0, 1]\ny = [0, 1]"));
        Study study = Study.of(strip)
                .grids(List.of(strip.domain().grid(16, 2), strip.domain().grid(16, 4)));
        assertThatThrownBy(study::run).hasMessageContaining("there is no order between them");
    }

    private void plane(int nx, int ny) throws IOException {
        StringBuilder text = new StringBuilder("x,y,rho,vx,p\n");
        for (int k = 0; k < nx * ny; k++) {
            double x = (k % nx + 0.5) / nx;
            text.append(format("%s,%s,%s,0.5,1\n", x, (Math.floorDiv(k, nx) + 0.5) / ny, density(x, 1.0 / nx / nx)));
        }
        write(nx + "x" + ny + ".csv", text.toString());
    }

    @Test
    void aSoundWaveBesideAnotherInflowHasNoExactSolution() {
        String text = """
                time = 0.1
                domain.boundary.left.inflow = { rho = %s, p = 1 }
                simple_wave = { rho = "1 + 0.01*exp(-400*(x - 0.5)^2)", reference = { rho = 1, p = 1 } }
                """;
        assertThat(Problems.parse("same", text.formatted(1)).whyNotExact()).isEmpty();
        assertThat(Problems.parse("other", text.formatted(2)).whyNotExact())
                .hasValue("the left inflow differs from the gas beside it");
    }

    @Test
    void theTotalsOfATubeAtRestNameItsEndTime() throws IOException {
        Problem tube = Problems.builtIn("marti-mueller-1");
        double late = 1.0025 * tube.time();
        for (int cells : new int[] {200, 400, 800}) {
            CellAverages means =
                    new CellAverages(tube.gas(), tube.withTime(late).field(), late);
            table("x,rho,vx,p", cells, (x, n) -> {
                // Means over 15 cells keep the totals, and smear the jumps too much for the errors to show the time.
                FlowState state = means.over(new Vector3(x, 0, 0), new Vector3(15.0 / n, 1, 1));
                return x + "," + state.rho() + "," + Field.VX.of(state) + "," + state.p();
            });
        }
        Gate firm = tube.settings().gate().withMaxImbalance(1e-6);

        StudyResult result = Check.of(tube).gate(firm).run(List.of(folder));

        assertThat(result.passed()).isFalse();
        assertThat(result.notes()).anyMatch(note -> note.startsWith("The totals would balance at t = 0.4010"));
    }
}
