package dev.synge.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Real Open MPI, on this machine's shared memory. With -Dsynge.requireMpi=true, its absence is a failure. Each rank is
 * a JVM, so most cases run at night; the solver's RanksTest covers the ways to cut a grid in every build.
 */
class MpiIT {
    private static final Map<String, String> LOCAL_ONLY = Map.of(
            "SYNGE_JAVA_OPTIONS",
            Shell.QUICK_JIT,
            "OMPI_ALLOW_RUN_AS_ROOT",
            "1",
            "OMPI_ALLOW_RUN_AS_ROOT_CONFIRM",
            "1",
            "OMPI_MCA_pml",
            "ob1",
            "OMPI_MCA_btl",
            "self,vader",
            "OMPI_MCA_oob_tcp_if_include",
            "lo",
            "OMPI_MCA_btl_vader_single_copy_mechanism",
            "none",
            "OMPI_MCA_mpi_yield_when_idle",
            "1");

    private static final int RANKS = Shell.NIGHTLY ? 3 : 2;

    @TempDir
    Path folder;

    private Shell shell;

    @BeforeAll
    static void needsOpenMpi() {
        boolean found = Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .anyMatch(dir -> new File(dir, "ompi_info").canExecute());
        assertThat(found || !Boolean.getBoolean("synge.requireMpi"))
                .as("Open MPI is installed")
                .isTrue();
        if (!found) {
            System.out.println("Skipping the MPI tests: Open MPI is not installed.");
        }
        Assumptions.assumeTrue(found, "Open MPI is not installed");
    }

    @BeforeEach
    void openShell() {
        shell = new Shell(folder, LOCAL_ONLY);
    }

    private static List<String> mpi(int ranks, String line) {
        return Stream.concat(
                        Stream.of("mpirun", "--quiet", "--oversubscribe", "-n", "" + ranks), Shell.synge(line).stream())
                .toList();
    }

    @Test
    void fourRanksGiveTheSameBytesThroughRepairs() throws Exception {
        assertThat(repairsOfTheSameBytes("wu-tang-2d --eos synge --cells 25x23", 4))
                .isPositive();
    }

    @Test
    void theAuditOfTheExampleFindsTheSameBitsOnThreadsAndRanks() throws Exception {
        Files.writeString(folder.resolve("code.toml"), AuditIT.syngeExample());

        Invocation audit = shell.run(Shell.synge("audit code.toml --only same-answer-wall --json"));

        assertThat(audit.status()).as(audit.out() + audit.err()).isZero();
        JsonObject problem = audit.json().getAsJsonArray("problems").get(0).getAsJsonObject();
        assertThat(problem.getAsJsonArray("findings"))
                .map(JsonElement::getAsJsonObject)
                .allSatisfy(finding ->
                        assertThat(finding.get("limit").getAsDouble()).isZero())
                .map(finding -> finding.get("text").getAsString())
                .satisfiesExactly(
                        text -> assertThat(text).contains("two threads", "same answer"),
                        text -> assertThat(text).contains("two ranks", "same answer"));
    }

    @ParameterizedTest
    @EnabledIfSystemProperty(named = "synge.nightly", matches = "true")
    @ValueSource(
            strings = {
                "sine-2d --cells 23x19",
                "implosion --cells 23x25 --time 0.7",
                "jet --cells 47x29 --time 3",
                "wu-tang-2d --eos synge --cells 25x23"
            })
    void anyNumberOfRanksGivesTheSameBytes(String problem) throws Exception {
        repairsOfTheSameBytes(problem, 1, 2, 3, 4);
    }

    /** Asserts that each number of ranks writes what one process does, and returns the number of repairs. */
    private long repairsOfTheSameBytes(String problem, int... rankCounts) throws Exception {
        String line = "run " + problem + " --format csv,hdf5,vtk --json";
        long repairs = Invocation.of(folder.resolve("plain"), line)
                .json()
                .get("repairs")
                .getAsLong();
        for (int ranks : rankCounts) {
            Invocation spread = shell.run(mpi(ranks, line + " --out spread"));
            assertThat(spread.err()).isEmpty();
            assertThat(spread.json().get("ranks").getAsInt()).isEqualTo(ranks);
            for (String file : List.of("final.csv", "final.h5", "final.vti", "final.png")) {
                assertThat(folder.resolve("spread").resolve(file))
                        .hasSameBinaryContentAs(folder.resolve("plain").resolve(file));
            }
        }
        return repairs;
    }

    @ParameterizedTest
    @EnabledIfSystemProperty(named = "synge.nightly", matches = "true")
    @ValueSource(strings = {"study riemann-3 --cells 5,50,101 --min-order 2", "study riemann-2d-2 --cells 10,21,40"})
    void aStudyPrintsTheSameOnceAndHasTheSameStatus(String line) throws Exception {
        Invocation plain = Invocation.of(folder, line);
        assertThat(shell.run(mpi(RANKS, line + " --out " + folder))).isEqualTo(plain);
    }

    @Test
    @EnabledIfSystemProperty(named = "synge.nightly", matches = "true")
    void aKilledRankEndsTheJobAndItsSnapshotRestartsAnywhere() throws Exception {
        String line = "run jet --cells 61x35 --every 0.5";
        Process job = shell.start(mpi(3, line + " --time 5000 --out killed"));
        shell.await(job, "killed/snapshot-0002.csv");
        job.children().skip(1).findFirst().orElseThrow().destroyForcibly();
        assertThat(job.waitFor(20, TimeUnit.SECONDS)).as("the job has ended").isTrue();
        assertThat(job.exitValue()).isNotZero();

        Invocation.of(folder.resolve("plain"), line + " --time 2");
        String restart = "run jet --time 2 --restart " + folder.resolve("killed/snapshot-0002.h5");
        Invocation.of(folder.resolve("one"), restart);
        assertThat(shell.run(mpi(2, restart + " --out two")).status()).isZero();
        assertThat(List.of("one", "two"))
                .allSatisfy(name -> assertThat(folder.resolve(name + "/final.csv"))
                        .hasSameBinaryContentAs(folder.resolve("plain/final.csv")));
    }

    @Test
    @EnabledIfSystemProperty(named = "synge.nightly", matches = "true")
    void anInterruptedJobSavesItsStateIfMpirunWaits() throws Exception {
        List<String> command = new ArrayList<>(mpi(2, "run jet --cells 61x35 --time 5000 --out stopped"));
        command.addAll(1, List.of("--mca", "odls_base_sigkill_timeout", "5"));
        Process job = shell.start(command);
        shell.await(job, "stopped/.synge-files");
        // mpirun treats SIGTERM as it does Ctrl-C.
        job.destroy();
        assertThat(job.waitFor(30, TimeUnit.SECONDS)).as("the job has ended").isTrue();
        assertThat(folder.resolve("stopped/interrupted.h5")).exists();
    }

    @Test
    void badDataOnTheLastRankGiveOneMessageAndStatusTwo() throws Exception {
        Files.writeString(folder.resolve("bad.toml"), "time = 1\ncells = 30\n[[region]]\nrho = \"0.9 - x\"\np = 1\n");
        Invocation result = shell.run(mpi(RANKS, "run bad.toml"));
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err().lines()).singleElement().asString().contains("rho must be positive", "x = 0.91");
    }

    @Test
    void aMissingLibraryIsNamedAndFailsTheJob() throws Exception {
        Invocation result = shell.run(List.of(
                "env",
                "SYNGE_MPI_LIBRARY=absent.so",
                "mpirun",
                "--quiet",
                "--oversubscribe",
                "-n",
                "2",
                Shell.SYNGE,
                "list"));
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains("synge: cannot load Open MPI's library");
    }
}
