package dev.synge.verification.audit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.synge.reports.internal.dashboard.DashboardEntry;
import dev.synge.verification.audit.testcode.Bug;
import dev.synge.verification.audit.testcode.TestCode;
import dev.synge.verification.audit.testcode.Variant;
import dev.synge.verification.grading.Judgement;
import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.TestInfo;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The whole battery against every variant and every bug of the test code. */
@EnabledIfSystemProperty(named = "synge.nightly", matches = "true")
class PowerIT {
    static final String GROUP = "8. The audit: right verdicts?";

    /** The bugs that change a term of the equations by 1% or more. No other may have a term named. */
    private static final Set<Bug> CHANGING_A_TERM = EnumSet.of(
            Bug.LORENTZ_OF_NORMAL,
            Bug.TANGENTIAL_NOT_CARRIED,
            Bug.NO_PRESSURE_WORK,
            Bug.DX_FOR_DY,
            Bug.Y_PRESSURE_IN_X,
            Bug.Y_TANGENTIALS_SWAPPED,
            Bug.DY_FOR_DZ,
            Bug.Z_SKIPPED,
            Bug.Z_CARRIED_BY_VY,
            Bug.TANGENTIAL_FLUX_LOW,
            Bug.PRESSURE_HIGH,
            Bug.PRESSURE_TIMES_LORENTZ,
            Bug.ENERGY_FLUX_LOW,
            Bug.Z_PRESSURE_ALSO_IN_Y,
            Bug.CYLINDERS_PRESSURE_SOURCE,
            Bug.NO_POLAR_PRESSURE_SOURCE,
            Bug.NO_CENTRIFUGAL_FORCE,
            Bug.CENTRIFUGAL_WITHOUT_ENTHALPY,
            Bug.CORIOLIS_SIGN,
            Bug.NO_POLAR_CORIOLIS_FORCE,
            Bug.TANGENT_FOR_COTANGENT,
            Bug.CYLINDERS_AREAS,
            Bug.POLAR_AREAS_EQUAL,
            Bug.ARC_WITHOUT_RADIUS,
            Bug.ARC_WITHOUT_SINE);

    /** These problems earn their place by a bug that no other one catches. */
    private static final Map<Bug, String> CAUGHT_ONLY_BY = Map.ofEntries(
            Map.entry(Bug.FROZEN_LOWER_X, "exit-down"),
            Map.entry(Bug.FROZEN_UPPER_X, "exit-up"),
            Map.entry(Bug.FROZEN_LOWER_Y, "exit-down-y"),
            Map.entry(Bug.FROZEN_UPPER_Y, "exit-up-y"),
            Map.entry(Bug.FROZEN_LOWER_Z, "exit-down-z"),
            Map.entry(Bug.FROZEN_UPPER_Z, "exit-up-z"),
            Map.entry(Bug.STALE_LOWER_X, "exit-slow-down"),
            Map.entry(Bug.STALE_UPPER_X, "exit-slow-up"),
            Map.entry(Bug.KEPT_P_UPPER_X, "exit-subsonic"),
            Map.entry(Bug.KEPT_SHEAR_UPPER_X, "exit-slow-up"),
            Map.entry(Bug.DISTANT_LOWER_Y, "exit-slow-down-y"),
            Map.entry(Bug.DISTANT_UPPER_Y, "exit-slow-up-y"),
            Map.entry(Bug.DISTANT_LOWER_Z, "exit-slow-down-z"),
            Map.entry(Bug.DISTANT_UPPER_Z, "exit-slow-up-z"),
            Map.entry(Bug.BRACKET_FROM_SX, "cold-fast"),
            Map.entry(Bug.BRACKET_FROM_SY, "cold-fast-y"),
            Map.entry(Bug.BRACKET_FROM_SZ, "cold-fast-z"),
            Map.entry(Bug.CONTACT_DETECTOR, "contact"),
            Map.entry(Bug.SHEAR_ABOVE_A_BLAST, "shear-blast"),
            Map.entry(Bug.SHEAR_BELOW_A_BLAST, "shear-blast-mirror"),
            Map.entry(Bug.NEGATIVE_STAR_PRESSURE, "rarefaction"),
            Map.entry(Bug.CORNER_REPAIR, "box-blast"));

    private static final AtomicLong REMAINING = new AtomicLong(Variant.values().length + 3 + Bug.values().length - 1);

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource(Variant.class)
    void everyCorrectVariantPasses(Variant variant) throws IOException {
        DashboardEntry.describe(GROUP, "Passes: variant " + variant, "A correct form of the test code.", Map.of());
        for (double gamma : new double[] {TestCodes.GAMMA, 4.0 / 3, TestCode.TAUB_MATHEWS}) {
            // The variant of fourth order takes minutes in 3D.
            int dimensions = gamma != TestCodes.GAMMA ? 1 : variant == Variant.HIGH_ORDER ? 2 : 3;
            ReportCard card =
                    TestCodes.audit(folder, new TestCode(gamma, variant, Bug.NONE), dimensions, audit -> audit);

            assertThat(card.passed()).as(TestCodes.text(card)).isTrue();
        }
    }

    @ParameterizedTest
    @EnumSource(
            value = Variant.class,
            names = {"MC", "POINT_SOURCE", "FIRST_ORDER"})
    void aCorrectVariantPassesInCurvedCoordinates(Variant variant) throws IOException {
        DashboardEntry.describe(
                GROUP,
                "Passes in curved coordinates: variant " + variant,
                "A correct form of the test code.",
                Map.of());
        ReportCard card = inCurvedCoordinates(variant, Bug.NONE, "cylindrical axisymmetric spherical");

        assertThat(card.passed()).as(TestCodes.text(card)).isTrue();
    }

    @ParameterizedTest
    @EnumSource(value = Bug.class, names = "NONE", mode = EnumSource.Mode.EXCLUDE)
    void everyBugFailsAndItsPartIsNamedFirst(Bug bug) throws IOException {
        DashboardEntry.describe(GROUP, "Fails: " + bug.text(), "A bug in the test code.", Map.of());
        ReportCard card = bug.isCurved()
                ? inCurvedCoordinates(Variant.MC, bug, "cylindrical spherical")
                : TestCodes.audit(
                        folder, new TestCode(TestCodes.GAMMA, Variant.MC, bug), bug.dimensions(), audit -> audit);

        assertThat(card.outcome()).isEqualTo(Judgement.Outcome.FAIL);
        assertThat(TestCodes.firstSuspect(card)).as(TestCodes.text(card)).isEqualTo(bug.part());
        assertThat(card.wrongTerms().isEmpty()).as(TestCodes.text(card)).isEqualTo(!CHANGING_A_TERM.contains(bug));
        if (CAUGHT_ONLY_BY.containsKey(bug)) {
            assertThat(card.problems())
                    .filteredOn(ProblemResult::failed)
                    .extracting(ProblemResult::name)
                    .containsExactly(CAUGHT_ONLY_BY.get(bug));
        }
    }

    @BeforeEach
    void showProgress(TestInfo test) {
        System.out.println("Audit of the test code: " + test.getDisplayName() + " (" + REMAINING.decrementAndGet()
                + " more to come)");
    }

    private ReportCard inCurvedCoordinates(Variant variant, Bug bug, String geometries) throws IOException {
        Path file = TestCodes.codeFile(folder, new TestCode(TestCodes.GAMMA, variant, bug, geometries), 3);
        TestCode code = new TestCode(TestCodes.GAMMA, variant, bug);
        return Audit.of(file).folder(folder.resolve("out")).run(run -> TestCodes.run(code, run));
    }
}
