package dev.synge.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.Location;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Programs compiled against the release's jars run on today's, and still compile. This finds the breaks that japicmp
 * cannot: a new enum constant, a stricter constructor, or a new class that makes a wildcard import ambiguous.
 */
class ReleasedProgramsIT {
    @Test
    void theReleasedManualsExamplesAndAUsersOwnTypesStillWork(@TempDir Path folder) throws Exception {
        String earlier = System.getProperty("synge.earlier");
        if (earlier == null) {
            System.out.println("Skipping the release's programs: give -Dsynge.earlier=\"$(.ci/release)\".");
        }
        Assumptions.assumeTrue(earlier != null, "the release's jars are not given");
        Path jars = Path.of(System.getProperty("synge.root")).resolve(earlier);

        List<String> sources = new ArrayList<>(JavaPrograms.blocks(jars.resolveSibling("README.md"), "java"));
        sources.addAll(JavaPrograms.blocks(jars.resolveSibling("docs/java-api.md"), "java"));
        assertThat(sources).as("the released manual's examples").hasSizeGreaterThanOrEqualTo(4);
        sources.add(Files.readString(Path.of("src/test/resources/released/UsersTypes.java")));
        sources.add(switchesOverEveryEnum(jars));

        JavaPrograms programs = new JavaPrograms(folder, sources);
        programs.assertTheyRun(programs.compileAgainst(jars));
        programs.compileAgainst(JavaPrograms.TODAYS_JARS);
    }

    /** A switch without a default throws on a constant that it was not compiled with. */
    private static String switchesOverEveryEnum(Path jars) throws IOException {
        List<Location> own;
        try (Stream<Path> listed = Files.list(jars)) {
            own = listed.filter(jar -> jar.getFileName().toString().matches("synge-(solver|verification)-.*\\.jar"))
                    .map(jar -> Location.of(jar.toUri()))
                    .toList();
        }
        List<String> loops = new ClassFileImporter()
                .withImportOption(location -> !location.contains("/internal/")).importLocations(own).stream()
                        .filter(type -> type.isEnum() && type.getModifiers().contains(JavaModifier.PUBLIC))
                        .map(ReleasedProgramsIT::loopOverConstants)
                        .toList();
        assertThat(loops).as("the released enums").hasSizeGreaterThanOrEqualTo(10);
        return "public class Switches { public static void main(String[] args) {\n" + String.join("", loops) + "} }";
    }

    private static String loopOverConstants(JavaClass type) {
        String constants = type.getEnumConstants().stream()
                .map(constant -> constant.name())
                .collect(Collectors.joining(", "));
        return "for (var each : %s.values()) System.out.println(switch (each) { case %s -> each.name(); });%n"
                .formatted(type.getName().replace('$', '.'), constants);
    }
}
