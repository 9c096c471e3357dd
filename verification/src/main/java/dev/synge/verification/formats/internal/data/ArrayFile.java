package dev.synge.verification.formats.internal.data;

import dev.synge.verification.formats.Cells;
import dev.synge.verification.formats.Dump;
import dev.synge.verification.formats.OutputFile;
import dev.synge.verification.formats.Quantity;
import dev.synge.verification.formats.Values;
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
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes a dump of named arrays, such as NumPy and plain HDF5 files hold. */
public final class ArrayFile {
    /** A matrix with more columns is never taken for a table. */
    public static final int WIDEST_TABLE = 16;

    private ArrayFile() {}

    /** Returns the dump, or nothing if no array is a variable of the flow or a coordinate. */
    public static Optional<Dump> dump(OutputFile file, List<StoredArray> all, Map<String, String> given) {
        Map<String, String> labels = new HashMap<>(given);
        all.stream()
                .filter(array -> array.size() == 1 && array.name().matches("(?i)t|time|gamma"))
                .forEach(array -> labels.put(
                        array.name().toLowerCase(Locale.ROOT),
                        String.valueOf(array.values().get(0))));
        List<StoredArray> arrays = all.stream()
                .filter(array -> array.size() > 1 || means(array, Quantity::isCoordinate))
                .toList();
        if (arrays.isEmpty()) {
            return Optional.empty();
        }
        Optional<StoredArray> largest = arrays.stream()
                .filter(array -> means(array, Quantity::isFlow))
                .min(Comparator.comparing(
                        array -> !means(array, quantity -> quantity == Quantity.RHO || quantity == Quantity.MASS)));
        StoredArray main = largest.orElse(
                arrays.stream().max(Comparator.comparingLong(StoredArray::size)).orElseThrow());
        Optional<Dump> dump;
        if (largest.isPresent()) {
            dump = Optional.of(named(file, main, arrays));
        } else {
            List<StoredArray> coordinates = arrays.stream()
                    .filter(array -> !array.equals(main) && means(array, Quantity::isCoordinate))
                    .toList();
            dump = unnamed(file, main, coordinates);
        }
        dump.ifPresent(found -> Stream.of("time", "t")
                .map(labels::get)
                .filter(time -> time != null && time.matches("[-+]?\\d+\\.?\\d*([eE][-+]?\\d+)?|NaN"))
                .findFirst()
                .ifPresent(time -> found.at(Double.parseDouble(time))));
        return dump.map(found -> VariableNames.refusingRadii(Labels.labelled(found, labels)));
    }

    private static boolean means(StoredArray array, Predicate<Quantity> test) {
        return Quantity.named(array.name()).filter(test).isPresent();
    }

    private static Dump named(OutputFile file, StoredArray main, List<StoredArray> arrays) {
        Optional<StoredArray> times = arrays.stream()
                .filter(array -> array.name().matches("(?i)t|times?")
                        && array.shape().size() == 1
                        && main.shape().size() > 1
                        && array.size() == main.shape().get(0))
                .findFirst();
        if (times.isPresent()) {
            double[] all =
                    times.get().values().get(0, Math.toIntExact(times.get().size()));
            int nearest = IntStream.range(0, all.length)
                    .boxed()
                    .min(Comparator.comparingDouble(k -> file.distance(all[k])))
                    .orElseThrow();
            UnaryOperator<StoredArray> atTime = array ->
                    array.shape().size() >= main.shape().size() && array.shape().get(0) == all.length
                            ? array.slice(array.name(), false, nearest)
                            : array;
            return named(
                            file,
                            atTime.apply(main),
                            arrays.stream()
                                    .filter(array -> !array.equals(times.get()))
                                    .map(atTime)
                                    .toList())
                    .at(all[nearest]);
        }
        return of(
                file,
                arrays.stream()
                        .flatMap(array -> components(array, main).stream())
                        .filter(array -> array.size() == main.size()
                                || means(array, quantity -> quantity.isFlow() || quantity.isCoordinate())
                                || array.name().matches("r|radius"))
                        .toList());
    }

    private static List<StoredArray> components(StoredArray array, StoredArray main) {
        List<Long> shape = array.shape();
        int rank = shape.size();
        for (boolean last : new boolean[] {true, false}) {
            if (rank == main.shape().size() + 1
                    && (last ? shape.subList(0, rank - 1) : shape.subList(1, rank)).equals(main.shape())
                    && shape.get(last ? rank - 1 : 0) <= 3) {
                return IntStream.range(0, (int) (array.size() / main.size()))
                        .mapToObj(k -> array.slice(VectorNames.component(array.name(), k), last, k))
                        .toList();
            }
        }
        return List.of(array);
    }

    private static Optional<Dump> unnamed(OutputFile file, StoredArray array, List<StoredArray> coordinates) {
        List<String> columns = file.columns();
        List<Long> shape = array.shape();
        Function<Stream<StoredArray>, Dump> with =
                arrays -> of(file, Stream.concat(arrays, coordinates.stream()).toList());
        if (columns.size() == 1) {
            return Optional.of(
                    with.apply(Stream.of(array.named(columns.get(0)))).with(Dump.Trait.COLUMNS_OBEYED));
        }
        if (!columns.isEmpty()
                && shape.size() > 1
                && (shape.get(shape.size() - 1) == columns.size() || shape.get(0) == columns.size())) {
            boolean last = shape.get(shape.size() - 1) == columns.size();
            return Optional.of(with.apply(
                            IntStream.range(0, columns.size()).mapToObj(k -> array.slice(columns.get(k), last, k)))
                    .with(Dump.Trait.COLUMNS_OBEYED));
        }
        Optional<VariableNames.InFileName> variable = VariableNames.inFileName(file.name());
        if (variable.isPresent() && !isTable(array)) {
            return Optional.of(with.apply(Stream.of(array.named(variable.get().variable()))));
        }
        return Optional.of(Dump.unusable(
                file.path(),
                "holds an array of the shape " + shape
                        + (columns.isEmpty()
                                ? " and no name that tells what it is; name its columns with --columns x,rho,vx,p"
                                : ", which has not the " + columns.size() + " columns that --columns names")));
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
        boolean tall = shape.get(0) > shape.get(1);
        List<Values> columns = List.of(
                array.slice("", tall, 0).values(), array.slice("", tall, 1).values());
        return columns.get(0).get(0) != columns.get(1).get(0)
                && Lattice.of(columns.subList(0, 1), Collections.max(shape)).isPresent();
    }

    /** Returns the dump of these arrays, whose names say what they are. */
    public static Dump of(OutputFile file, List<StoredArray> arrays) {
        List<String> names = arrays.stream().map(StoredArray::name).toList();
        List<Optional<Quantity>> quantities = VariableNames.quantities(names, Map.of());
        Dump.Content content = () -> new Cells.Fields(Reading.inParallel(
                IntStream.range(0, arrays.size()).boxed().toList(),
                k -> Reading.guarded(
                        file.path(),
                        () -> new Cells.Array(
                                arrays.get(k).shape(),
                                arrays.get(k).fortran(),
                                quantities.get(k).isPresent() ? arrays.get(k).values() : Values.of()))));
        return new Dump(file.path(), names, content)
                .withDigits(arrays.stream()
                        .mapToInt(array -> Reading.rounding(array.type()).digits())
                        .min()
                        .orElse(0));
    }
}
