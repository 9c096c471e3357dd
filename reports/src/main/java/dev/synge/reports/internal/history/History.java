package dev.synge.reports.internal.history;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** A folder of nightly runs. It never deletes or overwrites an earlier run, and leaves a damaged file where it is. */
public final class History {
    private static final String RUN = "run-";
    private static final String BASELINE = "baseline-";

    private final Path folder;
    private final String currentId;
    private final Set<String> complaints = new LinkedHashSet<>();

    /** Takes the folder, which need not exist yet, and the id of the run under way. */
    public History(Path folder, String currentId) {
        this.folder = folder;
        this.currentId = currentId;
    }

    /** Returns the history that a nightly build was given, or nothing in any other build. */
    public static Optional<History> ofThisBuild() {
        if (!Boolean.getBoolean("synge.nightly")) {
            return Optional.empty();
        }
        Path folder =
                Path.of(System.getProperty("synge.root", ".")).resolve(System.getProperty("synge.history", "history"));
        return Optional.of(new History(folder, System.getProperty("synge.run", "")));
    }

    /** Returns the id of the run under way. */
    public String currentId() {
        return currentId;
    }

    /** Returns the earlier runs that can be read, oldest first. */
    public List<NightlyRun> earlierRuns() {
        List<NightlyRun> runs =
                readAll(RUN).stream().filter(run -> !run.id().equals(currentId)).toList();
        if (runs.isEmpty()) {
            complaints.add("There is no earlier run in " + folder + ", so this run starts the history.");
        }
        return runs;
    }

    /** Returns the newest baseline of a machine. */
    public Optional<NightlyRun> baseline(String machine) {
        return readAll(BASELINE).stream()
                .filter(run -> run.machine().equals(machine))
                .reduce((older, newer) -> newer);
    }

    /** Changes the run under way, which each module of the build adds to, and returns it. */
    public NightlyRun update(UnaryOperator<NightlyRun> change) {
        Path file = folder.resolve(RUN + currentId + ".json");
        NightlyRun run = change.apply(
                (Files.exists(file) ? read(file) : Optional.<NightlyRun>empty()).orElse(NightlyRun.empty(currentId)));
        write(file, new Gson().toJson(run));
        return run;
    }

    /** Keeps a run as its machine's baseline. */
    public void keepAsBaseline(NightlyRun run) {
        write(folder.resolve(BASELINE + run.id() + ".json"), new Gson().toJson(run));
    }

    /** Returns what was missing or damaged in the files read so far. */
    public List<String> complaints() {
        return List.copyOf(complaints);
    }

    /** Returns the JSON files whose names start with the prefix, in order of name. */
    public List<Path> files(String prefix) {
        if (!Files.exists(folder)) {
            return List.of();
        }
        try (Stream<Path> all = Files.list(folder)) {
            return all.filter(file -> String.valueOf(file.getFileName()).matches(prefix + ".*\\.json"))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            complaints.add("The history " + folder + " cannot be listed (" + e + ").");
            return List.of();
        }
    }

    /** Writes a file of the history, whole or not at all. */
    public void write(String name, String json) {
        write(folder.resolve(name), json);
    }

    private void write(Path file, String json) {
        Path partial = folder.resolve("." + file.getFileName() + ".partial");
        try {
            Files.createDirectories(folder);
            Files.writeString(
                    partial,
                    json + "\n",
                    StandardOpenOption.CREATE,
                    StandardOpenOption.TRUNCATE_EXISTING,
                    StandardOpenOption.SYNC);
            Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw new UncheckedIOException("cannot add " + file + " to the history: " + e, e);
        }
    }

    private List<NightlyRun> readAll(String prefix) {
        return files(prefix).stream()
                .flatMap(file -> read(file).stream())
                .sorted(Comparator.comparing(NightlyRun::id))
                .toList();
    }

    private Optional<NightlyRun> read(Path file) {
        try {
            JsonElement json = JsonParser.parseString(Files.readString(file));
            int format = json.getAsJsonObject().get("format").getAsInt();
            if (format <= NightlyRun.FORMAT) {
                return Optional.of(new Gson().fromJson(json, NightlyRun.class));
            }
            complaints.add(file + " has format " + format + ", from a newer Synge, and is left out.");
        } catch (IOException | RuntimeException e) {
            complaints.add(file + " is damaged and is left out; the other runs are not affected.");
        }
        return Optional.empty();
    }
}
