package dev.synge.verification.formats.internal;

import dev.synge.verification.InputException;
import dev.synge.verification.formats.Block;
import dev.synge.verification.formats.Cells;
import dev.synge.verification.formats.Dump;
import dev.synge.verification.formats.Quantity;
import dev.synge.verification.formats.Rounding;
import dev.synge.verification.formats.Values;
import dev.synge.verification.formats.internal.data.Reading;
import dev.synge.verification.formats.internal.data.VariableNames;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import java.util.function.LongFunction;
import java.util.stream.IntStream;

/**
 * The cells of the files that hold the blocks of some variables, put together and cut down to one time.
 *
 * @param first the first of the files
 * @param quantities the meaning of each variable
 * @param cells their cells, with places that name the files
 * @param time the time that they state
 * @param timeError how far it may be off for its digits
 */
record Layer(Dump first, List<Optional<Quantity>> quantities, Cells cells, OptionalDouble time, double timeError) {
    private static final int BATCH = 2048;
    private static final int MOST_MIXED_ROWS = 500_000;

    /** Some rows that follow one another. */
    private record Range(long start, long count) {}

    static Layer read(List<Dump> dumps, Request request) {
        Dump first = dumps.get(0);
        List<Optional<Quantity>> quantities = VariableNames.quantities(first);
        for (int k = 0; k < quantities.size(); k++) {
            int earlier = quantities.indexOf(quantities.get(k));
            if (quantities.get(k).isPresent() && earlier < k) {
                throw new InputException(first.file() + ": '" + first.names().get(earlier) + "' and '"
                        + first.names().get(k)
                        + "' name the same variable; rename one, or in a table say which is which with --columns");
            }
        }
        for (Dump dump : dumps) {
            if (!dump.time().equals(first.time())) {
                throw new InputException(dump.file() + " is at another time than " + first.file()
                        + "; is it left over from an earlier run?");
            }
            if (!dump.names().equals(first.names())) {
                throw new InputException(dump.file() + " holds other variables than " + first.file());
            }
        }
        List<Cells> all = Reading.inParallel(
                dumps,
                dump -> Reading.guarded(
                        dump.file(), () -> placed(dump.file(), dump.content().read())));
        if (all.stream().allMatch(Cells.Blocks.class::isInstance)) {
            return new Layer(
                    first,
                    quantities,
                    new Cells.Blocks(all.stream()
                            .flatMap(cells -> ((Cells.Blocks) cells).blocks().stream())
                            .toList()),
                    first.time(),
                    first.timeError());
        }
        if (all.size() > 1 && first.run().isEmpty() && all.stream().allMatch(Layer::isTable)) {
            Cells.Fields table =
                    joined(all.stream().map(Cells.Fields.class::cast).toList());
            return new Layer(first, quantities, table, first.time(), first.timeError()).atOneTime(table, request);
        }
        if (all.size() > 1) {
            Dump odd = dumps.get(IntStream.range(0, all.size())
                    .filter(k -> all.get(k) instanceof Cells.Fields)
                    .findFirst()
                    .orElseThrow());
            throw new InputException(
                    odd.file()
                            + " is one of several blocks, but its coordinates do not run through one; is a row missing, or a coordinate left out of --columns?");
        }
        return new Layer(first, quantities, all.get(0), first.time(), first.timeError())
                .atOneTime((Cells.Fields) all.get(0), request);
    }

    private static boolean isTable(Cells cells) {
        return cells instanceof Cells.Fields table
                && table.times().size() < 2
                && table.arrays().stream()
                        .allMatch(array -> array.shape()
                                .equals(List.of(table.arrays().get(0).size())));
    }

    /** Returns the rows of several tables as those of one. */
    private static Cells.Fields joined(List<Cells.Fields> tables) {
        long[] ends =
                tables.stream().mapToLong(table -> table.arrays().get(0).size()).toArray();
        Arrays.parallelPrefix(ends, Long::sum);
        IntToLongFunction start = k -> k == 0 ? 0 : ends[k - 1];
        List<Cells.Array> columns = IntStream.range(0, tables.get(0).arrays().size())
                .mapToObj(column -> {
                    List<Values> parts = tables.stream()
                            .map(table -> table.arrays().get(column).values())
                            .toList();
                    Values all = concatenated(parts::get, ends);
                    // A rank whose gas is still uniform may print short numbers, so the longest ones show the format.
                    Rounding finest = parts.stream()
                            .map(Values::rounding)
                            .min(Comparator.comparingDouble(rounding -> rounding.of(1)))
                            .orElseThrow();
                    return new Cells.Array(List.of(ends[ends.length - 1]), false, Values.rounded(all, finest));
                })
                .toList();
        return new Cells.Fields(
                columns,
                row -> tables.get(rangeOf(ends, row)).place().apply(row - start.applyAsLong(rangeOf(ends, row))),
                tables.get(0).times());
    }

    private static Cells placed(Path file, Cells cells) {
        if (cells instanceof Cells.Fields fields) {
            return new Cells.Fields(fields.arrays(), named(file, "", fields.place()), fields.times());
        }
        List<Block> blocks = ((Cells.Blocks) cells).blocks();
        return new Cells.Blocks(IntStream.range(0, blocks.size())
                .mapToObj(b -> {
                    Block block = blocks.get(b);
                    return new Block(
                            block.axes(),
                            block.variables(),
                            block.order(),
                            block.level(),
                            named(file, blocks.size() > 1 ? ", block " + b : "", block.place()));
                })
                .toList());
    }

    private static LongFunction<String> named(Path file, String block, LongFunction<String> own) {
        return cell -> own.apply(cell).isEmpty() ? file + block + ", cell " + cell : own.apply(cell);
    }

    /**
     * Keeps the rows whose time is nearest the problem's. The times may be in a column, or in lines between the rows.
     */
    private Layer atOneTime(Cells.Fields table, Request request) {
        long rows = table.arrays().stream().mapToLong(Cells.Array::size).max().orElse(0);
        int column = quantities.indexOf(Optional.of(Quantity.TIME));
        NavigableMap<Long, Double> times =
                column < 0 ? table.times() : changes(table.arrays().get(column), request);
        if (times.isEmpty()) {
            return this;
        }
        double nearest = times.values().stream()
                .min(Comparator.comparingDouble(request::distance))
                .orElseThrow();
        Rounding rounding = column < 0
                ? Rounding.DOUBLES
                : table.arrays().get(column).values().rounding();
        double error = column < 0 ? timeError : rounding.digits() < 3 ? 0 : rounding.of(nearest);
        if (times.values().stream().allMatch(other -> other.equals(nearest))) {
            return new Layer(first, quantities, table, OptionalDouble.of(nearest), error);
        }
        List<Range> ranges = times.entrySet().stream()
                .filter(entry -> entry.getValue().equals(nearest))
                .map(entry -> new Range(
                        entry.getKey(),
                        Objects.requireNonNullElse(times.higherKey(entry.getKey()), rows) - entry.getKey()))
                .toList();
        long[] ends = ranges.stream().mapToLong(Range::count).toArray();
        Arrays.parallelPrefix(ends, Long::sum);
        long count = ends[ends.length - 1];
        List<Cells.Array> arrays = table.arrays().stream()
                .map(array -> {
                    List<Long> shape =
                            new ArrayList<>(ranges.size() > 1 && column >= 0 ? List.of(array.size()) : array.shape());
                    shape.set(0, count / (array.size() / shape.get(0)));
                    return array.size() < rows
                            ? array
                            : new Cells.Array(
                                    shape,
                                    false,
                                    Values.rounded(
                                            concatenated(
                                                    k -> array.values()
                                                            .from(ranges.get(k).start()),
                                                    ends),
                                            array.values().rounding()));
                })
                .toList();
        LongFunction<String> place = row -> table.place().apply(stored(ranges, ends, row));
        return new Layer(
                first, quantities, new Cells.Fields(arrays, place, new TreeMap<>()), OptionalDouble.of(nearest), error);
    }

    private static int rangeOf(long[] ends, long row) {
        int found = Arrays.binarySearch(ends, row);
        return found < 0 ? -found - 1 : found + 1;
    }

    private static long stored(List<Range> ranges, long[] ends, long row) {
        int k = rangeOf(ends, row);
        return ranges.get(k).start() + ranges.get(k).count() - (ends[k] - row);
    }

    /** Returns pieces one after another; {@code ends} has the row after each. */
    private static Values concatenated(IntFunction<Values> pieces, long[] ends) {
        return (first, count, into, at) -> {
            for (int done = 0; done < count; ) {
                int k = rangeOf(ends, first + done);
                int length = (int) Math.min(count - done, ends[k] - first - done);
                pieces.apply(k).read(first + done - (k == 0 ? 0 : ends[k - 1]), length, into, at + done);
                done += length;
            }
        };
    }

    /**
     * Returns the rows at which a column changes. One that changes from row to row is a temperature or the like, and gives
     * none, unless the problem's time has an equal fraction of the rows.
     */
    private static NavigableMap<Long, Double> changes(Cells.Array column, Request request) {
        NavigableMap<Long, Double> times = new TreeMap<>();
        double[] batch = new double[BATCH];
        double last = 0;
        boolean mixed = false;
        long wanted = 0;
        for (long first = 0; first < column.size(); first += BATCH) {
            int size = (int) Math.min(BATCH, column.size() - first);
            column.values().read(first, size, batch, 0);
            for (int k = 0; k < size; k++) {
                wanted += Request.isSameTime(request.time(), batch[k], 0) ? 1 : 0;
                if (first + k == 0 || Double.compare(batch[k], last) != 0) {
                    mixed |= first + k > 0 && times.lastKey() == first + k - 1;
                    times.put(first + k, batch[k]);
                    last = batch[k];
                }
            }
            if (mixed && times.size() > MOST_MIXED_ROWS) {
                return new TreeMap<>();
            }
        }
        return !mixed || (wanted > 2 && column.size() % wanted == 0) ? times : new TreeMap<>();
    }
}
