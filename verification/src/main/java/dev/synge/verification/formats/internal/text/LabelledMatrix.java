package dev.synge.verification.formats.internal.text;

import dev.synge.verification.formats.Cells;
import dev.synge.verification.formats.Dump;
import dev.synge.verification.formats.OutputFile;
import dev.synge.verification.formats.Quantity;
import dev.synge.verification.formats.Values;
import dev.synge.verification.formats.internal.data.Lattice;
import dev.synge.verification.formats.internal.data.VariableNames;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One variable as a matrix with a coordinate above each column and before each row, as pandas writes a pivot table. */
final class LabelledMatrix {
    private LabelledMatrix() {}

    /** Returns the dump, if a line is such a header: a corner that is empty or names the coordinates, and then numbers. */
    static Optional<Dump> of(OutputFile file, List<String> head, int line, String variable) {
        int first = line < 0 ? -1 : TableLayout.firstRow(head, line + 1);
        if (first < 0) {
            return Optional.empty();
        }
        List<String> header = new ArrayList<>(TableLayout.cells(head.get(line)));
        int columns = TableLayout.cells(head.get(first)).size();
        if (header.size() + 1 == columns
                && Character.isWhitespace(head.get(line).charAt(0))) {
            // Between tabs or spaces, an empty corner leaves no cell.
            header.add(0, "");
        }
        List<Optional<Quantity>> corner = Stream.of((header.get(0) + "/").split("[\\\\/]", -1))
                .map(name -> VariableNames.meaning(name)
                        .filter(quantity -> quantity.isCoordinate() || quantity == Quantity.TIME))
                .toList();
        int width = header.size() - 1;
        if ((corner.get(0).isEmpty() && !header.get(0).isEmpty())
                || width < 2
                || columns != header.size()
                || !header.stream()
                        .skip(1)
                        .allMatch(cell -> NumberText.parse(cell).isPresent())) {
            return Optional.empty();
        }
        Quantity ofRows = corner.get(0).orElse(Quantity.Y);
        Quantity ofColumns = corner.get(1).orElse(ofRows == Quantity.X ? Quantity.Y : Quantity.X);
        List<String> names = List.of(variable, VariableNames.exact(ofRows), VariableNames.exact(ofColumns));
        // Without coordinates, pandas numbers the rows and the columns.
        boolean numbered = header.get(0).isEmpty()
                && IntStream.range(0, width).allMatch(k -> header.get(k + 1).equals(String.valueOf(k)));
        List<String> titles = new ArrayList<>(Collections.nCopies(width + 1, variable));
        titles.set(0, names.get(1));
        TableLayout layout = TableLayout.of(titles, head, first);
        Dump dump = TextTable.described(
                file,
                layout,
                new Dump(
                        file.path(),
                        numbered ? List.of(variable) : names,
                        () -> cells(file, layout, header, numbered)));
        return Optional.of(
                numbered || corner.get(1).isPresent()
                        ? dump
                        : dump.noting(
                                file.path() + " is read with " + names.get(1) + " in its first column and "
                                        + names.get(2)
                                        + " in its header. If they are others, name them in its first cell, as in x/y or x/t."));
    }

    private static Cells cells(OutputFile file, TableLayout layout, List<String> header, boolean numbered)
            throws IOException {
        int width = header.size() - 1;
        Cells.Fields table = TextTable.matrix(file, layout, 1);
        Cells.Array matrix = table.arrays().get(0);
        if (numbered) {
            return new Cells.Fields(List.of(matrix), table.place(), table.times());
        }
        PrintedNumbers above = new PrintedNumbers();
        NumberText number = new NumberText();
        for (String cell : header.subList(1, header.size())) {
            number.read(cell);
            above.add(number);
        }
        Values columns = above.finish().values();
        Values rows = table.arrays().get(1).values();
        return new Cells.Fields(
                Stream.of(
                                matrix.values(),
                                Lattice.spread(
                                        rows.get(0, Math.toIntExact(matrix.size() / width)), width, rows.rounding()),
                                Lattice.spread(columns.get(0, width), 1, columns.rounding()))
                        .map(values -> new Cells.Array(matrix.size(), values))
                        .toList(),
                table.place(),
                table.times());
    }
}
