package dev.synge.verification.formats;

import dev.synge.verification.InputException;
import dev.synge.verification.exact.Direction;
import dev.synge.verification.exact.Gas;
import dev.synge.verification.exact.Geometry;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;

/** What one file holds at one time. A reader fills it in from the file's header; the cells are read only if it is chosen. */
public final class Dump {
    /** Reads the cells. */
    @FunctionalInterface
    public interface Content {
        /** Returns the cells, after making sure that the file is long enough for them. */
        Cells read() throws IOException;
    }

    /** A convention of a code or a reader. */
    public enum Trait {
        /** The variables have the names that the user gave. */
        COLUMNS_OBEYED,
        /** Ghost cells outside the domain mean as many on all sides of every block. */
        PADS_EVERY_BLOCK,
        /** A general-relativistic build writes the energy with the opposite sign. */
        ENERGY_OF_EITHER_SIGN,
        /** Variables of no known meaning are the code's own extras, and need no note. */
        KNOWN_EXTRAS
    }

    /**
     * A file's place among those of its run.
     *
     * @param folder the run's folder
     * @param name tells the run from others in that folder
     * @param snapshot equal for the files that together hold the blocks of one snapshot
     */
    public record Run(Path folder, String name, String snapshot) {}

    private final Path file;
    private final List<String> names;
    private final Content content;
    private final Set<Trait> traits = EnumSet.noneOf(Trait.class);
    private Map<String, Quantity> meanings = Map.of();
    private OptionalDouble time = OptionalDouble.empty();
    private double timeError;
    private Optional<Run> run = Optional.empty();
    private Set<Direction> axes = Set.copyOf(Direction.ALL);
    private double digits = Rounding.DOUBLES.digits();
    private Optional<Gas> gas = Optional.empty();
    private OptionalDouble gamma = OptionalDouble.empty();
    private Optional<String> note = Optional.empty();
    private Optional<String> refusal = Optional.empty();
    private final Set<String> ignored = new LinkedHashSet<>();
    private final Map<String, String> unreadable = new LinkedHashMap<>();
    private boolean slice;
    private Optional<Geometry> geometry = Optional.empty();

    /** Takes the variables' names, which {@link Quantity#named} reads, and the way to the cells. */
    public Dump(Path file, List<String> names, Content content) {
        this.file = file;
        this.names = List.copyOf(names);
        this.content = content;
    }

    /** Returns a file that cannot be graded, though others of its run may; the reason follows its name in a sentence. */
    public static Dump unusable(Path file, String reason) {
        return new Dump(file, List.of(), () -> {
            throw new InputException(file + " " + reason);
        });
    }

    /** Sets the time. */
    public Dump at(double value) {
        return at(value, 0);
    }

    /** Sets a time that was printed with few digits, and may be off by {@code error}. */
    public Dump at(double value, double error) {
        time = OptionalDouble.of(value);
        timeError = error;
        return this;
    }

    /** Makes it one file of a run in its own folder. Of a run, only the best snapshot is read. */
    public Dump inRun(String name, String snapshot) {
        return inRun(
                new Run(Objects.requireNonNull(file.toAbsolutePath().normalize().getParent()), name, snapshot));
    }

    /** Makes it one file of a run. */
    public Dump inRun(Run value) {
        run = Optional.of(value);
        return this;
    }

    /** Sets what this code means by some names, in place of their usual meaning. */
    public Dump meaning(Map<String, Quantity> byName) {
        meanings = Map.copyOf(byName);
        return this;
    }

    /** Lists arrays that are not variables, whatever they are called. They need not be among the names. */
    public Dump ignoring(Collection<String> arrays) {
        ignored.addAll(arrays);
        return this;
    }

    /** Lists an array that cannot be read; the reason follows its name in a sentence. The file is refused if the array is needed. */
    public Dump cannotRead(String array, String reason) {
        unreadable.put(array, reason);
        return this;
    }

    /** Marks it as a line or a slice through a larger mesh, whose totals change as gas passes to other rows. */
    public Dump asSlice() {
        slice = true;
        return this;
    }

    /** Sets the axes with more than one cell, so that a whole mesh is chosen before a slice. */
    public Dump along(Collection<Direction> value) {
        axes = Set.copyOf(value);
        return this;
    }

    /** Sets about how many digits its numbers have, so that the more precise of two files is chosen. */
    public Dump withDigits(double value) {
        digits = value;
        return this;
    }

    /** Sets the geometry that the file states, which must be the problem's. Without one, it is taken to be that. A reader may set it as late as when it reads the cells. */
    public Dump inGeometry(Geometry value) {
        geometry = Optional.of(value);
        return this;
    }

    /** Sets the gas that the file states. */
    public Dump withGas(Gas value) {
        gas = Optional.of(value);
        return this;
    }

    /** Sets an adiabatic index that the file states, and that holds if the gas is ideal. */
    public Dump withGamma(double value) {
        gamma = OptionalDouble.of(value);
        return this;
    }

    /** Sets a sentence for the report, on what the reader had to assume. */
    public Dump noting(String sentence) {
        note = Optional.of(sentence);
        return this;
    }

    /** Adds traits. */
    public Dump with(Trait... habits) {
        traits.addAll(List.of(habits));
        return this;
    }

    /** Refuses the whole run for what this file says of it; the reason follows its name in a sentence. */
    public Dump refuse(String reason) {
        refusal = Optional.of(file + " " + reason);
        return this;
    }

    /** Refuses the whole run for a geometry that is no {@link Geometry}, or whose cells the reader cannot place. */
    public Dump refuseGeometry(String name) {
        return refuse("has " + name.toLowerCase(Locale.ROOT) + " coordinates, in which such a file cannot be graded");
    }

    /** Returns the file. */
    public Path file() {
        return file;
    }

    /** Returns the names of the variables. */
    public List<String> names() {
        return names;
    }

    /** Returns the way to the cells. */
    public Content content() {
        return content;
    }

    /** Returns the code's own meanings of names. */
    public Map<String, Quantity> meanings() {
        return meanings;
    }

    /** Returns the arrays that are not variables. */
    public Set<String> ignored() {
        return Collections.unmodifiableSet(ignored);
    }

    /** Returns the arrays that cannot be read, each with the reason. */
    public Map<String, String> unreadable() {
        return Collections.unmodifiableMap(unreadable);
    }

    /** Returns whether it is known to be a line or a slice through a larger mesh. */
    public boolean isSlice() {
        return slice;
    }

    /** Returns the time, if the header states it. */
    public OptionalDouble time() {
        return time;
    }

    /** Returns how far the time may be off for its few digits. */
    public double timeError() {
        return timeError;
    }

    /** Returns its place in a run; nothing for a file that stands alone. */
    public Optional<Run> run() {
        return run;
    }

    /** Returns the axes that may have more than one cell. */
    public Set<Direction> axes() {
        return axes;
    }

    /** Returns about how many digits its numbers have. */
    public double digits() {
        return digits;
    }

    /** Returns the geometry that the file states. */
    public Optional<Geometry> geometry() {
        return geometry;
    }

    /** Returns the gas that the file states. */
    public Optional<Gas> gas() {
        return gas;
    }

    /** Returns the adiabatic index that the file states. */
    public OptionalDouble gamma() {
        return gamma;
    }

    /** Returns whether it has a trait. */
    public boolean has(Trait trait) {
        return traits.contains(trait);
    }

    /** Returns what the reader had to assume. */
    public Optional<String> note() {
        return note;
    }

    /** Returns why its run is refused. */
    public Optional<String> refusal() {
        return refusal;
    }
}
