package dev.synge.verification.audit;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Runs programs without a shell, and leaves none of their processes behind: not at a time limit, nor on Ctrl-C. */
final class Processes implements AutoCloseable {
    /** Open MPI waits a second between its signals to the ranks, and must first reach them over the network. */
    private static final long GRACE_MILLIS = 4000;

    private static final long WATCH_MILLIS = 50;

    /** In a session of its own, a program's children can be found even after it has ended. */
    private static final Optional<Path> SETSID =
            Files.isDirectory(Path.of("/proc/self")) ? onPath("setsid") : Optional.empty();

    private final Set<Process> running = new HashSet<>();
    private final Set<String> older = new ConcurrentSkipListSet<>(processNumbers());
    private final Thread hook;
    private boolean stopped;

    /** {@code afterInterruption} runs if the JVM is told to end, once the programs have. */
    Processes(Runnable afterInterruption) {
        hook = new Thread(
                () -> {
                    stopAll();
                    afterInterruption.run();
                },
                "synge-audit-stop");
        Runtime.getRuntime().addShutdownHook(hook);
    }

    /** Returns the file that a command's first word names, for a run in {@code folder}. */
    static Optional<Path> program(String word, Path folder) {
        return word.contains("/") || word.contains(File.separator)
                ? Optional.of(folder.resolve(word)).filter(Processes::isProgram)
                : onPath(word);
    }

    /**
     * Runs a command to its end, its time limit, or the limit on its log.
     *
     * @throws CancellationException if the audit was stopped meanwhile
     */
    ProcessResult run(List<String> command, Path folder, Path log, double timeLimit) {
        List<String> words = new ArrayList<>(command);
        SETSID.ifPresent(setsid -> words.addAll(0, List.of(setsid.toString(), "--")));
        ProcessBuilder builder = new ProcessBuilder(words)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment().put("PWD", folder.toString());
        long began = System.nanoTime();
        Process process = start(builder);
        try {
            int status = await(process, log, began, timeLimit);
            requireGoing();
            return new ProcessResult(status, (System.nanoTime() - began) * 1e-9);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("the audit was interrupted");
        } finally {
            end(process);
            synchronized (this) {
                running.remove(process);
            }
        }
    }

    private static int await(Process process, Path log, long began, double timeLimit) throws InterruptedException {
        while (!process.waitFor(WATCH_MILLIS, TimeUnit.MILLISECONDS)) {
            if ((System.nanoTime() - began) * 1e-9 >= timeLimit) {
                return ProcessResult.TIMED_OUT;
            }
            if (log.toFile().length() > ProcessResult.LONGEST_LOG) {
                return ProcessResult.FLOODED;
            }
        }
        return process.exitValue();
    }

    @Override
    public void close() {
        stopAll();
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException shuttingDown) {
            throw new CancellationException("the audit was interrupted");
        }
    }

    private synchronized Process start(ProcessBuilder builder) {
        requireGoing();
        try {
            Process process = builder.start();
            running.add(process);
            process.getOutputStream().close();
            return process;
        } catch (IOException e) {
            throw new UncheckedIOException("cannot start the program: " + e.getMessage(), e);
        }
    }

    private synchronized void requireGoing() {
        if (stopped) {
            throw new CancellationException("the audit was interrupted");
        }
    }

    private synchronized void stopAll() {
        stopped = true;
        running.parallelStream().forEach(this::end);
    }

    /** Asks first, so that a launcher such as mpirun can end its ranks on other machines. */
    private void end(Process process) {
        List<ProcessHandle> family = family(process);
        family.forEach(ProcessHandle::destroy);
        for (long waited = 0; waited < GRACE_MILLIS && family.stream().anyMatch(Processes::isRunning); waited += 10) {
            LockSupport.parkNanos(10_000_000);
        }
        if (!family.isEmpty()) {
            Stream.concat(family.stream(), family(process).stream()).forEach(ProcessHandle::destroyForcibly);
        }
    }

    private List<ProcessHandle> family(Process process) {
        String session = Long.toString(process.pid());
        Stream<ProcessHandle> tree = process.isAlive()
                ? Stream.concat(Stream.of(process.toHandle()), process.descendants())
                : Stream.empty();
        // Only a process that is newer than the audit can be an orphan of its programs.
        List<String> all = processNumbers();
        older.retainAll(Set.copyOf(all));
        Stream<ProcessHandle> orphans = all.stream()
                .filter(number ->
                        !older.contains(number) && statField(number, 3).equals(session))
                .flatMap(number -> ProcessHandle.of(Long.parseLong(number)).stream());
        return Stream.concat(tree, orphans).distinct().toList();
    }

    private static List<String> processNumbers() {
        String[] names = SETSID.isEmpty() ? null : new File("/proc").list();
        return names == null
                ? List.of()
                : Stream.of(names)
                        .filter(name -> Character.isDigit(name.charAt(0)))
                        .toList();
    }

    private static boolean isRunning(ProcessHandle process) {
        return process.isAlive() && !statField(Long.toString(process.pid()), 0).equals("Z");
    }

    /** A field of Linux's /proc/PID/stat, counted from the one after the name: 0 is the state, 3 the session. */
    private static String statField(String number, int field) {
        try {
            String stat = Files.readString(Path.of("/proc", number, "stat"), StandardCharsets.ISO_8859_1);
            String[] fields = stat.substring(stat.lastIndexOf(')') + 1).strip().split(" ", field + 2);
            return field < fields.length ? fields[field] : "";
        } catch (IOException gone) {
            return "";
        }
    }

    static Optional<Path> onPath(String name) {
        return Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getenv().getOrDefault("PATH", ""))
                .flatMap(folder -> Stream.of(new File(folder, name), new File(folder, name + ".exe")))
                .filter(file -> file.isAbsolute() && file.isFile() && file.canExecute())
                .map(File::toPath)
                .findFirst();
    }

    private static boolean isProgram(Path file) {
        return Files.isRegularFile(file) && Files.isExecutable(file);
    }
}
