package dev.synge.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Runs programs as a user would, and gives up on one that hangs. */
record Shell(Path folder, Map<String, String> environment) {
    /** The unpacked distribution that the build leaves. */
    static final String SYNGE =
            Path.of("target/synge/bin/synge").toAbsolutePath().toString();

    static final boolean NIGHTLY = Boolean.getBoolean("synge.nightly");

    /** A job of a second or two spends half its processor time in the optimising compiler, and gains nothing. */
    static final String QUICK_JIT = NIGHTLY ? "" : "-XX:TieredStopAtLevel=1";

    static final Map<String, String> SHORT_JOBS = Map.of("SYNGE_JAVA_OPTIONS", QUICK_JIT);

    Process start(List<String> command) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(folder.resolve("stdout").toFile())
                .redirectError(folder.resolve("stderr").toFile());
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().putAll(environment);
        return builder.start();
    }

    Invocation finish(Process process) throws IOException, InterruptedException {
        if (!process.waitFor(2, TimeUnit.MINUTES)) {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
            throw new AssertionError("no end after two minutes: " + process.info());
        }
        return new Invocation(
                process.exitValue(),
                Files.readString(folder.resolve("stdout")),
                Files.readString(folder.resolve("stderr")));
    }

    Invocation run(List<String> command) throws IOException, InterruptedException {
        return finish(start(command));
    }

    static List<String> synge(String line) {
        return Stream.concat(Stream.of(SYNGE), Stream.of(line.split(" "))).toList();
    }

    /** Returns once a running program has written a file. */
    void await(Process process, String file) throws InterruptedException {
        for (int waited = 0; !Files.exists(folder.resolve(file)); waited++) {
            assertThat(process.isAlive() && waited < 6000)
                    .as("still running, and %s not overdue", file)
                    .isTrue();
            Thread.sleep(10);
        }
    }
}
