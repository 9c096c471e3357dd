package dev.synge.verification.formats.internal;

import dev.synge.verification.InputException;
import dev.synge.verification.exact.Direction;
import dev.synge.verification.formats.Dump;
import dev.synge.verification.formats.Quantity;
import dev.synge.verification.formats.internal.data.Reading;
import dev.synge.verification.formats.internal.data.VariableNames;
import dev.synge.verification.formats.internal.mesh.Site;
import dev.synge.verification.formats.internal.vtk.VtkIndex;
import dev.synge.verification.grading.Mesh;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Decides which of the files that were found make the series, which are only skipped, and which make it invalid. */
final class SeriesChooser {
    private static final int NAMES_IN_A_NOTE = 4;
    private static final int LARGEST_DECK = 4096;
    private static final Pattern LIKELY_DATA =
            Pattern.compile("(?i).*\\.(csv|tsv|tab|dat|vt[iursk]|athdf|dbl|flt|np[yz]|h5|hdf5|bin|blk|txt)");

    private final List<Path> paths;
    private final Request request;
    private final DumpFinder finder;
    private final List<LoadedSnapshot> kept = new ArrayList<>();
    private final List<DumpFinder.Unread> unread = new ArrayList<>();
    private final List<Path> skipped = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();

    /** The files of runs that gave an output, or that were passed over for a better one. */
    private final Set<Path> served = new HashSet<>();

    SeriesChooser(List<Path> paths, Request request) {
        this.paths = paths;
        this.request = request;
        finder = new DumpFinder(request, paths);
    }

    Outputs read() {
        unread.addAll(finder.unread);
        Runs.group(finder.dumps).stream()
                .sorted(Comparator.comparing(run -> run.get(0).run().isEmpty()))
                .forEach(this::readRun);
        dropAsides();
        paths.forEach(this::requireOutputFrom);
        if (kept.isEmpty() && !unread.isEmpty()) {
            throw unread.get(0).complaint();
        }
        unread.forEach(this::skipOrRefuse);
        skipped.addAll(finder.logs);
        if (!skipped.isEmpty()) {
            notes.add("Skipped: "
                    + skipped.stream()
                            .limit(NAMES_IN_A_NOTE)
                            .map(Path::toString)
                            .collect(Collectors.joining(", "))
                    + (skipped.size() > NAMES_IN_A_NOTE
                            ? " and " + (skipped.size() - NAMES_IN_A_NOTE) + " more."
                            : "."));
        }
        // Grids are sorted by their finest level. Without stored levels, a root grid that is refined everywhere cannot
        // be seen.
        Comparator<Output> coarserFirst = Comparator.comparingLong(this::cellsAlongFlow)
                .thenComparingLong(output -> cellsAtFinest(output.mesh(), axis -> true))
                .thenComparingLong(output -> output.mesh().leafCells());
        kept.sort(coarserFirst);
        for (int k = 0; k < kept.size(); k++) {
            LoadedSnapshot output = kept.get(k);
            if (output.time() == 0 && request.time() != 0) {
                throw new InputException(
                        output.source() + " holds the initial data, at t = 0, and there is no later snapshot");
            }
            if (k > 0 && coarserFirst.compare(kept.get(k - 1), output) == 0) {
                throw sameGrid(kept.get(k - 1), output, "; give one of them");
            }
            if (k > 0 && differOnlyAcrossFlow(kept.get(k - 1), output)) {
                throw new InputException(
                        kept.get(k - 1).source() + " and " + output.source()
                                + " have as many cells along the axes on which the problem varies, so there is no order between them");
            }
        }
        return new Outputs(List.copyOf(kept), List.copyOf(notes));
    }

    private boolean differOnlyAcrossFlow(Output first, Output second) {
        return cellsAlongFlow(first) == cellsAlongFlow(second)
                && Stream.of(first, second).noneMatch(output -> output.mesh().kind() == Mesh.Kind.REFINED);
    }

    private long cellsAlongFlow(Output output) {
        return cellsAtFinest(
                output.mesh(),
                axis -> request.varying().isEmpty() || request.varying().contains(axis));
    }

    private static long cellsAtFinest(Mesh mesh, Predicate<Direction> counted) {
        return Math.round(mesh.shape().axes().stream()
                .filter(counted)
                .mapToDouble(axis -> Math.rint(
                        mesh.extent().length(axis) / mesh.finestWidth().along(axis)))
                .reduce(1, (a, b) -> a * b));
    }

    private void readRun(List<Dump> run) {
        Dump first = run.get(0);
        if (served.contains(DumpFinder.absolute(first.file())) && first.run().isEmpty()) {
            return;
        }
        // A single file beside a known code's output is taken as the user's own diagnostic, and not as another grid.
        if (first.run().isEmpty()
                && !paths.contains(first.file())
                && kept.stream()
                        .anyMatch(output -> isOfCode(output) && folder(output).equals(folder(first.file())))) {
            run.forEach(dump -> skipped.add(dump.file()));
            return;
        }
        load(run).ifPresent(output -> {
            keep(output);
            Set<Dump> used = output.snapshot().dumps().collect(Collectors.toSet());
            run.forEach(dump -> served.add(DumpFinder.absolute(dump.file())));
            run.stream()
                    .filter(dump -> !used.contains(dump)
                            && Runs.isAtTimeOf(dump, output.snapshot().first()))
                    .forEach(dump -> skipped.add(dump.file()));
        });
    }

    /** Returns a run's best snapshot, or records why its files may not be output at all. */
    private Optional<LoadedSnapshot> load(List<Dump> run) {
        try {
            Optional<Snapshot> chosen = Runs.choose(run, request);
            if (chosen.isEmpty()) {
                run.forEach(dump -> unread.add(new DumpFinder.Unread(dump.file(), noDensity(dump), false)));
            }
            return chosen.map(snapshot -> LoadedSnapshot.of(snapshot, request));
        } catch (InputException e) {
            Optional<LoadedSnapshot> whole = run.size() == 1 ? withOtherRanks(run.get(0)) : Optional.empty();
            if (whole.isPresent()) {
                return whole;
            }
            if (!(e.getCause() instanceof Site.CutAcross) && !mayBeADeck(run.get(0))) {
                throw e;
            }
            run.forEach(dump -> unread.add(new DumpFinder.Unread(dump.file(), e, false)));
            return Optional.empty();
        }
    }

    /** A table that does not fill the domain may be that of one rank. Those of the others differ from it only by a number in the name. */
    private Optional<LoadedSnapshot> withOtherRanks(Dump piece) {
        List<Dump> pieces = finder.dumps.stream()
                .filter(dump -> dump.run().isEmpty()
                        && Runs.isAtTimeOf(dump, piece)
                        && folder(dump.file()).equals(folder(piece.file()))
                        && withoutNumbers(DumpFinder.name(dump.file()))
                                .equals(withoutNumbers(DumpFinder.name(piece.file()))))
                .toList();
        if (pieces.size() < 2 || !pieces.contains(piece)) {
            return Optional.empty();
        }
        try {
            LoadedSnapshot whole = LoadedSnapshot.of(new Snapshot(List.of(pieces)), request);
            pieces.forEach(dump -> served.add(DumpFinder.absolute(dump.file())));
            return Optional.of(whole);
        } catch (InputException noWhole) { // The complaint about the one file is then the clearer one.
            return Optional.empty();
        }
    }

    private static String withoutNumbers(String name) {
        return name.replaceAll("\\d+", "");
    }

    /** A small file with a few names and numbers may be a code's input file, and not its output. */
    private static boolean mayBeADeck(Dump dump) {
        return dump.run().isEmpty()
                && dump.refusal().isEmpty()
                && Snapshot.quantities(dump).stream().noneMatch(Quantity::isCoordinate)
                && dump.file().toFile().length() < LARGEST_DECK
                && !VtkIndex.isIndex(dump.file())
                && !DumpFinder.name(dump.file()).matches(".*\\.(vt[iursk]|np[yz])");
    }

    private static InputException noDensity(Dump dump) {
        Optional<InputException> unreadable = VariableUse.unreadable(dump, Snapshot.quantities(dump));
        if (unreadable.isPresent()) {
            return unreadable.get();
        }
        if (dump.names().isEmpty()) {
            try {
                Reading.guarded(dump.file(), dump.content()::read);
            } catch (InputException reason) {
                return reason;
            }
        }
        return new InputException(dump.file() + " has no density among its variables, which are "
                + Reading.shown(String.join(", ", dump.names()), 200)
                + "; call it rho, or name a table's columns with --columns");
    }

    /** A file may be a new grid, or a known grid at another time or in another format. Only its cells show which. */
    private void keep(LoadedSnapshot output) {
        Optional<LoadedSnapshot> twin = kept.stream()
                .filter(other -> !isOfCode(output)
                        && !isOfCode(other)
                        && folder(other).equals(folder(output))
                        && other.mesh().shape().equals(output.mesh().shape())
                        && (other.mesh().leafCells() == output.mesh().leafCells()
                                || (other.statesTime() && output.statesTime() && other.time() != output.time())))
                .findFirst();
        if (twin.isEmpty()) {
            kept.add(output);
            return;
        }
        LoadedSnapshot other = twin.get();
        boolean timed = other.statesTime() && output.statesTime();
        boolean better;
        if (timed && other.time() != output.time()) {
            better = request.distance(output.time()) < request.distance(other.time());
        } else if (stem(other).equals(stem(output)) || (timed && !other.fields().equals(output.fields()))) {
            better = Snapshot.better(request).compare(output.snapshot(), other.snapshot()) > 0;
            skipped.add((better ? other : output).snapshot().first().file());
        } else {
            throw sameGrid(
                    other,
                    output,
                    timed
                            ? "; give one of them"
                            : ", and it is not known which is at the problem's time; give the one to grade, or begin each with a line such as '# t = "
                                    + request.time() + "'");
        }
        if (better) {
            kept.set(kept.indexOf(other), output);
        }
    }

    /** Skips a single line or slice that lies beside a whole mesh, and an input file beside a file with coordinates. */
    private void dropAsides() {
        BiPredicate<LoadedSnapshot, LoadedSnapshot> yields = (output, other) ->
                (mayBeADeck(output.snapshot().first()) && !output.hasCoordinates() && other.hasCoordinates())
                        || (folder(other).equals(folder(output))
                                && other.mesh().shape().axes().size()
                                        > output.mesh().shape().axes().size());
        List<LoadedSnapshot> asides = kept.stream()
                .filter(output -> !isOfCode(output)
                        && !paths.contains(output.snapshot().first().file())
                        && kept.stream().anyMatch(other -> yields.test(output, other)))
                .toList();
        kept.removeAll(asides);
        asides.forEach(aside -> skipped.add(aside.snapshot().first().file()));
    }

    private void requireOutputFrom(Path path) {
        Path whole = DumpFinder.absolute(path);
        boolean folder = Files.isDirectory(path);
        if (folder && served.stream().anyMatch(file -> file.startsWith(whole))) {
            return;
        }
        Optional<InputException> reason = unread.stream()
                .filter(file -> DumpFinder.absolute(file.file()).startsWith(whole))
                .filter(file -> !folder
                        || file.damaged()
                        || isRecognised(file)
                        || LIKELY_DATA.matcher(DumpFinder.name(file.file())).matches())
                .min(Comparator.comparing(
                                (DumpFinder.Unread file) -> !(file.complaint().getCause() instanceof Site.CutAcross))
                        .thenComparing(file -> !file.damaged())
                        .thenComparing(file -> !isRecognised(file)))
                .map(DumpFinder.Unread::complaint);
        if (reason.isPresent() || folder) {
            throw reason.orElseGet(() -> new InputException("the folder " + path
                    + " holds no output that can be read; for a table without a header give --columns"));
        }
    }

    private boolean isRecognised(DumpFinder.Unread file) {
        return finder.dumps.stream().anyMatch(dump -> dump.file().equals(file.file()));
    }

    /**
     * A file that cannot be read makes the series invalid if it looks like one of its grids or blocks: a verdict
     * without it would mislead.
     */
    private void skipOrRefuse(DumpFinder.Unread file) {
        String name = DumpFinder.name(file.file());
        boolean sibling = kept.stream()
                .flatMap(output -> output.snapshot().dumps())
                .map(dump -> DumpFinder.name(dump.file()))
                .anyMatch(graded -> withoutNumbers(graded).equals(withoutNumbers(name))
                        || (file.damaged()
                                && name.contains(".")
                                && graded.endsWith(name.substring(name.lastIndexOf('.')))
                                && !name.endsWith(".txt")));
        if (sibling || ((isRecognised(file) || file.damaged()) && holdsAMissingVariable(name))) {
            throw file.complaint();
        }
        if (file.damaged() && file.file().toFile().length() > 0) {
            notes.add("Skipped: " + file.complaint().getMessage() + ".");
        } else {
            skipped.add(file.file());
        }
    }

    /** Returns whether a file's name has the pattern of a grid's files, with a variable that the grid lacks. */
    private boolean holdsAMissingVariable(String name) {
        return VariableNames.inFileName(name).stream()
                .anyMatch(own -> kept.stream()
                        .map(LoadedSnapshot::snapshot)
                        .filter(snapshot -> VariableNames.inFileName(
                                        DumpFinder.name(snapshot.first().file()))
                                .filter(other -> other.rest().equals(own.rest()))
                                .isPresent())
                        .anyMatch(snapshot -> VariableUse.isNeeded(
                                Quantity.named(own.variable()).orElseThrow(), own.variable(), snapshot.quantities())));
    }

    private static boolean isOfCode(LoadedSnapshot output) {
        return output.snapshot().first().run().isPresent();
    }

    private static Path folder(LoadedSnapshot output) {
        return output.snapshot()
                .first()
                .run()
                .map(Dump.Run::folder)
                .orElseGet(() -> folder(output.snapshot().first().file()));
    }

    private static Path folder(Path file) {
        return Objects.requireNonNull(DumpFinder.absolute(file).getParent());
    }

    private static String stem(LoadedSnapshot output) {
        return VariableNames.stem(DumpFinder.name(output.snapshot().first().file()));
    }

    private static InputException sameGrid(Output first, Output second, String advice) {
        return new InputException(first.source() + " and " + second.source() + " are the same grid twice, with "
                + second.mesh().label() + " cells" + advice);
    }
}
