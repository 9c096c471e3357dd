package dev.synge.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The script bin/synge: status 1 means a failed gate and nothing else, and names need not be ASCII. */
class LauncherIT {
    /** Writes a case file into a folder with an umlaut. Bash makes the name, whatever this JVM's locale. */
    private static final String UMLAUT =
            "d=$'L\\xc3\\xa4ufe'; mkdir $d; " + "printf 'time = 1\\n[exact]\\nrho = 7\\np = 1\\n' >$d/still.toml; ";

    @TempDir
    Path folder;

    /** Runs a script in which $0 is the launcher. */
    private Invocation bash(String script) throws Exception {
        return new Shell(folder, Map.of()).run(List.of("bash", "-c", script, Shell.SYNGE));
    }

    @ParameterizedTest
    @CsvSource({
        "SYNGE_JAVA_OPTIONS=-Xmx20gb, -Xmx20gb",
        "JAVA_TOOL_OPTIONS=-XX:+NoSuchFlag, NoSuchFlag",
        "JDK_JAVA_OPTIONS=--no-such-flag, --no-such-flag",
        "_JAVA_OPTIONS=-Xmx1k, heap"
    })
    void anOptionThatTheJvmRefusesIsBadInput(String assignment, String cause) throws Exception {
        assertCannotStart(bash(assignment + " \"$0\" --version"), cause);
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void soIsTooLittleAddressSpace() throws Exception {
        assertCannotStart(bash("ulimit -v 300000; \"$0\" --version"), "ulimit");
    }

    @Test
    void soIsAnOldJava() throws Exception {
        Path java = Files.createDirectories(folder.resolve("old/bin")).resolve("java");

        Files.writeString(java, "#!/bin/sh\necho \"Unrecognized option: $1\" >&2\nexit 1\n");
        assertThat(java.toFile().setExecutable(true)).isTrue();
        assertCannotStart(bash("JAVA_HOME=old \"$0\" --version"), "Unrecognized option");
        Files.writeString(folder.resolve("old/release"), "JAVA_VERSION=\"16.0.2\"\nMODULES=\"jdk.incubator.vector\"\n");
        assertCannotStart(bash("JAVA_HOME=old \"$0\" --version"), "Unrecognized option");
    }

    private static void assertCannotStart(Invocation result, String cause) {
        assertThat(result.status()).as(result.err()).isEqualTo(2);
        assertThat(result.err()).contains("cannot start", "Java 17", cause);
        assertThat(result.out()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"picocli, 3, NoClassDefFoundError", "synge-cli, 2, cannot start"})
    void aMissingJarIsNoFailedGate(String jar, int status, String cause) throws Exception {
        Invocation result = bash("mkdir bin lib; cp \"$0\" bin; cp \"${0%/*}\"/../lib/*.jar lib; rm lib/" + jar
                + "-*; bin/synge --version");
        assertThat(result.status()).as(result.err()).isEqualTo(status);
        assertThat(result.err()).contains(cause);
    }

    @ParameterizedTest
    @CsvSource({"LC_ALL=C", "LANG=xx_XX.UTF-8"})
    void anUmlautIsReadUnderALocaleWithoutIt(String locale) throws Exception {
        Invocation result = bash(UMLAUT + "cd $d; unset LC_ALL LC_CTYPE; env " + locale
                + " \"$0\" exact ../$d/still.toml --cells 2 --out $d && test -d $d");
        assertThat(result.status()).as(result.err()).isZero();
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void withoutAnyUtf8LocaleTheMessageNamesTheLocale() throws Exception {
        Invocation result = bash(UMLAUT + "printf '#!/bin/sh\\necho C' >locale; chmod +x locale; "
                + "PATH=$PWD:$PATH LC_ALL=POSIX \"$0\" exact $d/still.toml");
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains("set LC_ALL to a UTF-8 locale");
    }

    @Test
    void aSignalReachesTheRunWhichSavesItsState() throws Exception {
        Shell shell = new Shell(folder, Shell.SHORT_JOBS);
        Process run = shell.start(Shell.synge("run sine-1d --cells 50 --time 1e6 --every 100 --out run"));
        shell.await(run, "run/snapshot-0001.csv");
        // A build in the background of a script ignores SIGINT, and so do its children. SIGTERM takes the same road.
        run.destroy();
        assertThat(shell.finish(run).status()).isIn(130, 143);
        assertThat(folder.resolve("run/interrupted.h5")).exists();
    }
}
