package dev.synge.verification.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.InstanceOfAssertFactories.STRING;

import dev.synge.verification.InputException;
import dev.synge.verification.exact.Gas;
import dev.synge.verification.problem.Problems;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.function.ThrowingConsumer;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Programs that misbehave, as shell scripts. Uniform gas stays as it is, so a copy of its start passes. */
@EnabledOnOs({OS.LINUX, OS.MAC})
class ProgramTest {
    private static final String COPY = "cp initial.csv final.csv";
    private static final List<String> TWO = List.of("uniform", "uniform-shear");

    @TempDir
    Path temporary;

    private Path here;

    @BeforeEach
    void workWhereAShellWouldTrip() throws IOException {
        here = Files.createDirectory(temporary.resolve("it's $(touch pwned) {time} \"x\""));
    }

    private Audit audit(String script, String... keys) throws IOException {
        Files.writeString(here.resolve("code.sh"), script + "\n");
        Path file = Files.writeString(
                here.resolve("code.toml"),
                "command = ['sh', '{here}/code.sh', '{here}', '{problem}', '; touch pwned']\nvelocities = 3\ngas.gamma = 1.4\n"
                        + String.join("\n", keys));
        return Audit.of(file)
                .folder(here.resolve("out"))
                .only(List.of("uniform"))
                .jobs(1);
    }

    private void assertThatNoShellRanText() throws IOException {
        try (Stream<Path> files = Files.walk(temporary)) {
            assertThat(files).noneMatch(file -> file.endsWith("pwned"));
        }
    }

    @Test
    void aRunGetsAFreshFolderItsTemplatesAndItsArgumentsAsText() throws IOException {
        Files.writeString(here.resolve("deck.in"), "n = {nx}, t = {time}");
        Audit audit = audit("test ! -e final.csv && echo \"$3\" && " + COPY, "templates = ['deck.in']");
        Path run = here.resolve("out/runs/uniform/16");

        assertThat(audit.run().passed()).isTrue();
        assertThat(audit.run().passed()).isTrue();
        assertThat(run.resolve("deck.in")).hasContent("n = 16, t = 0.13");
        assertThat(run.resolveSibling("16.log")).hasContent("; touch pwned");
        assertThat(Files.readAllLines(run.resolve("initial.csv"))).hasSize(17).startsWith("x,y,z,rho,vx,vy,vz,p");
        assertThat(Problems.read(run.resolve("case.toml")).gas()).isEqualTo(Gas.ideal(1.4));
        assertThatNoShellRanText();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            cp initial.csv final.csv; exit 7              # crash  # ended with status 7
            kill -SEGV $$                                 # crash  # stands for a segmentation fault
            sed 1d initial.csv > final.csv                # output # columns = ["x", "rho", "vx", "p"]
            true                                          # crash  # status 0, but left no output
            echo step 1 > progress.txt                    # crash  # cannot be graded
            sed 's/1.7,/nan,/' initial.csv > final.csv    # crash  # rho
            cut -d, -f1-7 initial.csv > final.csv         # output # the output lacks p
            """)
    void aBreakdownIsAFindingWithTheLog(String script, String part, String text) throws IOException {
        ReportCard card =
                audit("printf 'FATAL\\033[31m here\\n' >&2; " + script).run();

        assertThat(card.passed()).isFalse();
        assertThat(TestCodes.firstSuspect(card)).as(TestCodes.text(card)).isEqualTo(part);
        assertThat(card.problems().get(0).reason()).contains(text);
        assertThat(card.problems().get(0).log()).containsExactly("FATAL here");
    }

    @ParameterizedTest
    @EnabledOnOs(OS.LINUX)
    @ValueSource(strings = {"wait", COPY})
    void childrenEndWithTheRun(String then) throws IOException {
        ReportCard card = audit(
                        "trap '' TERM; sleep 60 & echo $! > \"$1/child\"; " + then,
                        "timeout = " + (then.equals(COPY) ? 60 : 1))
                .run();

        assertThat(card.problems().get(0).reason().contains("time limit of 1.0 s"))
                .isEqualTo(!then.equals(COPY));
        Path stat = Path.of("/proc", Files.readString(here.resolve("child")).strip(), "stat");
        for (int waited = 0; waited < 500 && isRunning(stat); waited++) {
            LockSupport.parkNanos(10_000_000);
        }
        assertThat(isRunning(stat)).isFalse();
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aProgramThatFloodsItsLogIsStopped() throws IOException {
        ReportCard card = audit("truncate -s 300M ../16.log; sleep 60").run();

        assertThat(card.problems().get(0).reason()).contains("printed 256 MiB");
    }

    @Test
    void theCodeFileCanNameTheOutputAndItsColumns() throws IOException {
        String script = "sed 1d initial.csv | cut -d, -f1,4- > 16.dat; sed s/1.7,/2,/ 16.dat > scratch.dat";
        String columns = "columns = ['x', 'rho', 'vx', 'vy', 'vz', 'p']";

        assertThat(audit(script, columns, "output = '{nx}.dat'").run().passed()).isTrue();
        assertThat(audit(script, columns, "output = 'scratch.dat'").run().passed())
                .isFalse();
        assertThat(audit(script, columns, "output = 'end.dat'")
                        .run()
                        .problems()
                        .get(0)
                        .reason())
                .contains("left no output called end.dat");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            'sh', 'code.sh'                  # so write "{here}/code.sh"
            'cat', '{initial}', '>', 'a.csv' # no shell reads the '>'
            'sh {here}/code.sh'              # give each argument its own quotes
            '{here}/code.sh'                 # is not executable
            """)
    void aMistakeInTheCommandIsNamed(String command, String advice) throws IOException {
        audit(COPY);
        Path file = Files.writeString(here.resolve("other.toml"), "command = [" + command + "]\ngas.gamma = 1.4");
        String said;
        try {
            said = TestCodes.text(
                    Audit.of(file).folder(temporary).only(List.of("uniform")).run());
        } catch (InputException refusal) {
            said = refusal.getMessage();
        }

        assertThat(said).contains(advice);
    }

    @Test
    void aLauncherHasTimeToStopItsRanks() throws IOException {
        audit("trap 'sleep 1.5; touch \"$1/stopped\"; exit' TERM; sleep 60 & wait", "timeout = 0.2")
                .run();

        assertThat(here.resolve("stopped")).exists();
    }

    @Test
    void aRestartThatReadsNoCheckpointDoesNotPass() throws IOException {
        ReportCard card = audit(COPY, "restart.command = ['cp', 'initial.csv', 'final.csv']")
                .only(List.of("restart"))
                .run();

        assertThat(card.suspects().get(0).text()).contains("does not use {previous}");
    }

    @Test
    void aProgramThatDoesNothingPassesOnlyWhereTheFlowIsSteady() throws IOException {
        ReportCard card = audit(COPY).only(List.of()).run();

        assertThat(card.problems())
                .filteredOn(ProblemResult::passed)
                .extracting(ProblemResult::name)
                .containsExactlyInAnyOrder("uniform", "uniform-shear", "contact");
    }

    @Test
    void aSlowRunAccusesNoPhysics() throws IOException {
        ReportCard card = audit("exec sleep 60", "timeout = 0.05").run();

        assertThat(card.suspects())
                .singleElement()
                .extracting(Suspect::text, STRING)
                .contains("too slow", "cell updates");
    }

    @Test
    void anAuditStopsIfItsFirstOutputCannotBeRead() throws IOException {
        ReportCard card =
                audit("sed 1d initial.csv > final.csv").only(List.of()).run();

        assertThat(card.problems()).hasSize(1);
        assertThat(card.notTested()).contains(new NotTested("tube", "the first output could not be read"));
    }

    @Test
    void eachTaskOfAnArrayJobDoesItsOwnRun() throws Exception {
        Audit audit = audit("echo $2 >> \"$1/calls.log\"; " + COPY).only(TWO);
        ProcessBuilder task = new ProcessBuilder(audit.prepare().toString());
        for (String number : List.of("2", "1")) {
            task.environment().put("SLURM_ARRAY_TASK_ID", number);
            task.start().waitFor();
        }

        assertThat(Files.readAllLines(here.resolve("calls.log"))).containsExactly("uniform-shear", "uniform");
        assertThat(audit.grade().passed()).isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
    cp "$1/half.chk" final.csv                     # true
    sed '9s/[0-9]*$/7/' "$1/half.chk" > final.csv  # false
    """)
    void aPreparedRestartFollowsItsFirstRunInOneJob(String resume, boolean agrees) throws Exception {
        Files.writeString(here.resolve("resume.sh"), resume);
        Audit audit = audit(
                        "cp initial.csv half.chk; " + COPY,
                        "output = 'final.csv'",
                        "[restart]",
                        "command = ['sh', '{here}/resume.sh', '{previous}']")
                .only(List.of("restart"));
        String script = audit.prepare().toString();
        for (int job = 6; job > 0; job--) {
            assertThat(new ProcessBuilder(script, Integer.toString(job)).start().waitFor())
                    .isZero();
        }

        assertThat(TestCodes.firstSuspect(audit.grade())).isEqualTo(agrees ? "" : "restart");
    }

    @Test
    void aProgramThatAlwaysHangsIsGivenUp() throws IOException {
        ReportCard card =
                audit("exec sleep 60", "timeout = 0.05").only(List.of()).run();

        assertThat(card.problems()).hasSize(3);
        assertThat(card.notTested())
                .contains(new NotTested("blast", "the audit gave up after 3 runs had to be stopped"));
        assertThat(card.suspects()).extracting(Suspect::part).containsExactly(Part.CRASH);
    }

    private static boolean isRunning(Path stat) {
        try {
            return !Files.readString(stat).contains(") Z ");
        } catch (IOException gone) {
            return false;
        }
    }

    /** Stops an audit as its second problem begins, changes something, and returns the calls of both audits. */
    private List<String> callsAround(ThrowingConsumer<Path> change) throws Throwable {
        Files.writeString(here.resolve("library.txt"), "version 1");
        Files.writeString(temporary.resolve("solver.sh"), COPY);
        Audit audit =
                audit("echo $2 >> \"$1/calls.log\"; sh \"$1/../solver.sh\"").only(TWO);
        assertThatThrownBy(audit.progress((problem, share) -> {
                    if (share > 0) {
                        throw new CancellationException();
                    }
                })::run)
                .isInstanceOf(CancellationException.class);
        change.accept(here);
        assertThat(Audit.of(here.resolve("code.toml"))
                        .folder(here.resolve("out"))
                        .only(TWO)
                        .jobs(1)
                        .run()
                        .passed())
                .isTrue();
        return Files.readAllLines(here.resolve("calls.log"));
    }

    @Test
    void anInterruptedAuditResumesAndAFinishedOneDoesNot() throws Throwable {
        assertThat(callsAround(folder -> {})).isEqualTo(TWO);

        Audit.of(here.resolve("code.toml"))
                .folder(here.resolve("out"))
                .only(TWO)
                .run();
        assertThat(Files.readAllLines(here.resolve("calls.log"))).hasSize(4);
    }

    @ParameterizedTest
    @ValueSource(strings = {"code.sh", "code.toml", "library.txt", "new.py", "../solver.sh"})
    void noResultOfAChangedProgramIsKept(String file) throws Throwable {
        assertThat(callsAround(folder -> {
                    Files.writeString(
                            folder.resolve(file), "\n# changed", StandardOpenOption.CREATE, StandardOpenOption.APPEND);
                    folder.resolve(file).toFile().setLastModified(System.currentTimeMillis() + 2000);
                }))
                .containsExactly("uniform", "uniform", "uniform-shear");
    }

    @Test
    void aFileThatIsMovedInWithAnOldDateIsAChange() throws Throwable {
        assertThat(callsAround(folder -> {
                    Thread.sleep(30);
                    Files.writeString(folder.resolve("old.py"), "1").toFile().setLastModified(1000);
                }))
                .hasSize(3);
    }

    private static int status(Path script) throws Exception {
        return new ProcessBuilder(script.toString()).start().waitFor();
    }

    @ParameterizedTest
    @CsvSource({"true, left no output", COPY + "; kill -KILL $PPID, was killed with its job"})
    void aJobThatIsDoneAgainIsNotGradedByItsLastOutput(String then, String reason) throws Exception {
        Files.writeString(here.resolve("a * deck"), "kept");
        Audit audit = audit("test -e 'a * deck' && " + COPY, "templates = ['a * deck']");
        Path script = audit.prepare();
        status(script);
        assertThat(audit.grade().passed()).isTrue();

        Files.writeString(here.resolve("code.sh"), then);
        status(script);
        assertThat(audit.grade().problems().get(0).reason()).contains(reason);
    }

    @ParameterizedTest
    @ValueSource(strings = {"values = 'averages'", "boundary_names.outflow = 'open'", "templates = ['code.sh']"})
    void runsThatWereGivenOtherInputAreNotGraded(String key) throws Exception {
        status(audit(COPY).prepare());

        assertThat(audit(COPY, "output = 'final.csv'").grade().passed()).isTrue();
        assertThatThrownBy(audit(COPY, key)::grade).hasMessageContaining("was not prepared");
    }

    @Test
    void preparedRunsAreGradedOnceTheScriptHasDoneThem() throws Exception {
        Audit audit = audit(COPY).only(TWO);
        assertThatThrownBy(audit::grade).hasMessageContaining("was not prepared");
        String script = audit.prepare().toString();

        assertThat(new ProcessBuilder(script, "2")
                        .directory(temporary.toFile())
                        .start()
                        .waitFor())
                .isZero();
        assertThat(audit.grade().problems()).extracting(ProblemResult::passed).containsExactly(false, true);
        assertThat(new ProcessBuilder(script)
                        .directory(temporary.toFile())
                        .start()
                        .waitFor())
                .isZero();
        assertThat(audit.grade().passed()).isTrue();
        assertThatNoShellRanText();
    }

    @Test
    void aMissingProgramAndAForeignFolderAreRefused() throws IOException {
        Audit audit = audit(COPY);
        Path own = Files.writeString(
                Files.createDirectories(here.resolve("out/runs/uniform/16")).resolve("mine"), "kept");
        Path file = Files.writeString(here.resolve("other.toml"), "command = ['./code.sh']\ngas.gamma = 1.4");

        assertThatThrownBy(audit::run).hasMessageContaining("not an audit's");
        assertThat(own).hasContent("kept");
        assertThatThrownBy(Audit.of(file).folder(temporary)::run).hasMessageContaining("write \"{here}/code.sh\"");
    }
}
