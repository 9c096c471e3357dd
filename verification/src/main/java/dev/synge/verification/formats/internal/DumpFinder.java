package dev.synge.verification.formats.internal;

import dev.synge.verification.InputException;
import dev.synge.verification.formats.Dump;
import dev.synge.verification.formats.OutputFile;
import dev.synge.verification.formats.OutputReader;
import dev.synge.verification.formats.internal.data.Reading;
import dev.synge.verification.internal.io.AtomicFiles;
import java.io.IOException;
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
import java.util.stream.Stream;

/** Walks through files and folders, and asks the readers about each file. */
final class DumpFinder {
    private static final int DEEPEST = 4;
    private static final int SNIFFED_BYTES = 8192;

    /** Source code, what describes other files, and what Synge itself writes beside results. None of it needs a note. */
    private static final Pattern COMPANION = Pattern.compile(
            "(?i)\\..*|Record__Dump|(exact|initial)\\.csv|run\\.log|(grid|tab|dbl|flt|vtk|dbl\\.h5|flt\\.h5)\\.out|.*\\.(toml|html|png|svg|pdf|xdmf|xmf|pvd|pvt[uir]|md|json|xml|py|ipynb|sh|[chtmof]|[ch]pp|cc|cu|f77|f9[05]|f0[38]|jl|java|rs)");

    private static final Pattern LOG_OR_DECK = Pattern.compile(
            "(?i)Record__.*|Input__.*|athinput.*|restart\\.out|.*\\.(hst|log|rst|ini?|inp|par|athinput|nml|cfg|conf|ya?ml)");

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
                throw new InputException(path + " holds the initial data, by its name, and is no result");
            } else {
                add(recognise(path).orElseThrow(() -> unknown(path)));
            }
        }
    }

    static String name(Path file) {
        return String.valueOf(file.getFileName());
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
                .sorted(Comparator.comparing(
                        reader -> reader.getClass().getName().startsWith(DumpFinder.class.getPackageName())))
                .toList();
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
        if (LOG_OR_DECK.matcher(name(file)).matches()) {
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
            OutputFile candidate;
            try (InputStream in = Files.newInputStream(file)) {
                candidate = request.file(file, new String(in.readNBytes(SNIFFED_BYTES), StandardCharsets.ISO_8859_1));
            }
            for (OutputReader reader : readers) {
                Optional<Dump> dump = reader.open(candidate);
                if (dump.isPresent()) {
                    return dump;
                }
            }
            return Optional.empty();
        });
    }

    private InputException unknown(Path file) {
        return Reading.guarded(file, () -> {
            try (InputStream in = Files.newInputStream(file)) {
                String start = new String(in.readNBytes(SNIFFED_BYTES), StandardCharsets.ISO_8859_1);
                if (start.isEmpty() || start.contains("\0\0\0")) {
                    return new InputException(file
                            + (start.isEmpty() ? " is empty" : " is a binary file in no known format, or damaged"));
                }
            } catch (IOException e) {
                return new InputException("cannot read " + file + ": " + AtomicFiles.reason(e), e);
            }
            return new InputException(file
                    + (request.columns().isEmpty()
                            ? " is in no known format, and has no rows under a header that names rho; name the columns with --columns x,rho,vx,p"
                            : " has no row with the " + request.columns().size() + " values that --columns names"));
        });
    }
}
