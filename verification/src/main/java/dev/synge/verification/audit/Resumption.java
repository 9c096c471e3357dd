package dev.synge.verification.audit;

import dev.synge.verification.Version;
import dev.synge.verification.internal.io.AtomicFiles;
import dev.synge.verification.internal.io.TextFiles;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;

/**
 * Decides whether the runs of an interrupted audit may be kept. While an audit is under way, a file lists all
 * that the program is known to be made of: the code file, the templates, the files that its command names,
 * the search paths, and what lies in the code file's folder. An audit that ends removes the list, so that
 * nothing is ever taken over from it.
 */
final class Resumption {
    /** Marks a folder of runs. */
    static final String MARK = ".synge-audit";

    private static final String LIST = ".unfinished";
    private static final int MOST_FILES = 10_000;
    private static final long LARGEST_READ = 1 << 20;
    private static final long LARGEST_NAMED = 1 << 28;
    private static final Pattern NO_SOURCE = Pattern.compile("\\..*|__pycache__|.*\\.(log|out|err)");
    private static final List<String> SEARCH_PATHS = List.of("PATH", "LD_LIBRARY_PATH", "PYTHONPATH", "CLASSPATH");

    private final Path list;

    /** Leaves the runs their status only if the program is the one on an interrupted audit's list, and writes a new list. */
    Resumption(CodeFile code, List<String> command, Path runs) {
        list = runs.resolve(LIST);
        Map<Path, String> beside = beside(code.here());
        Set<String> lines = new TreeSet<>(beside.values());
        lines.add("synge " + Version.number());
        SEARCH_PATHS.forEach(name ->
                lines.add(name + " " + String.valueOf(System.getenv(name)).hashCode()));
        for (Path named : named(code, command, runs)) {
            lines.addAll(Files.isDirectory(named) ? beside(named).values() : List.of(line(named, LARGEST_NAMED)));
        }
        if (beside.size() >= MOST_FILES || !isUnchanged(lines, beside)) {
            forget(runs);
        }
        AtomicFiles.writeText(list, String.join("\n", lines));
    }

    /** Notes that the audit was still under way now. */
    void touch() {
        list.toFile().setLastModified(System.currentTimeMillis());
    }

    void finish() {
        list.toFile().delete();
    }

    /** A new file is no change if it appeared while the audit ran: the program wrote it. */
    private boolean isUnchanged(Set<String> lines, Map<Path, String> beside) {
        if (!Files.isRegularFile(list)) {
            return false;
        }
        Set<String> before = TextFiles.read(list, Integer.MAX_VALUE).lines().collect(Collectors.toSet());
        Set<String> accepted = new HashSet<>(before);
        long lastSeen = list.toFile().lastModified();
        beside.forEach((file, line) -> {
            if (file.toFile().lastModified() <= lastSeen) {
                accepted.add(line);
            }
        });
        return lines.containsAll(before) && accepted.containsAll(lines);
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

    private static List<Path> named(CodeFile code, List<String> command, Path runs) {
        List<Path> files = new ArrayList<>(List.of(code.file()));
        code.templates().forEach(template -> files.add(template.source()));
        Processes.program(command.get(0), runs).ifPresent(files::add);
        Pattern separator = Pattern.compile("[=\\s\"'" + File.pathSeparator + "]");
        command.stream()
                .flatMap(word -> Stream.concat(Stream.of(word), separator.splitAsStream(word)))
                .map(File::new)
                .filter(file -> file.isAbsolute() && file.exists() && file.getParent() != null)
                .map(File::toPath)
                .forEach(files::add);
        return files.stream()
                .filter(file -> (Files.isRegularFile(file) || Files.isDirectory(file))
                        && !file.startsWith(runs)
                        && !file.equals(code.here()))
                .toList();
    }

    /** The files in and below a folder, but for logs, empty and hidden files, and the results of audits. */
    private static Map<Path, String> beside(Path top) {
        Map<Path, String> lines = new HashMap<>();
        Deque<File> folders = new ArrayDeque<>(List.of(top.toFile()));
        Set<Path> seen = new HashSet<>();
        while (!folders.isEmpty() && lines.size() < MOST_FILES) {
            File folder = folders.remove();
            File[] entries = folder.listFiles();
            boolean results = new File(folder, "runs/" + MARK).exists() && !folder.equals(top.toFile());
            if (entries == null || results || new File(folder, MARK).exists() || !seen.add(real(folder))) {
                continue;
            }
            for (File entry : entries) {
                if (NO_SOURCE.matcher(entry.getName()).matches() && !(entry.isFile() && entry.canExecute())) {
                    continue;
                }
                if (entry.isDirectory()) {
                    folders.add(entry);
                } else if (entry.isFile() && entry.length() > 0) {
                    lines.put(entry.toPath(), line(entry.toPath(), LARGEST_READ));
                }
            }
        }
        return lines;
    }

    private static Path real(File folder) {
        try {
            return folder.toPath().toRealPath();
        } catch (IOException e) {
            return folder.toPath();
        }
    }

    /** A file is known by its content, or if it is larger than {@code largest} by its size and date. */
    private static String line(Path file, long largest) {
        String name = " " + file.toString().replaceAll("[^ -~]", "?");
        try (CheckedInputStream in = new CheckedInputStream(Files.newInputStream(file), new CRC32C())) {
            if (Files.size(file) > largest) {
                return Files.size(file) + " " + Files.getLastModifiedTime(file) + name;
            }
            return in.transferTo(OutputStream.nullOutputStream()) + " "
                    + in.getChecksum().getValue() + name;
        } catch (IOException e) {
            return "unreadable " + file.toFile().lastModified() + name;
        }
    }
}
