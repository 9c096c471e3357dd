package dev.synge.verification.runner.internal;

import dev.synge.verification.internal.io.AtomicFiles;
import dev.synge.verification.internal.io.SnapshotNames;
import dev.synge.verification.internal.io.TextFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The files of a run. A hidden list records each file before it appears, so a later run can remove exactly those, and
 * no file of the user's.
 */
final class RunFolder {
    private static final String LIST = ".synge-files";
    private static final Pattern ENTRY = Pattern.compile("(" + SnapshotNames.ANY
            + "\\.(?:csv|vti|h5|png|svg)|series\\.pvd|report\\.html) (\\d+\\.\\d+(?:E-?\\d+)?)");

    private final Path folder;
    private final Map<String, Double> timeByName = new LinkedHashMap<>();

    RunFolder(Path folder) {
        this.folder = folder;
        if (Files.isRegularFile(folder.resolve(LIST))) {
            TextFiles.read(folder.resolve(LIST), Integer.MAX_VALUE)
                    .lines()
                    .map(ENTRY::matcher)
                    .filter(Matcher::matches)
                    .forEach(entry -> timeByName.put(entry.group(1), Double.valueOf(entry.group(2))));
        }
    }

    /** Returns the latest snapshot that restarts. */
    Optional<Path> latestRestart() {
        return timeByName.entrySet().stream()
                .filter(entry -> entry.getKey().endsWith(".h5") && Files.exists(folder.resolve(entry.getKey())))
                .max(Map.Entry.comparingByValue())
                .map(entry -> folder.resolve(entry.getKey()));
    }

    /** Removes the earlier run's files; of a run that resumes from one of them, only what comes after it. */
    void clear(Optional<Path> restart, double time) {
        Optional<String> source = restart.flatMap(file -> timeByName.keySet().stream()
                .filter(name -> isSame(folder.resolve(name), file))
                .findFirst());
        for (String name : List.copyOf(timeByName.keySet())) {
            boolean kept = source.isPresent()
                    && (name.equals(source.get())
                            || (name.startsWith(SnapshotNames.NUMBERED)
                                    && timeByName.getOrDefault(name, time) <= time));
            remove("." + name + AtomicFiles.PARTIAL);
            if (!kept || !Files.exists(folder.resolve(name))) {
                remove(name);
            }
        }
        save();
    }

    /** Records a file that is about to be written. */
    Path claim(String name, double time) {
        timeByName.remove(name);
        timeByName.put(name, time);
        save();
        return folder.resolve(name);
    }

    /** Removes a snapshot that only served to get here. */
    void discard(String name) {
        if (timeByName.containsKey(name)) {
            remove(name);
            save();
        }
    }

    /** Returns the times of the files with the given ending, in order of time. */
    Map<String, Double> series(String extension) {
        Map<String, Double> series = new LinkedHashMap<>();
        timeByName.entrySet().stream()
                .filter(entry -> entry.getKey().endsWith("." + extension))
                .sorted(Map.Entry.comparingByValue())
                .forEach(entry -> series.put(entry.getKey(), entry.getValue()));
        return series;
    }

    List<Path> files() {
        return timeByName.keySet().stream()
                .map(folder::resolve)
                .filter(Files::exists)
                .toList();
    }

    private void remove(String name) {
        try {
            Files.deleteIfExists(folder.resolve(name));
            timeByName.remove(name);
        } catch (IOException e) {
            throw new UncheckedIOException(
                    "cannot remove the earlier run's " + folder.resolve(name) + ": " + AtomicFiles.reason(e), e);
        }
    }

    private void save() {
        StringBuilder text =
                new StringBuilder("# The files that Synge wrote here, with their times. The next run replaces them.\n");
        timeByName.forEach(
                (name, time) -> text.append(name).append(' ').append(time).append('\n'));
        AtomicFiles.writeText(folder.resolve(LIST), text.toString());
    }

    private static boolean isSame(Path a, Path b) {
        try {
            return Files.isSameFile(a, b);
        } catch (IOException e) {
            return false;
        }
    }
}
