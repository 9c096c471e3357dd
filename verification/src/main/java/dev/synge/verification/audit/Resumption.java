package dev.synge.verification.audit;

import dev.synge.verification.internal.io.AtomicFiles;
import dev.synge.verification.internal.io.TextFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Decides whether the runs of an interrupted audit may be kept. While an audit is under way, a file lists the
 * program's {@link InputFingerprint}. An audit that ends removes the list, so that nothing is ever taken over from it.
 */
final class Resumption {
    private static final String LIST = ".unfinished";

    private final Path list;
    private final boolean resumed;

    /** Keeps the finished runs only if the program matches the list of an interrupted audit, and writes a new list. */
    Resumption(InputFingerprint program, Path runs) {
        list = runs.resolve(LIST);
        resumed = !program.isPartial() && isUnchanged(program);
        if (!resumed) {
            forget(runs);
        }
        AtomicFiles.writeText(list, String.join("\n", program.lines()));
    }

    boolean isResumed() {
        return resumed;
    }

    /** Notes that the audit was still under way now. */
    void touch() {
        list.toFile().setLastModified(System.currentTimeMillis());
    }

    void finish() {
        list.toFile().delete();
    }

    /** A new file does not count as a change if it appeared while the audit ran: the program wrote it. */
    private boolean isUnchanged(InputFingerprint program) {
        if (!Files.isRegularFile(list)) {
            return false;
        }
        Set<String> before = TextFiles.read(list, Integer.MAX_VALUE).lines().collect(Collectors.toSet());
        Set<String> accepted = new HashSet<>(before);
        long lastSeen = list.toFile().lastModified();
        program.beside().forEach((file, line) -> {
            if (lastTouched(file) <= lastSeen) {
                accepted.add(line);
            }
        });
        return program.lines().containsAll(before) && accepted.containsAll(program.lines());
    }

    /** A file that was moved or unpacked keeps its old date, but not the time of its last change of status. */
    private static long lastTouched(Path file) {
        long written = file.toFile().lastModified();
        try {
            return Files.getAttribute(file, "unix:ctime") instanceof FileTime changed
                    ? Math.max(written, changed.toMillis())
                    : written;
        } catch (IOException | UnsupportedOperationException e) {
            return written;
        }
    }

    /** Makes every run count as not done. */
    static void forget(Path runs) {
        try (Stream<Path> files = Files.walk(runs, 2)) {
            for (Path status : files.filter(file -> file.toString().endsWith(".status") || file.endsWith(LIST))
                    .toList()) {
                Files.delete(status);
            }
        } catch (IOException e) {
            throw new UncheckedIOException("cannot clear " + runs + ": " + AtomicFiles.reason(e), e);
        }
    }
}
