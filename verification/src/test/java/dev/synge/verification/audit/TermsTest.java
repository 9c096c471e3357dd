package dev.synge.verification.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.synge.solver.Execution;
import dev.synge.solver.Numerics;
import dev.synge.verification.audit.testcode.Bug;
import dev.synge.verification.audit.testcode.TestCode;
import dev.synge.verification.audit.testcode.Variant;
import dev.synge.verification.exact.Gas;
import dev.synge.verification.internal.io.AtomicFiles;
import dev.synge.verification.internal.io.TextFiles;
import dev.synge.verification.problem.internal.SolverParts;
import dev.synge.verification.study.Launcher;
import dev.synge.verification.study.Solver;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The measurement of single terms. Each expected coefficient is the factor that the bug was planted with. */
class TermsTest {
    @TempDir
    Path folder;

    private ReportCard audit(TestCode code, int dimensions, String problem) throws IOException {
        return TestCodes.audit(folder, code, dimensions, audit -> audit.only(List.of(problem)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    TANGENTIAL_FLUX_LOW       | 1 | terms           | MOMENTUM_Y | the transport along x                | 0.99
    PRESSURE_HIGH             | 1 | terms           | MOMENTUM_X | the pressure gradient along x        | 1.01
    ENERGY_FLUX_LOW           | 1 | terms           | ENERGY     | the transport along x                | 0.98
    NO_PRESSURE_WORK          | 1 | terms           | ENERGY     | the work of the pressure along x     | 0
    Z_PRESSURE_ALSO_IN_Y      | 3 | terms           | MOMENTUM_Y | the pressure gradient along z        | 1
    CYLINDERS_PRESSURE_SOURCE | 1 | spherical-terms | MOMENTUM_X | the geometric source of the pressure | 0.5
    CORIOLIS_SIGN             | 1 | spherical-terms | MOMENTUM_Z | the Coriolis force                   | -1
    """)
    void aConstantFactorIsMeasured(
            Bug bug, int dimensions, String problem, Term.Equation equation, String words, double factor)
            throws IOException {
        ReportCard card =
                audit(new TestCode(TestCodes.GAMMA, Variant.MC, bug, "cartesian spherical"), dimensions, problem);

        assertThat(card.wrongTerms()).as(TestCodes.text(card)).hasSize(1);
        Term term = card.wrongTerms().get(0);
        assertThat(term.equation()).isEqualTo(equation);
        assertThat(term.words()).isEqualTo(words);
        assertThat(term.measured()).isCloseTo(factor, within(0.003));
        assertThat(card.suspects().get(0).text()).containsIgnoringCase(term.sentence());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    TANGENTIAL_NOT_CARRIED       | 1 | terms           | the transport along x
    PRESSURE_TIMES_LORENTZ       | 1 | terms           | the pressure gradient along x
    CENTRIFUGAL_WITHOUT_ENTHALPY | 1 | spherical-terms | the centrifugal force
    TANGENT_FOR_COTANGENT        | 2 | spherical-terms | the centrifugal force
    POLAR_AREAS_EQUAL            | 2 | spherical-terms | the transport along y
    """)
    void aWrongFormIsTracedToItsTerm(Bug bug, int dimensions, String problem, String words) throws IOException {
        ReportCard card =
                audit(new TestCode(TestCodes.GAMMA, Variant.MC, bug, "cartesian spherical"), dimensions, problem);

        assertThat(card.wrongTerms())
                .as(TestCodes.text(card))
                .isNotEmpty()
                .extracting(Term::words)
                .containsOnly(words);
    }

    @ParameterizedTest
    @CsvSource({
        "GAMMA_FIXED, gas",
        "OTHER_GAS, gas",
        "HALF_SLOPES, ''",
        "ONE_STAGE, ''",
        "WALL_OPEN, ''",
        "PERIODIC_OFF_BY_ONE, ''"
    })
    void aBugThatLiesElsewhereHasNoTerm(Bug bug, String suspect) throws IOException {
        ReportCard card = audit(new TestCode(TestCodes.GAMMA, Variant.MC, bug), 1, "terms");

        assertThat(card.wrongTerms()).isEmpty();
        assertThat(TestCodes.firstSuspect(card)).isEqualTo(suspect);
    }

    @ParameterizedTest
    @EnumSource(value = Variant.class, names = "OVERSHOOTING", mode = EnumSource.Mode.EXCLUDE)
    void aCorrectVariantHasNoWrongTerm(Variant variant) throws IOException {
        ReportCard card = audit(new TestCode(TestCode.TAUB_MATHEWS, variant, Bug.NONE), 1, "terms");

        assertThat(card.passed()).as(TestCodes.text(card)).isTrue();
    }

    @ParameterizedTest
    @EnumSource(
            value = Variant.class,
            names = {"MINMOD", "FIRST_ORDER", "FLOAT_OUTPUT"})
    void fineCellsShowOnePerCentInALessAccurateCode(Variant variant) throws IOException {
        ReportCard card = audit(new TestCode(TestCodes.GAMMA, variant, Bug.TANGENTIAL_FLUX_LOW), 3, "terms-fine");

        assertThat(card.wrongTerms())
                .singleElement()
                .satisfies(term -> assertThat(term.measured()).isCloseTo(0.99, within(0.003)));
    }

    @Test
    void aSolverIsMeasuredWithEachGas() {
        List<Gas> gases = List.of(Gas.SYNGE, Gas.ideal(1.4), Gas.TAUB_MATHEWS, Gas.RYU_CHATTOPADHYAY);
        Solver solver =
                Solver.of(Numerics.DEFAULT.with(SolverParts.scheme("hll")), Execution.fastest(), Launcher.LOCAL);
        for (Gas gas : gases) {
            ReportCard card = Audit.of(solver, Claims.of(gas, 1, 2))
                    .only(List.of("terms"))
                    .run();

            assertThat(card.passed()).as(TestCodes.text(card)).isTrue();
            assertThat(card.problems().get(0).terms())
                    .isNotEmpty()
                    .allSatisfy(term -> assertThat(term.measured()).isCloseTo(term.expected(), within(0.003)));
        }
    }

    @Test
    void outputWithFourDigitsIsNotTested() throws IOException {
        TestCode code = new TestCode(TestCodes.GAMMA, Variant.MC, Bug.NONE);
        ReportCard card = Audit.of(TestCodes.codeFile(folder, code, 1))
                .folder(folder.resolve("out"))
                .only(List.of("terms"))
                .run(run -> {
                    ProcessResult result = TestCodes.run(code, run);
                    Path output = run.path().resolve("final.csv");
                    AtomicFiles.writeText(
                            output,
                            Pattern.compile("(\\.\\d{3})\\d+")
                                    .matcher(TextFiles.read(output, 1 << 20))
                                    .replaceAll("$1"));
                    return result;
                });

        assertThat(card.passed()).isFalse();
        assertThat(card.notTested()).contains(new NotTested("terms", "the output needs at least six digits"));
    }
}
