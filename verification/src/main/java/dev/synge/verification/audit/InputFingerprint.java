package dev.synge.verification.audit;

import dev.synge.verification.Version;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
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
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;

/**
 * All that a program is known to be made of: the code file, the templates, the files and programs that its command
 * names, the programs that those start, the search paths, and what lies in the code file's folder.
 *
 * @param lines one for each, which changes when that does
 * @param beside the lines of the files in and below the code file's folder
 */
record InputFingerprint(Set<String> lines, Map<Path, String> beside) {
    private static final int MOST_FILES = 10_000;
    private static final long LARGEST_READ = 1 << 20;
    private static final long LARGEST_NAMED = 1 << 28;
    private static final Pattern NO_SOURCE = Pattern.compile("\\..*|__pycache__|.*\\.(log|out|err)");
    private static final Pattern INTERPRETED = Pattern.compile(".*\\.(sh|py|jl|jar|so)");
    private static final Pattern SEPARATOR = Pattern.compile("[=\\s\"'`;&|<>(){},\\[\\]" + File.pathSeparator + "]+");
    private static final List<String> SEARCH_PATHS = List.of("PATH", "LD_LIBRARY_PATH", "PYTHONPATH", "CLASSPATH");

    static InputFingerprint of(CodeFile code, List<String> command, Path runs) {
        Map<Path, String> beside = below(code.here());
        Set<String> lines = new TreeSet<>(beside.values());
        lines.add("synge " + Version.number());
        SEARCH_PATHS.forEach(name ->
                lines.add(name + " " + String.valueOf(System.getenv(name)).hashCode()));
        for (Path named : named(code, command, runs)) {
            if (Files.isDirectory(named)) {
                lines.addAll(below(named).values());
            } else {
                lines.add(line(named, LARGEST_NAMED));
                startedBy(named, code.here()).forEach(program -> lines.add(line(program, LARGEST_READ)));
            }
        }
        return new InputFingerprint(lines, beside);
    }

    /** Whether there were too many files to look at them all. */
    boolean isPartial() {
        return lines.size() >= MOST_FILES;
    }

    private static List<Path> named(CodeFile code, List<String> command, Path runs) {
        List<Path> files = new ArrayList<>(List.of(code.file()));
        code.templates().forEach(template -> files.add(template.source()));
        Pattern separator = Pattern.compile("[=\\s\"';" + File.pathSeparator + "]");
        command.stream()
                .flatMap(word -> Stream.concat(Stream.of(word), separator.splitAsStream(word)))
                .flatMap(word -> Stream.concat(Stream.of(new File(word)), onPath(word)))
                .filter(file -> file.isAbsolute() && file.exists() && file.getParent() != null)
                .map(File::toPath)
                .forEach(files::add);
        return files.stream()
                .filter(file -> (Files.isRegularFile(file) || Files.isDirectory(file))
                        && !file.startsWith(runs)
                        && !file.equals(code.here()))
                .toList();
    }

    /** The programs that a script names: on the PATH, by a whole path, or from its own folder or the code file's on. */
    private static Stream<Path> startedBy(Path script, Path here) {
        return SEPARATOR
                .splitAsStream(text(script))
                .distinct()
                .flatMap(word -> word.contains("/") ? places(word, script, here) : onPath(word))
                .filter(file -> file.isAbsolute()
                        && file.isFile()
                        && (file.canExecute()
                                || INTERPRETED.matcher(file.getName()).matches()))
                .map(File::toPath);
    }

    private static Stream<File> places(String word, Path script, Path here) {
        String rest = word.replaceFirst("^(\\$\\w+|~)", "");
        return Stream.of(
                new File(word),
                new File(script.toFile().getParentFile(), rest),
                new File(here.toFile(), rest),
                new File(System.getProperty("user.home"), rest));
    }

    private static Stream<File> onPath(String word) {
        return word.contains("/") ? Stream.empty() : Processes.onPath(word).map(Path::toFile).stream();
    }

    /** Empty for a file that is not a script. */
    private static String text(Path file) {
        try {
            String text = Files.size(file) > LARGEST_READ ? "" : Files.readString(file);
            return text.indexOf('\0') < 0 ? text : "";
        } catch (IOException notText) {
            return "";
        }
    }

    /** The files in and below a folder, but for logs, empty and hidden files, and the results of audits. */
    private static Map<Path, String> below(Path top) {
        Map<Path, String> lines = new HashMap<>();
        Deque<File> folders = new ArrayDeque<>(List.of(top.toFile()));
        Set<Path> seen = new HashSet<>();
        while (!folders.isEmpty() && lines.size() < MOST_FILES) {
            File folder = folders.remove();
            File[] entries = folder.listFiles();
            boolean results = new File(folder, "runs/" + RunDirectory.MARK).exists() && !folder.equals(top.toFile());
            if (entries == null || results || new File(folder, RunDirectory.MARK).exists() || !seen.add(real(folder))) {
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
