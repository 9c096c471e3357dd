package dev.synge.verification.internal.readers;

import dev.synge.verification.InputException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;

/** The cells of one snapshot as its files hold them: in any order, with whatever quantities they have. */
final class Cells {
    static final int MOST = 1 << 27;

    private final Map<Quantity, Column> columns = new EnumMap<>(Quantity.class);
    private final NavigableMap<Integer, Path> fileFromRow = new TreeMap<>();
    private int[] lines = new int[0];

    /** Begins the rows of a file, and returns the columns to which it must add them. */
    Map<Quantity, Column> beginFile(Path file, Collection<Quantity> quantities) {
        if (!columns.isEmpty() && !columns.keySet().equals(Set.copyOf(quantities))) {
            throw new InputException(file + " holds other variables than " + name());
        }
        fileFromRow.put(size(), file);
        quantities.forEach(quantity -> columns.computeIfAbsent(quantity, key -> new Column()));
        return columns;
    }

    /** Adds the cells of a binary file, given each quantity's value by cell. */
    void addBinary(Path file, Map<Quantity, IntToDoubleFunction> values, int count, boolean single) {
        beginFile(file, values.keySet());
        values.forEach((quantity, value) -> {
            Column column = column(quantity);
            for (int cell = 0; cell < count; cell++) {
                column.add(
                        value.applyAsDouble(cell),
                        single ? Column.SINGLE_DIGITS : Column.DOUBLE_DIGITS,
                        Integer.MIN_VALUE);
            }
        });
    }

    /** Records the line of the row about to be added. */
    void beginRow(int line) {
        int row = size();
        requireRoom(1, fileFromRow.lastEntry().getValue());
        if (row >= lines.length) {
            lines = Arrays.copyOf(lines, Math.max(256, row + row / 2));
        }
        lines[row] = line;
    }

    void requireRoom(long rows, Path file) {
        if (rows < 1 || size() + rows > MOST) {
            throw new InputException(file + " claims " + (size() + rows) + " cells; the limit is " + MOST);
        }
    }

    int size() {
        Column x = columns.get(Quantity.X);
        return x == null ? 0 : x.size();
    }

    boolean has(Quantity quantity) {
        return columns.containsKey(quantity);
    }

    Column column(Quantity quantity) {
        return Objects.requireNonNull(columns.get(quantity));
    }

    /** Returns a value, or 0 if the quantity is absent. */
    double get(Quantity quantity, int row) {
        Column column = columns.get(quantity);
        return column == null ? 0 : column.get(row);
    }

    String name() {
        int others = fileFromRow.size() - 1;
        return fileFromRow.firstEntry().getValue() + (others > 0 ? " (and " + others + " more)" : "");
    }

    /** Returns the file and line of a row, or its number within a binary file. */
    String place(int row) {
        Map.Entry<Integer, Path> file = Objects.requireNonNull(fileFromRow.floorEntry(row));
        return file.getValue() + (row < lines.length ? ":" + lines[row] : ", cell " + (row - file.getKey()));
    }

    /** Returns each cell's position in a block with these centres along x, y and z, where x varies fastest. */
    static Map<Quantity, IntToDoubleFunction> coordinates(List<double[]> centres) {
        double[] x = centres.get(0);
        double[] y = centres.get(1);
        double[] z = centres.get(2);
        return Map.of(
                Quantity.X, cell -> x[cell % x.length],
                Quantity.Y, cell -> y[cell / x.length % y.length],
                Quantity.Z, cell -> z[cell / x.length / y.length]);
    }
}
