package dev.synge.verification.audit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.synge.verification.audit.testcode.Bug;
import dev.synge.verification.audit.testcode.TestCode;
import dev.synge.verification.audit.testcode.Variant;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the audit says of a code that is right, but unusual or fragile. */
class FairnessTest {
    @TempDir
    Path folder;

    private ReportCard audit(TestCode code, UnaryOperator<String> edit, String problems) throws IOException {
        return Audit.of(TestCodes.codeFile(folder, code, 1, edit))
                .folder(folder.resolve("out"))
                .only(List.of(problems.split(" ")))
                .run(run -> TestCodes.run(code, run));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    MACCORMACK   | tube step-mirror sonic-mirror
    NODES        | uniform tube
    LAGRANGIAN   | uniform tube
    OVERSHOOTING | uniform tube
    """)
    void aSchemePassesWithItsKeyAndIsToldOfItOtherwise(Variant variant, String problems) throws IOException {
        TestCode code = new TestCode(TestCodes.GAMMA, variant, Bug.NONE);
        ReportCard with = audit(code, text -> text, problems);
        ReportCard without = audit(code, text -> text.replace(variant.key(), ""), problems);

        assertThat(with.passed()).as(TestCodes.text(with)).isTrue();
        assertThat(without.suspects().get(0).text()).contains(variant.key());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    LORENTZ_CAP    | fast | lorentz = 10 | it claims W <= 20
    PRESSURE_FLOOR | cold | theta = 1e-4 | it claims p/rho >= 1e-5
    """)
    void aFragileCodeIsToldTheRangeThatItHandles(Bug bug, String problem, String line, String claim)
            throws IOException {
        ReportCard card = audit(new TestCode(TestCodes.GAMMA, Variant.MC, bug), text -> text, "tube " + problem);

        assertThat(card.passed()).isFalse();
        assertThat(TestCodes.text(card)).contains("it passes all 2 problems within", claim, line, "Courant number");
    }

    @Test
    void aWrongCodeIsNotCalledFragile() throws IOException {
        ReportCard card =
                audit(new TestCode(TestCodes.GAMMA, Variant.MC, Bug.PRESSURE_HIGH), text -> text, "tube fast");

        assertThat(card.narrowed()).isEmpty();
        assertThat(card.passed()).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"HLLC, keeps a contact at rest sharp", "LLF, smears a contact at rest"})
    void aContactIsDescribedAndFailsNoFlux(Variant variant, String remark) throws IOException {
        ReportCard card = audit(new TestCode(TestCodes.GAMMA, variant, Bug.NONE), text -> text, "contact");

        assertThat(card.passed()).isTrue();
        assertThat(TestCodes.text(card)).contains(remark);
    }

    @Test
    void aFaultWithOneValueOfAnOptionNamesThatValue() throws IOException {
        TestCode code = new TestCode(TestCodes.GAMMA, Variant.MC, Bug.NONE);
        Path file = TestCodes.codeFile(
                folder,
                code,
                1,
                text -> text.replace("'NONE'", "'{riemann}'")
                                .replace("'periodic', 'outflow', 'wall', 'axis'", "'outflow'")
                        + "\nstarts = 'tube'\noptions.riemann = ['NONE', 'WALL_OPEN', 'PRESSURE_HIGH']");
        ReportCard card = Audit.of(file)
                .folder(folder.resolve("out"))
                .quick(true)
                .run(run -> TestCodes.run(
                        new TestCode(
                                code.gamma(),
                                code.variant(),
                                Bug.valueOf(run.command().get(run.command().size() - 2))),
                        run));

        assertThat(card.problems()).allMatch(ProblemResult::passed);
        assertThat(card.options()).extracting(option -> option.card().passed()).containsExactly(true, false);
        assertThat(card.passed()).isFalse();
        assertThat(card.suspects().get(0).text()).startsWith("With riemann = PRESSURE_HIGH");
    }
}
