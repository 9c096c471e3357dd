package dev.synge.verification.problem;

import dev.synge.verification.InputException;
import dev.synge.verification.internal.io.TextFiles;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Finds problems by name, by path or from text. */
public final class Problems {
    /** The most characters in a case file. */
    public static final int LONGEST_CASE_FILE = 1 << 20;

    private Problems() {}

    /** Returns the names of the built-in problems. */
    public static List<String> names() {
        return entries().stream().map(Entry::name).toList();
    }

    /**
     * A built-in problem, as it is listed.
     *
     * @param name its name
     * @param group what it and its neighbours test
     * @param catches what it can catch, in a few words
     */
    public record Entry(String name, String group, String catches) {}

    /** Returns the built-in problems, group by group. */
    public static List<Entry> entries() {
        List<Entry> entries = new ArrayList<>();
        String group = "";
        for (String line :
                resource("index.txt").lines().filter(text -> !text.isBlank()).toList()) {
            if (line.startsWith("# ")) {
                group = line.substring(2);
            } else {
                String[] parts = line.split(": +", 2);
                entries.add(new Entry(parts[0], group, parts[1]));
            }
        }
        return entries;
    }

    /** Returns the case file of a built-in problem. */
    public static String caseFile(String name) {
        if (!names().contains(name)) {
            throw new InputException("no built-in problem is called '" + name + "'; 'synge list' names them");
        }
        return resource(name + ".toml");
    }

    /** Returns a built-in problem. */
    public static Problem builtIn(String name) {
        return CaseFile.parse(name, name, caseFile(name), true);
    }

    /** Returns the built-in problem of that name, or else the problem in the case file at that path. */
    public static Problem find(String nameOrPath) {
        if (names().contains(nameOrPath)) {
            return builtIn(nameOrPath);
        }
        if (!new File(nameOrPath).exists()) {
            throw new InputException("'" + nameOrPath
                    + "' is neither a case file nor a built-in problem; 'synge list' names the built-in ones");
        }
        return read(Path.of(nameOrPath));
    }

    /** Returns the text of the case file that {@link #find} reads. */
    public static String text(String nameOrPath) {
        return names().contains(nameOrPath)
                ? caseFile(nameOrPath)
                : TextFiles.read(Path.of(nameOrPath), LONGEST_CASE_FILE);
    }

    /** Returns the name of the problem that {@link #find} would give, without reading it. */
    public static String nameOf(String nameOrPath) {
        return names().contains(nameOrPath) ? nameOrPath : nameOf(Path.of(nameOrPath));
    }

    private static String nameOf(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("(?<=[^.])\\.[^.]*$", "");
    }

    /** Reads a case file. */
    public static Problem read(Path file) {
        return CaseFile.parse(nameOf(file), file.toString(), TextFiles.read(file, LONGEST_CASE_FILE), false);
    }

    /** Reads the text of a case file. */
    public static Problem parse(String name, String toml) {
        return CaseFile.parse(name, name, toml, false);
    }

    private static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(Problems.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
