package dev.synge.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The examples pass, on a few problems or at night on all, and an audit that is stopped leaves nothing running. */
class AuditIT {
    private static final Path EXAMPLES = Path.of(System.getProperty("synge.root"), "examples");

    @TempDir
    Path folder;

    private void assertThatItPasses(String codeFile, String fewProblems) throws Exception {
        Path file = Files.writeString(folder.resolve("code.toml"), codeFile);

        Invocation audit = Invocation.of(
                folder.resolve("out"),
                "audit " + file
                        + (Shell.NIGHTLY && !codeFile.contains("name = \"numpy\"") ? "" : " --only " + fewProblems));

        assertThat(audit.status()).as(audit.out() + audit.err()).isZero();
    }

    private static String python() {
        Optional<String> python = Stream.of("python3", "/usr/bin/python3")
                .filter(AuditIT::hasNumPy)
                .findFirst();
        assertThat(python.isPresent() || !Boolean.getBoolean("synge.requireNumpy"))
                .as("NumPy is required")
                .isTrue();
        Assumptions.assumeTrue(python.isPresent(), "no python3 has NumPy");
        return python.orElseThrow();
    }

    @Test
    void theTutorialsCommandsPrintWhatItShows() throws Exception {
        Path page = EXAMPLES.resolveSibling("docs/tutorial.md");
        Files.createSymbolicLink(folder.resolve("examples"), EXAMPLES);
        Files.createSymbolicLink(folder.resolve("synge"), Path.of(Shell.SYNGE));
        String script = String.join("", JavaPrograms.blocks(page, "sh")).replace("python3", python());

        Invocation session = new Shell(folder, Map.of()).run(List.of("bash", "-e", "-c", script));

        assertThat(session.status()).as(session.out() + session.err()).isZero();
        assertThat(session.out().lines())
                .containsSubsequence(String.join("", JavaPrograms.blocks(page, "text"))
                        .lines()
                        .filter(line -> !line.equals("..."))
                        .toList());
    }

    /** The whole audit of curved.toml holds all problems of code.toml too. */
    @ParameterizedTest
    @CsvSource({
        "code.toml, 'sound,step-z,cold'",
        "curved.toml, 'spherical-centre,spherical-plane,cylindrical-vortex,axisymmetric-rest'"
    })
    void theNumPyExamplePasses(String codeFile, String fewProblems) throws Exception {
        String python = python();
        Files.copy(EXAMPLES.resolve("numpy/srhd.py"), folder.resolve("srhd.py"));

        assertThatItPasses(
                Files.readString(EXAMPLES.resolve("numpy").resolve(codeFile)).replace("python3", python), fewProblems);
    }

    private static boolean hasNumPy(String python) {
        try {
            return new ProcessBuilder(python, "-c", "import numpy").start().waitFor() == 0;
        } catch (IOException | InterruptedException e) {
            return false;
        }
    }

    /** Its last table needs MPI, and is left to {@link MpiIT}. */
    @Test
    void syngesOwnRunPasses() throws Exception {
        String example = syngeExample();
        // Like the checkout's launcher, this archives the classes, which shortens each of the audit's many starts.
        Invocation prepared = new Shell(folder, Map.of()).run(Shell.synge("--prepare"));
        assertThat(prepared.status()).as(prepared.err()).isZero();

        assertThatItPasses(example.substring(0, example.lastIndexOf("[[same]]")), "step-y,restart-wall");
    }

    /** Returns the code file of Synge's own solver, with the distribution in place of the checkout's launcher. */
    static String syngeExample() throws IOException {
        return Files.readString(EXAMPLES.resolve("synge/code.toml")).replace("{here}/../../synge", Shell.SYNGE);
    }

    @Test
    void aSignalEndsTheProgramAndItsChildren() throws Exception {
        Files.writeString(folder.resolve("code.toml"), """
                command = ["sh", "-c", 'sleep 60 & echo $! > "$0/pid"; mv "$0/pid" "$0/child"; wait', "{here}"]
                gas.eos = "tm"
                """);
        Shell shell = new Shell(folder, Shell.SHORT_JOBS);
        Process audit = shell.start(Shell.synge("audit code.toml --only uniform"));
        shell.await(audit, "child");
        ProcessHandle child = ProcessHandle.of(
                        Long.parseLong(Files.readString(folder.resolve("child")).strip()))
                .orElseThrow();

        audit.destroy();

        assertThat(shell.finish(audit).status()).isNotZero();
        // An orphan that nobody has reaped yet is still listed, but has no command.
        assertThat(child.info().command()).isEmpty();
        assertThat(folder.resolve("out/audit-code-only/report.html")).doesNotExist();
    }
}
