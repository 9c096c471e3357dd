package dev.synge.verification.formats.internal.data;

import dev.synge.verification.formats.Cells;
import dev.synge.verification.formats.Dump;
import dev.synge.verification.formats.OutputFile;
import dev.synge.verification.formats.Quantity;
import dev.synge.verification.formats.Values;
import dev.synge.verification.internal.io.Gzip;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Makes a dump of named arrays, such as NumPy and plain HDF5 files hold. */
public final class ArrayFile {
    /** A matrix with more columns is never taken for a table. */
    public static final int WIDEST_TABLE = 16;

    private ArrayFile() {}

    /** Returns the dump, or nothing if no array is a variable of the flow or a coordinate. */
    public static Optional<Dump> dump(OutputFile file, List<StoredArray> all, Map<String, String> given) {
        Map<String, String> labels = new HashMap<>(given);
        Predicate<StoredArray> isLabel =
                array -> array.size() == 1 && array.name().matches("t|T|(?i)times?|gamma");
        all.stream()
                .filter(isLabel)
                .forEach(array -> labels.put(
                        array.name().toLowerCase(Locale.ROOT),
                        String.valueOf(array.values().get(0))));
        List<StoredArray> arrays = all.stream()
                .filter(array -> array.size() > 1 || (array.size() == 1 && means(array, Quantity::isCoordinate)))
                .toList();
        List<StoredArray> others = all.stream()
                .filter(array -> !arrays.contains(array) && !isLabel.test(array))
                .toList();
        Optional<StoredArray> flow = arrays.stream()
                .filter(array -> means(array, Quantity::isFlow))
                .min(Comparator.comparing((StoredArray array) -> !array.name().equals("rho"))
                        .thenComparing(array ->
                                !means(array, quantity -> quantity == Quantity.RHO || quantity == Quantity.MASS)));
        Optional<StoredArray> unreadable = others.stream()
                .filter(array -> array.obstacle().isPresent() && (arrays.isEmpty() || means(array, Quantity::isFlow)))
                .findFirst();
        if (flow.isEmpty() && (arrays.isEmpty() || unreadable.isPresent())) {
            return unreadable.map(array -> Dump.unusable(
                    file.path(),
                    "holds an array" + (array.name().isEmpty() ? "" : ", " + Reading.shown(array.name(), 60) + ",")
                            + " that " + array.obstacle().orElseThrow()));
        }
        Dump dump = flow.map(main -> named(file, main, arrays)).orElseGet(() -> unnamed(file, arrays));
        for (StoredArray array : others) {
            // A single number under an alias, such as v, is more likely a parameter.
            boolean exact = VariableNames.meaning(array.name())
                    .map(VariableNames::exact)
                    .equals(Optional.of(array.name()));
            array.obstacle()
                    .or(() -> Optional.of("does not have a number for each cell, but only " + array.size()
                                    + "; write the whole array, or leave it out")
                            .filter(reason -> exact))
                    .ifPresentOrElse(
                            reason -> dump.cannotRead(array.name(), reason),
                            () -> dump.ignoring(List.of(array.name())));
        }
        Stream.of("time", "t", "times")
                .map(labels::get)
                .filter(time ->
                        dump.time().isEmpty() && time != null && time.matches("[-+]?\\d+\\.?\\d*([eE][-+]?\\d+)?|NaN"))
                .findFirst()
                .ifPresent(time -> dump.at(Double.parseDouble(time)));
        return Optional.of(Labels.labelled(dump, labels));
    }

    /** Returns whether an array's name means a certain kind of quantity. */
    public static boolean means(StoredArray array, Predicate<Quantity> test) {
        return VariableNames.meaning(array.name()).filter(test).isPresent();
    }

    private static Dump named(OutputFile file, StoredArray first, List<StoredArray> stored) {
        StoredArray main = first.squeezed();
        List<StoredArray> arrays = stored.stream()
                .flatMap(array -> components(array.squeezed(), main).stream())
                .toList();
        Optional<StoredArray> times = arrays.stream()
                .filter(array -> array.name().matches("(?i)t|times?|ts")
                        && array.shape().size() == 1
                        && main.shape().size() > 1)
                .findFirst();
        List<Integer> fitting =
                times.map(array -> timeIndices(main, array.size(), arrays)).orElse(List.of());
        List<Integer> ends = fitting.stream()
                .filter(index -> index == 0 || index == main.shape().size() - 1)
                .toList();
        List<Integer> indices = ends.isEmpty() ? fitting : ends;
        if (indices.size() > 1) {
            return Dump.unusable(
                    file.path(),
                    "has " + main.name() + " of the shape " + main.shape() + ", which fits the times both as "
                            + indexed(main, indices.get(0)) + " and as " + indexed(main, indices.get(1))
                            + "; store one time only, or another number of times");
        }
        if (indices.isEmpty()) {
            return alike(file, main, arrays);
        }
        double[] all = times.orElseThrow()
                .values()
                .get(0, Math.toIntExact(times.orElseThrow().size()));
        int nearest = IntStream.range(0, all.length)
                .boxed()
                .min(Comparator.comparingDouble(k -> file.distance(all[k])))
                .orElseThrow();
        int index = indices.get(0);
        UnaryOperator<StoredArray> atTime = array ->
                array.shape().size() == main.shape().size() && array.shape().get(index) == all.length
                        ? array.slice(array.name(), index, nearest)
                        : array;
        Dump dump = alike(
                        file,
                        atTime.apply(main),
                        arrays.stream()
                                .filter(array -> !array.equals(times.orElseThrow()))
                                .map(atTime)
                                .toList())
                .at(all[nearest]);
        return fitting.size() == 1
                ? dump
                : dump.noting(file.path() + " has as many times as cells along an axis; its arrays are read as "
                        + indexed(main, index) + ".");
    }

    /** Returns the indices that have the length of the times, and leave an index for each coordinate's centres or faces. */
    private static List<Integer> timeIndices(StoredArray main, long times, List<StoredArray> arrays) {
        List<Long> lengths = arrays.stream()
                .filter(array -> array.shape().size() == 1 && array.size() > 1 && means(array, Quantity::isCoordinate))
                .map(StoredArray::size)
                .toList();
        return IntStream.range(0, main.shape().size())
                .filter(index -> main.shape().get(index) == times)
                .filter(index -> LongStream.of(0, 1).anyMatch(faces -> {
                    List<Long> left = new ArrayList<>(main.shapeWithout(index));
                    return lengths.stream().allMatch(length -> left.remove(Long.valueOf(length - faces)));
                }))
                .boxed()
                .toList();
    }

    private static String indexed(StoredArray array, int time) {
        return array.name()
                + IntStream.range(0, array.shape().size())
                        .mapToObj(k -> k == time ? "t" : ":")
                        .toList();
    }

    /** Keeps the coordinates and the arrays that have a number for each cell, and lists the rest. */
    private static Dump alike(OutputFile file, StoredArray main, List<StoredArray> arrays) {
        Map<String, Quantity> curved = CoordinateNames.provisional(
                arrays.stream().map(StoredArray::name).toList());
        Map<Boolean, List<StoredArray>> kept = arrays.stream()
                .collect(Collectors.partitioningBy(array -> array.shape().equals(main.shape())
                        || means(array, Quantity::isCoordinate)
                        || curved.getOrDefault(array.name(), Quantity.RHO).isCoordinate()));
        Dump dump = of(file, kept.getOrDefault(true, List.of()));
        for (StoredArray array : kept.getOrDefault(false, List.of())) {
            if (means(array, Quantity::isFlow)) {
                dump.cannotRead(
                        array.name(),
                        "has the shape " + array.shape() + ", but the density has " + main.shape()
                                + "; write it with a value at the centre of each cell");
            } else if (!dump.names().contains(array.name())) {
                dump.ignoring(List.of(array.name()));
            }
        }
        return dump;
    }

    /** Splits a vector at the index that the density lacks. The last and the first are tried before the others. */
    private static List<StoredArray> components(StoredArray array, StoredArray main) {
        int rank = array.shape().size();
        return IntStream.range(0, VectorNames.vector(array.name()).isPresent() ? rank : 0)
                .map(k -> (k + rank - 1) % rank)
                .filter(index -> array.shape().get(index) <= 3
                        && array.shapeWithout(index).equals(main.shape()))
                .mapToObj(index -> IntStream.range(
                                0, Math.toIntExact(array.shape().get(index)))
                        .mapToObj(k -> array.slice(VectorNames.component(array.name(), k), index, k))
                        .toList())
                .findFirst()
                .orElse(List.of(array));
    }

    /** Reads the largest array, by the user's names for its columns or by the file's name. */
    private static Dump unnamed(OutputFile file, List<StoredArray> all) {
        StoredArray array =
                all.stream().max(Comparator.comparingLong(StoredArray::size)).orElseThrow();
        List<String> columns = file.columns();
        List<Long> shape = array.shape();
        List<StoredArray> rest =
                all.stream().filter(other -> !other.equals(array)).toList();
        Function<Stream<StoredArray>, Dump> with = arrays -> of(
                        file,
                        Stream.concat(arrays, rest.stream().filter(other -> means(other, Quantity::isCoordinate)))
                                .toList())
                .ignoring(rest.stream()
                        .filter(other -> !means(other, Quantity::isCoordinate))
                        .map(StoredArray::name)
                        .filter(name -> !columns.contains(name))
                        .toList());
        if (columns.size() == 1) {
            return with.apply(Stream.of(array.named(columns.get(0)))).with(Dump.Trait.COLUMNS_OBEYED);
        }
        if (!columns.isEmpty()
                && shape.size() > 1
                && (shape.get(shape.size() - 1) == columns.size() || shape.get(0) == columns.size())) {
            int index = shape.get(shape.size() - 1) == columns.size() ? shape.size() - 1 : 0;
            return with.apply(IntStream.range(0, columns.size()).mapToObj(k -> array.slice(columns.get(k), index, k)))
                    .with(Dump.Trait.COLUMNS_OBEYED);
        }
        Optional<VariableNames.InFileName> variable = VariableNames.inFileName(Gzip.name(file.path()));
        if (variable.isPresent() && !isTable(array)) {
            return with.apply(Stream.of(array.named(variable.get().variable())));
        }
        return Dump.unusable(
                file.path(),
                "holds an array of the shape " + shape
                        + (columns.isEmpty()
                                ? " and no name that says what it is; name its columns with --columns x,rho,vx,p"
                                : ", which does not have the " + columns.size() + " columns that --columns names"));
    }

    /** A narrow matrix whose first column rises is a table, though its file be named after a variable. */
    private static boolean isTable(StoredArray array) {
        List<Long> shape = array.shape();
        if (shape.size() != 2
                || Collections.min(shape) < 2
                || Collections.min(shape) > WIDEST_TABLE
                || shape.get(0).equals(shape.get(1))) {
            return false;
        }
        int index = shape.get(0) > shape.get(1) ? 1 : 0;
        List<Values> columns = List.of(
                array.slice("", index, 0).values(), array.slice("", index, 1).values());
        return columns.get(0).get(0) != columns.get(1).get(0)
                && Lattice.of(columns.subList(0, 1), Collections.max(shape)).isPresent();
    }

    /** Returns the dump of these arrays, whose names say what they are. */
    public static Dump of(OutputFile file, List<StoredArray> arrays) {
        List<String> names = arrays.stream().map(StoredArray::name).toList();
        Map<String, Quantity> curved = CoordinateNames.provisional(names);
        List<Optional<Quantity>> quantities = VariableNames.quantities(names, curved);
        Dump.Content content = () -> new Cells.Fields(Reading.inParallel(
                IntStream.range(0, arrays.size()).boxed().toList(),
                k -> Reading.guarded(
                        file.path(),
                        () -> new Cells.Array(
                                arrays.get(k).shape(),
                                arrays.get(k).fortran(),
                                quantities.get(k).isPresent() ? arrays.get(k).values() : Values.of()))));
        return new Dump(file.path(), names, content)
                .meaning(curved)
                .withDigits(arrays.stream()
                        .mapToInt(array -> Reading.rounding(array.type()).digits())
                        .min()
                        .orElse(0));
    }
}
