package dev.synge.verification.internal.readers;

import dev.synge.verification.InputException;
import dev.synge.verification.internal.io.AtomicFiles;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the snapshots among files and folders. */
final class Finder {
    static final long LARGEST_FILE = 8L << 30;

    private static final int DEEPEST = 3;
    private static final int SNIFFED_BYTES = 8192;
    private static final List<FileFormat> FORMATS = List.of(
            AthenaHdf5::recognise,
            OwnFiles::recognise,
            AthenaFiles::recognise,
            PlutoFiles::recognise,
            GamerFiles::recognise);

    /** What lies beside data in a run's folder. Our exact.csv is no result of a run. */
    private static final Pattern NOT_DATA = Pattern.compile(
            "(?i)\\..*|Record__.*|Input__.*|athinput.*|exact\\.csv|(grid|tab|dbl|flt|vtk|restart)\\.out|.*\\.(hst|log|ini|toml|html|png|svg|pdf|xdmf|pvd|md|json|xml|rst|py|sh)");

    private static final Pattern SURELY_DATA = Pattern.compile("(?i).*\\.(csv|tsv|tab|dat|vti|vtk|athdf|dbl)");

    private final List<String> columns;
    private final List<String> notes;

    Finder(List<String> columns, List<String> notes) {
        this.columns = columns;
        this.notes = notes;
    }

    List<Part> find(List<Path> paths) {
        Map<Path, Part> parts = new LinkedHashMap<>();
        Set<Path> seen = new HashSet<>();
        for (Path path : paths) {
            if (!seen.add(guarded(path, path::toRealPath))) {
                throw new InputException(path + " is given twice, and the same grid twice has no order");
            }
            List<Part> found = Files.isDirectory(path)
                    ? inFolder(path)
                    : List.of(recognise(path).orElseThrow(() -> unknown(path)));
            if (found.isEmpty()) {
                throw new InputException("the folder " + path
                        + " holds no output that can be read; for a table without a header give --columns");
            }
            found.forEach(part -> parts.putIfAbsent(part.file().toAbsolutePath().normalize(), part));
        }
        return List.copyOf(parts.values());
    }

    /** Turns whatever a damaged file makes a reader throw into a complaint about that file. */
    static <T> T guarded(Path file, Callable<T> reading) {
        try {
            return reading.call();
        } catch (InputException e) {
            throw e;
        } catch (EOFException e) {
            throw new InputException(file + " is truncated", e);
        } catch (IOException e) {
            String which = e instanceof FileSystemException system && system.getFile() != null
                    ? system.getFile()
                    : file.toString();
            throw new InputException("cannot read " + which + ": " + AtomicFiles.reason(e), e);
        } catch (Exception | StackOverflowError e) {
            throw new InputException(file + " is truncated or damaged (" + e.getMessage() + ")", e);
        }
    }

    private List<Part> inFolder(Path folder) {
        List<Path> files = guarded(folder, () -> {
            try (Stream<Path> all = Files.walk(folder, DEEPEST, java.nio.file.FileVisitOption.FOLLOW_LINKS)) {
                return all.filter(Files::isRegularFile)
                        .filter(file -> !NOT_DATA.matcher(Part.name(file)).matches())
                        .filter(file -> !folder.relativize(file)
                                .toString()
                                .matches("(.*[/\\\\])?(allure-results|\\.[^/\\\\]*)[/\\\\].*"))
                        .sorted()
                        .toList();
            }
        });
        List<Part> parts = new ArrayList<>();
        List<Path> skipped = new ArrayList<>();
        for (Path file : files) {
            Optional<Part> part = recognise(file);
            if (part.isEmpty() && SURELY_DATA.matcher(Part.name(file)).matches()) {
                throw unknown(file);
            }
            part.ifPresentOrElse(parts::add, () -> skipped.add(file));
        }
        if (!skipped.isEmpty()) {
            notes.add("Skipped as no output: " + skipped.get(0)
                    + (skipped.size() > 1 ? " and " + (skipped.size() - 1) + " more." : "."));
        }
        return parts;
    }

    private Optional<Part> recognise(Path file) {
        return guarded(file, () -> {
            if (!Files.isRegularFile(file)) {
                throw new InputException(file + " is not a regular file");
            }
            if (Files.size(file) > LARGEST_FILE) {
                throw new InputException(file + " is larger than the limit of 8 GiB");
            }
            String start;
            try (InputStream in = Files.newInputStream(file)) {
                start = new String(in.readNBytes(SNIFFED_BYTES), StandardCharsets.ISO_8859_1);
            }
            for (FileFormat format : FORMATS) {
                Optional<Part> part = format.recognise(file, start);
                if (part.isPresent()) {
                    return part;
                }
            }
            return start.contains("\0\0\0") ? Optional.empty() : table(file);
        });
    }

    private Optional<Part> table(Path file) throws IOException {
        List<String> head = Lines.head(file, TableLayout.MOST_LINES_ABOVE);
        boolean own = head.stream().limit(8).anyMatch(line -> line.startsWith("# synge_version"));
        return TableLayout.find(head, columns)
                .map(layout ->
                        TextTable.part(file, own ? OwnFiles.run(file) : Optional.empty(), layout.time(), head, layout));
    }

    private InputException unknown(Path file) {
        return new InputException(file
                + (columns.isEmpty()
                        ? " is in no known format, and has no rows under a header that names x and rho; name the columns with --columns x,rho,vx,p"
                        : " has no row with the " + columns.size() + " values that --columns names"));
    }
}
