package dev.synge.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.synge.verification.Version;
import dev.synge.verification.problem.Problems;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands, output, case files and Java examples in the manual are real. */
class ManualIT {
    private static final Path ROOT = Path.of(System.getProperty("synge.root"));

    @TempDir
    Path temporary;

    private Shell shell;

    @BeforeEach
    void workUnderAGermanLocaleInAPathWithASpace() throws IOException {
        shell = new Shell(
                Files.createDirectory(temporary.resolve("my work")),
                Map.of("SYNGE_JAVA_OPTIONS", "-Duser.language=de -Duser.country=DE " + Shell.QUICK_JIT));
    }

    private static List<String> blocks(String page, String language) throws IOException {
        List<String> blocks = JavaPrograms.blocks(ROOT.resolve(page), language);
        assertThat(blocks).as("%s blocks in %s", language, page).isNotEmpty();
        return blocks;
    }

    @Test
    void theReadmesCommandsRunAndPrintWhatItShows() throws Exception {
        List<String> printed = new ArrayList<>();
        for (String line : String.join("", blocks("README.md", "sh")).split("\n")) {
            if (line.startsWith("./synge ")) {
                Invocation command = shell.run(Shell.synge(line.replaceAll("^\\./synge | *#.*", "")));
                assertThat(command.status()).as("%s: %s", line, command.err()).isZero();
                assertThat(command.err()).isEmpty();
                printed.addAll(command.out().lines().toList());
            }
        }
        assertThat(printed)
                .containsSubsequence(blocks("README.md", "text").get(0).lines().toList());
    }

    @Test
    void theJavaExamplesCompileAndRun() throws Exception {
        List<String> sources = new ArrayList<>(blocks("README.md", "java"));
        sources.addAll(blocks("docs/java-api.md", "java"));
        JavaPrograms examples = new JavaPrograms(shell.folder(), sources);
        examples.assertTheyRun(examples.compileAgainst(JavaPrograms.TODAYS_JARS));
    }

    @ParameterizedTest
    @ValueSource(strings = {"docs/case-files.md", "docs/checking-your-code.md"})
    void theCaseFilesAreValid(String page) throws IOException {
        for (String text : blocks(page, "toml")) {
            assertThat(Problems.parse("example", text).time()).isPositive();
        }
    }

    @Test
    void everyLinkLeadsToAFile() throws IOException {
        assertThat(linkedFiles(ROOT)).isNotEmpty().allMatch(Files::exists);
    }

    @Test
    void theArchiveHoldsWhatTheManualUsesExceptTheSources() throws IOException {
        String name = "synge-" + Version.number();
        try (FileSystem archive = FileSystems.newFileSystem(ROOT.resolve("target/" + name + ".zip"))) {
            assertThat(linkedFiles(archive.getPath(name)))
                    .filteredOn(file -> !file.toString().contains("/src/"))
                    .isNotEmpty()
                    .allMatch(Files::exists);
            assertThat(archive.getPath(name, "examples/c/srhd.c")).exists();
        }
    }

    private static List<Path> linkedFiles(Path root) throws IOException {
        List<Path> linked = new ArrayList<>();
        try (Stream<Path> docs = Files.list(root.resolve("docs"))) {
            for (Path page : Stream.concat(Stream.of(root.resolve("README.md")), docs)
                    .filter(file -> file.toString().endsWith(".md"))
                    .toList()) {
                Pattern.compile("]\\((?!http)([^)#]+)")
                        .matcher(Files.readString(page))
                        .results()
                        .forEach(link ->
                                linked.add(page.resolveSibling(link.group(1)).normalize()));
            }
        }
        return linked;
    }

    @Test
    @EnabledOnOs(architectures = {"amd64", "x86_64"})
    @EnabledIfSystemProperty(named = "synge.nightly", matches = "true")
    void narrowVectorsGiveWayToScalarKernelsUnlessAskedFor() throws Exception {
        Shell narrow = new Shell(shell.folder(), Map.of("SYNGE_JAVA_OPTIONS", "-XX:MaxVectorSize=16"));
        Invocation run = narrow.run(Shell.synge("run marti-mueller-1 --cells 3200 --scheme llf --format csv --json"));
        assertThat(run.json().get("vector_bits").getAsInt()).isZero();
        assertThat(run.err()).contains("Using scalar kernels");
        assertThat(narrow.run(Shell.synge("run sine-1d --cells 20 --vector --json"))
                        .json()
                        .get("vector_bits")
                        .getAsInt())
                .isEqualTo(128);
    }

    @Test
    void vectorKernelsRunWhenAskedFor() throws Exception {
        Invocation run = new Shell(shell.folder(), Map.of()).run(Shell.synge("run sine-1d --cells 6 --vector --json"));
        assertThat(run.json().get("vector_bits").getAsInt()).isPositive();
    }

    @Test
    void theVersionIsPrintedAndBashCompletesAProblem() throws Exception {
        assertThat(shell.run(Shell.synge("--version")).out()).matches("synge \\d+\\.\\d+\\.\\d+\\S*\\R");
        String press = "source <(\"$0\" completion); COMP_LINE='synge study sine-1'; COMP_WORDS=($COMP_LINE);"
                + " COMP_CWORD=2; _complete_synge; echo \"${COMPREPLY[*]}\"";
        assertThat(shell.run(List.of("bash", "-c", press, Shell.SYNGE)).out().strip())
                .isEqualTo("sine-1d");
    }
}
