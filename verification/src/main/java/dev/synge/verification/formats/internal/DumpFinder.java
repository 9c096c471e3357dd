package dev.synge.verification.formats.internal;

import dev.synge.verification.InputException;
import dev.synge.verification.formats.Dump;
import dev.synge.verification.formats.OutputFile;
import dev.synge.verification.formats.OutputReader;
import dev.synge.verification.formats.internal.data.Reading;
import dev.synge.verification.formats.internal.vtk.VtkIndex;
import dev.synge.verification.internal.io.Gzip;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Walks through files and folders, and asks the readers about each file. */
final class DumpFinder {
    private static final int DEEPEST = 4;

    /** The signatures of file formats that are recognised but not supported. */
    private static final Map<String, String> OTHER_FORMATS = Map.of(
            "MATLAB 5.0", "is in MATLAB's older format; save it with -v7.3",
            "CDF\1", "is in netCDF's classic format; convert it with nccopy -k nc4",
            "CDF\2", "is in netCDF's classic format; convert it with nccopy -k nc4",
            "PAR1", "is a Parquet file; save the table as CSV",
            "PK\3\4", "is a zip archive or a spreadsheet; unpack it, or save the table as CSV",
            "BZh", "is compressed by bzip2; unpack it first",
            "\u00fd7zXZ", "is compressed by xz; unpack it first",
            "(\u00b5/\u00fd", "is compressed by zstd; unpack it first",
            "\u001f\u008b", "is compressed by gzip; unpack it first, or end its name with .gz");

    /** Source code, what describes other files, and what Synge itself writes beside results. None of it needs a note. */
    private static final Pattern COMPANION = Pattern.compile(
            "(?i)\\..*|Record__Dump|(exact|initial)\\.csv|run\\.log|(grid|tab|dbl|flt|vtk|dbl\\.h5|flt\\.h5)\\.out|.*\\.(toml|html|png|svg|pdf|xdmf|xmf|md|json|xml|py|ipynb|sh|[chtmof]|[ch]pp|cc|cu|f77|f9[05]|f0[38]|jl|java|rs)");

    private static final Pattern LOG_OR_DECK = Pattern.compile(
            "(?i)Record__.*|Input__.*|athinput.*|restart\\.out|.*\\.(tar|hst|log|rst|ini?|inp|par|athinput|nml|cfg|conf|ya?ml)");

    /**
     * A file that no reader made a dump of.
     *
     * @param file its path
     * @param complaint why not
     * @param damaged whether a reader knew its kind
     */
    record Unread(Path file, InputException complaint, boolean damaged) {}

    final List<Dump> dumps = new ArrayList<>();
    final List<Unread> unread = new ArrayList<>();
    final List<Path> logs = new ArrayList<>();

    private final Request request;
    private final List<OutputReader> readers = readers();
    private final Set<Path> seen = new HashSet<>();
    private final List<Path> indices = new ArrayList<>();

    DumpFinder(Request request, List<Path> paths) {
        this.request = request;
        Set<Path> given = new HashSet<>();
        for (Path path : paths) {
            if (!given.add(Reading.guarded(path, path::toRealPath))) {
                throw new InputException(path + " is given twice, and the same grid twice has no order");
            }
            if (Files.isDirectory(path)) {
                walk(path);
            } else if (name(path).equals("initial.csv")) {
                throw new InputException(path + " has the name of the initial data, so it is not a result");
            } else if (VtkIndex.isIndex(path)) {
                indices.add(path);
            } else {
                add(recognise(path).orElseThrow(() -> unknown(path)));
            }
        }
        useIndices(paths);
    }

    /** A VTK index replaces the files that it lists. It is also used if the user has named all of those files. */
    private void useIndices(List<Path> paths) {
        Set<Path> given = paths.stream().map(DumpFinder::absolute).collect(Collectors.toSet());
        paths.stream()
                .filter(path -> name(path).matches(".*\\.vt[irsu]"))
                .map(path -> path.resolveSibling(""))
                .distinct()
                .flatMap(folder -> VtkIndex.in(folder).stream())
                .filter(index -> !given.contains(absolute(index))
                        && listed(index).size() > 1
                        && given.containsAll(listed(index)))
                .forEach(indices::add);
        Set<Path> inner =
                indices.stream().flatMap(index -> listed(index).stream()).collect(Collectors.toSet());
        for (Path index : indices) {
            try {
                if (!inner.contains(absolute(index))) {
                    useIndex(index, paths.contains(index));
                }
            } catch (InputException e) {
                unread.add(new Unread(index, e, true));
            }
        }
    }

    /** A known code's files are read as its own, with or without an index. */
    private void useIndex(Path index, boolean named) {
        List<Path> files = VtkIndex.files(index).stream()
                .filter(file -> !VtkIndex.isIndex(file) && Files.isRegularFile(file))
                .toList();
        boolean ofCode = files.stream()
                .limit(1)
                .flatMap(file -> recognise(file).stream())
                .anyMatch(dump -> dump.run().isPresent());
        if (ofCode) {
            files.stream().filter(file -> named).forEach(file -> look(file).run());
        } else if (named || !files.isEmpty()) {
            Dump whole = recognise(index).orElseThrow(() -> unknown(index));
            Set<Path> listed = listed(index);
            dumps.removeIf(dump -> listed.contains(absolute(dump.file())));
            unread.removeIf(file -> listed.contains(absolute(file.file())));
            dumps.add(whole);
        }
    }

    private static Set<Path> listed(Path index) {
        return Reading.guarded(
                index,
                () -> VtkIndex.files(index).stream().map(DumpFinder::absolute).collect(Collectors.toSet()));
    }

    static String name(Path file) {
        return Gzip.name(file);
    }

    static Path absolute(Path file) {
        return file.toAbsolutePath().normalize();
    }

    private static List<OutputReader> readers() {
        Map<Class<?>, OutputReader> byClass = new LinkedHashMap<>();
        try {
            Stream.of(
                            ServiceLoader.load(OutputReader.class),
                            ServiceLoader.load(OutputReader.class, OutputReader.class.getClassLoader()))
                    .forEach(loader -> loader.forEach(reader -> byClass.putIfAbsent(reader.getClass(), reader)));
        } catch (ServiceConfigurationError e) {
            throw new InputException("a reader cannot be loaded: " + e.getMessage(), e);
        }
        return byClass.values().stream()
                .sorted(Comparator.comparing(DumpFinder::isBuiltIn))
                .toList();
    }

    private static boolean isBuiltIn(OutputReader reader) {
        return reader.getClass().getName().startsWith(DumpFinder.class.getPackageName());
    }

    private void add(Dump dump) {
        if (seen.add(absolute(dump.file()))) {
            dumps.add(dump);
        }
    }

    private void walk(Path folder) {
        List<Path> files = Reading.guarded(folder, () -> {
            try (Stream<Path> all = Files.walk(folder, DEEPEST, FileVisitOption.FOLLOW_LINKS)) {
                return all.filter(Files::isRegularFile)
                        .filter(file -> !COMPANION.matcher(name(file)).matches())
                        .filter(file -> !folder.relativize(file)
                                .toString()
                                .matches("(.*[/\\\\])?(allure-results|\\.[^/\\\\]*)[/\\\\].*"))
                        .sorted()
                        .toList();
            } catch (UncheckedIOException e) {
                throw e.getCause();
            }
        });
        Reading.inParallel(files, this::look).forEach(Runnable::run);
    }

    /** Looks at a file on any thread, and returns how to record the outcome. */
    private Runnable look(Path file) {
        if (VtkIndex.isIndex(file)) {
            return () -> indices.add(file);
        }
        boolean copy = file.toString().endsWith(".gz") && Files.exists(file.resolveSibling(name(file)));
        if (copy || LOG_OR_DECK.matcher(name(file)).matches()) {
            return () -> logs.add(file);
        }
        try {
            Optional<Dump> dump = recognise(file);
            boolean empty = file.toFile().length() == 0;
            return () -> dump.ifPresentOrElse(this::add, () -> unread.add(new Unread(file, unknown(file), empty)));
        } catch (InputException e) {
            return () -> unread.add(new Unread(file, e, true));
        }
    }

    private Optional<Dump> recognise(Path file) {
        return Reading.guarded(file, () -> {
            if (!Files.isRegularFile(file)) {
                throw new InputException(file + " is not a regular file");
            }
            OutputFile stored;
            try (InputStream in = Files.newInputStream(file)) {
                stored = request.file(
                        file, new String(in.readNBytes(Reading.SNIFFED_BYTES), StandardCharsets.ISO_8859_1));
            }
            // A user's reader sees a packed file as it is.
            OutputFile plain = file.toString().endsWith(".gz") ? request.file(file, Reading.start(file)) : stored;
            for (OutputReader reader : readers) {
                Optional<Dump> dump = reader.open(isBuiltIn(reader) ? plain : stored);
                if (dump.isPresent()) {
                    return dump.map(found -> StatedGeometry.checked(found, request.geometry()));
                }
            }
            return Optional.empty();
        });
    }

    private InputException unknown(Path file) {
        String start = Reading.guarded(file, () -> Reading.start(file));
        Optional<String> other = OTHER_FORMATS.keySet().stream()
                .filter(start::startsWith)
                .findFirst()
                .map(OTHER_FORMATS::get);
        if (other.isPresent() || start.isEmpty() || start.contains("\0\0\0")) {
            return new InputException(file + " "
                    + other.orElse(start.isEmpty() ? "is empty" : "is a binary file in no known format, or damaged"));
        }
        return new InputException(file
                + (request.columns().isEmpty()
                        ? " is in no known format, and has no rows under a header that names rho; name the columns with --columns x,rho,vx,p"
                        : " has no row with the " + request.columns().size() + " values that --columns names"));
    }
}
