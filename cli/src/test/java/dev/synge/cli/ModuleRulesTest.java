package dev.synge.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModuleRulesTest {
    private static final JavaClasses MAIN = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("dev.synge");

    private static final List<String> LAYERS = List.of(
            "exact",
            "grading",
            "formats",
            "problem",
            "diagnosis.internal",
            "runner.internal",
            "study",
            "check",
            "audit",
            "report",
            "assertions");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            dev.synge.solver..             | dev.synge.reports.. dev.synge.verification.. dev.synge.benchmarks.. dev.synge.cli..
            dev.synge.solver..             | java.io.. java.nio.file.. java.net..
            dev.synge.reports..            | dev.synge.solver.. dev.synge.verification.. dev.synge.benchmarks.. dev.synge.cli..
            dev.synge.verification..       | dev.synge.benchmarks.. dev.synge.cli.. dev.synge.solver.internal.. org.openjdk.jmh.. io.qameta..
            dev.synge.verification.exact.. | dev.synge.solver..
            dev.synge.verification.grading.. | dev.synge.solver.. java.io.. java.nio.file.. dev.synge.verification.internal..
            dev.synge.verification.formats.. | dev.synge.solver..
            dev.synge.verification.check.. | dev.synge.solver..
            dev.synge.verification.internal.. | dev.synge.solver.. dev.synge.reports..
            dev.synge.benchmarks..         | dev.synge.cli..
            dev.synge.cli..                | dev.synge.solver.internal..
            """)
    void aPackageKeepsAwayFrom(String source, String forbidden) {
        noClasses()
                .that()
                .resideInAPackage(source)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(forbidden.split(" "))
                .check(MAIN);
    }

    @ParameterizedTest
    @CsvSource({
        "dev.synge.verification.., dev.synge.reports.., dev.synge.verification.report.internal..",
        "dev.synge.., jdk.incubator.vector.., dev.synge.solver.internal.vector..",
        "dev.synge.., org.assertj.., dev.synge.verification.assertions.."
    })
    void onlyOnePackageUses(String source, String used, String allowed) {
        noClasses()
                .that()
                .resideInAPackage(source)
                .and()
                .resideOutsideOfPackage(allowed)
                .should()
                .dependOnClassesThat()
                .resideInAPackage(used)
                .check(MAIN);
    }

    /** Each layer of verification, and those that it may use beside the shared ones. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            internal           | ''
            exact              | ''
            grading            | exact
            formats            | exact grading
            problem            | exact grading
            diagnosis.internal | exact grading problem
            runner.internal    | exact grading problem
            study              | exact grading problem diagnosis.internal runner.internal
            check              | exact grading problem diagnosis.internal formats study
            audit              | exact grading problem diagnosis.internal formats study check
            """)
    void aLayerUsesOnlyThoseAboveIt(String layer, String allowed) {
        List<String> open = List.of((layer + " " + allowed).split(" "));
        noClasses()
                .that()
                .resideInAPackage("dev.synge.verification." + layer + "..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(LAYERS.stream()
                        .filter(other -> !open.contains(other))
                        .map(other -> "dev.synge.verification." + other + "..")
                        .toArray(String[]::new))
                .check(MAIN);
    }

    /** The solver's public packages front its internals, which take their types. */
    @Test
    void noPackagesFormACycleOutsideTheSolversFacade() {
        DescribedPredicate<JavaClass> facade =
                JavaClass.Predicates.resideInAnyPackage("dev.synge.solver", "dev.synge.solver.flux");
        SlicesRuleDefinition.slices()
                .matching("dev.synge.(**)")
                .should()
                .beFreeOfCycles()
                .ignoreDependency(facade, JavaClass.Predicates.resideInAPackage("dev.synge.solver.."))
                .check(MAIN);
    }

    @Test
    void noInternalTypeShowsInTheApi() {
        List<JavaMember> api = MAIN.stream()
                .filter(type -> isVisible(type) && !type.getName().contains(".internal."))
                .flatMap(type -> type.getMembers().stream())
                .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
                .toList();
        assertThat(api).hasSizeGreaterThan(100);
        assertThat(api)
                .filteredOn(member -> member.getAllInvolvedRawTypes().stream()
                        .anyMatch(type -> type.getName().matches(".*dev\\.synge\\..*\\.internal\\..*")))
                .isEmpty();
    }

    private static boolean isVisible(JavaClass type) {
        return type.getModifiers().contains(JavaModifier.PUBLIC)
                && type.getEnclosingClass().map(ModuleRulesTest::isVisible).orElse(true);
    }

    @Test
    void stagesUseNothingButTheJdkAndTheSolver() {
        classes()
                .that()
                .resideInAnyPackage(
                        "dev.synge.solver.internal.kernel",
                        "dev.synge.solver.internal.gas",
                        "dev.synge.solver.internal.vector",
                        "dev.synge.solver.internal.stepping")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("dev.synge.solver..", "java..", "jdk..", "com.sun.management", "org.jspecify..", "")
                .check(MAIN);
    }
}
