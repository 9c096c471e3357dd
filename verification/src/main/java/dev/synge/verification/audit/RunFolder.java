package dev.synge.verification.audit;

import dev.synge.verification.internal.io.AtomicFiles;
import dev.synge.verification.internal.io.TextFiles;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The folder of one run of a program. Its log and the record of how it ended lie beside it, so that all
 * that is new inside it is the program's output.
 */
final class RunFolder {
    private static final int TAIL_BYTES = 4096;
    private static final int TAIL_LINES = 12;

    private final CodeFile code;
    private final Setup setup;
    private final Path path;
    private final Placeholders placeholders;

    RunFolder(CodeFile code, Setup setup, Path runs) {
        this.code = code;
        this.setup = setup;
        path = runs.resolve(setup.problem()).resolve(setup.run().label());
        placeholders = new Placeholders(code, setup, path);
    }

    Setup setup() {
        return setup;
    }

    Path path() {
        return path;
    }

    Path log() {
        return beside(".log");
    }

    /** Holds the exit status and, if it is known, the seconds; it exists only once a run has ended, or a cluster has begun it. */
    Path status() {
        return beside(".status");
    }

    List<String> command() {
        return unfilledCommand().stream().map(placeholders::fill).toList();
    }

    private List<String> unfilledCommand() {
        return setup.run().way().map(Way::command).orElse(code.command());
    }

    /** What is graded: the file that the code file names, or else all that is in the folder. */
    Path output() {
        return code.output().map(name -> path.resolve(placeholders.fill(name))).orElse(path);
    }

    /** The files that were put there for the program. */
    Set<Path> inputs() {
        return Stream.concat(
                        Stream.of(CodeFile.INITIAL, CodeFile.CASE),
                        code.templates().stream().map(CodeFile.Template::name))
                .map(path::resolve)
                .collect(Collectors.toSet());
    }

    /** Empties the folder, and writes the program's input. */
    void prepare() {
        try {
            Files.deleteIfExists(status());
            Files.deleteIfExists(log());
            Files.deleteIfExists(beside(".job"));
            delete(path);
            Files.createDirectories(path);
            Files.writeString(path.resolve(CodeFile.CASE), setup.caseFile());
            setup.initial().writeTo(path.resolve(CodeFile.INITIAL));
            for (CodeFile.Template template : code.templates()) {
                Path copy = Files.writeString(path.resolve(template.name()), placeholders.fill(template.text()));
                copy.toFile().setExecutable(Files.isExecutable(template.source()));
            }
            Files.writeString(beside(".job"), job());
        } catch (IOException e) {
            throw new UncheckedIOException("cannot prepare " + path + ": " + AtomicFiles.reason(e), e);
        }
    }

    /** Whether it was prepared for this very problem, command and input. */
    boolean isPrepared() {
        return Files.isRegularFile(beside(".job"))
                && TextFiles.read(beside(".job"), TAIL_BYTES).equals(job());
    }

    /** A digest of what the program is given. It holds no paths, so that the runs can be graded on another machine. */
    private String job() {
        List<Object> parts = List.of(
                setup.caseFile(),
                unfilledCommand(),
                code.templates().stream().map(own -> own.name() + own.text()).toList(),
                code.names(),
                code.options().values().stream().map(values -> values.get(0)).toList(),
                code.claims().values());
        return UUID.nameUUIDFromBytes(parts.toString().getBytes(StandardCharsets.UTF_8)) + "\n";
    }

    /** The size of the {@link #output}, but for the program's input and its own logs. */
    long outputBytes() {
        Set<Path> inputs = inputs();
        try (Stream<Path> files = Files.walk(output(), FileVisitOption.FOLLOW_LINKS)) {
            return files.filter(file -> Files.isRegularFile(file)
                            && !inputs.contains(file)
                            && !file.toString().endsWith(".log"))
                    .mapToLong(file -> file.toFile().length())
                    .sum();
        } catch (IOException | UncheckedIOException e) {
            return 0;
        }
    }

    void record(ProcessResult ending) {
        AtomicFiles.writeText(status(), ending.status() + " " + ending.seconds() + "\n");
    }

    Optional<ProcessResult> ending() {
        Matcher fields = Pattern.compile("(-?\\d{1,9})(?: (\\d+\\.\\d+(?:E-?\\d+)?))?\\s*")
                .matcher(Files.isRegularFile(status()) ? TextFiles.read(status(), TAIL_BYTES) : "");
        return fields.matches()
                ? Optional.of(new ProcessResult(
                        Integer.parseInt(fields.group(1)),
                        fields.group(2) == null ? Double.NaN : Double.parseDouble(fields.group(2))))
                : Optional.empty();
    }

    /** The last lines of the log, without anything that could steer a terminal. */
    List<String> lastLines() {
        try (InputStream in = Files.newInputStream(log())) {
            in.skipNBytes(Math.max(0, Files.size(log()) - TAIL_BYTES));
            List<String> lines = new String(in.readNBytes(TAIL_BYTES), StandardCharsets.UTF_8)
                    .lines()
                    .map(line -> line.replaceAll("\\e\\[[\\d;]*[a-zA-Z]", "")
                            .replaceAll("\\p{Cc}", " ")
                            .stripTrailing())
                    .filter(line -> !line.isEmpty())
                    .toList();
            return lines.subList(Math.max(0, lines.size() - TAIL_LINES), lines.size());
        } catch (IOException e) {
            return List.of();
        }
    }

    /** Deletes a folder with all that is in it; a link is removed, and not followed. */
    static void delete(Path folder) throws IOException {
        if (Files.exists(folder, LinkOption.NOFOLLOW_LINKS)) {
            try (Stream<Path> files = Files.walk(folder)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }

    private Path beside(String ending) {
        return path.resolveSibling(path.getFileName() + ending);
    }
}
