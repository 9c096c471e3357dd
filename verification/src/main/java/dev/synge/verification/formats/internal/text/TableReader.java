package dev.synge.verification.formats.internal.text;

import dev.synge.verification.InputException;
import dev.synge.verification.formats.Dump;
import dev.synge.verification.formats.OutputFile;
import dev.synge.verification.formats.OutputReader;
import dev.synge.verification.formats.Values;
import dev.synge.verification.formats.internal.data.ArrayFile;
import dev.synge.verification.formats.internal.data.CoordinateNames;
import dev.synge.verification.formats.internal.data.Lattice;
import dev.synge.verification.formats.internal.data.VariableNames;
import dev.synge.verification.internal.io.Gzip;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Any table with a header or with given names; and a bare matrix or list in a file that is named after its variable. */
public final class TableReader implements OutputReader {

    /** Creates the reader. */
    public TableReader() {}

    @Override
    public Optional<Dump> open(OutputFile file) throws IOException {
        if (file.start().contains("\0\0\0")) {
            return Optional.empty();
        }
        List<String> head = Lines.head(file.path(), TableLayout.MOST_LINES_ABOVE);
        Optional<Dump> labelled = (file.columns().isEmpty()
                        ? VariableNames.inFileName(Gzip.name(file.path())).map(VariableNames.InFileName::variable)
                        : Optional.of(file.columns().get(0))
                                .filter(name -> file.columns().size() == 1))
                .flatMap(variable -> LabelledMatrix.of(file, head, TableLayout.firstRow(head, 0), variable));
        if (labelled.isPresent()) {
            return labelled;
        }
        Optional<TableLayout> layout = TableLayout.find(head, file.columns());
        if (layout.isPresent()) {
            int width = layout.get()
                    .separator()
                    .split(head.get(layout.get().above().size()))
                    .size();
            return Optional.of(
                    layout.get().titles().size() == 1
                                    && width > 1
                                    && !file.columns().isEmpty()
                            ? matrix(file, layout.get(), file.columns().get(0), width)
                            : TextTable.dump(
                                    file,
                                    layout.get(),
                                    CoordinateNames.provisional(layout.get().titles())));
        }
        if (!head.isEmpty()
                && TableLayout.isPlainHeader(
                        head.stream().filter(line -> !line.isBlank()).reduce("", (earlier, later) -> later))
                && head.size() < 10) {
            throw new InputException(file.path() + " has a header, but no rows");
        }
        int first = TableLayout.firstRow(head, 0);
        boolean bare = first >= 0
                && file.columns().isEmpty()
                && head.subList(0, first).stream().allMatch(line -> line.isBlank() || Header.isComment(line));
        return bare
                ? VariableNames.inFileName(Gzip.name(file.path()))
                        .flatMap(name -> bare(file, head, first, name.variable()))
                : Optional.empty();
    }

    private static Optional<Dump> bare(OutputFile file, List<String> head, int first, String variable) {
        int width = TableLayout.cells(head.get(first)).size();
        double[] firstColumn = head.stream()
                .skip(first)
                .takeWhile(line -> !line.isBlank() && !Header.isComment(line))
                .mapToDouble(line -> TableLayout.cells(line).stream()
                        .limit(1)
                        .flatMapToDouble(cell -> NumberText.parse(cell).stream())
                        .findFirst()
                        .orElse(Double.NaN))
                .toArray();
        List<String> row = TableLayout.cells(head.get(first));
        boolean table = width > 1
                && width <= ArrayFile.WIDEST_TABLE
                && firstColumn.length > width
                && !row.get(0).equals(row.get(1))
                && Lattice.of(List.of(Values.of(firstColumn)), firstColumn.length)
                        .isPresent();
        if (table) {
            return width == 2
                    ? Optional.of(TextTable.dump(file, TableLayout.of(List.of("x", variable), head, first), Map.of()))
                    : Optional.empty();
        }
        return Optional.of(matrix(file, TableLayout.of(List.of(variable), head, first), variable, width));
    }

    private static Dump matrix(OutputFile file, TableLayout layout, String variable, int width) {
        TableLayout wide = layout.titled(Collections.nCopies(width, variable));
        return TextTable.described(
                file, wide, new Dump(file.path(), List.of(variable), () -> TextTable.matrix(file, wide, 0)));
    }
}
