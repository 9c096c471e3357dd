package dev.synge.verification.internal.readers;

import dev.synge.verification.InputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the rows of a text table. Below the first row, whatever is not data, a comment or blank is refused. */
final class TextTable {
    private static final Pattern GROUPED = Pattern.compile("-?[1-9]\\d{0,2}[.,]\\d{3}");

    private final Lines lines;
    private final TableLayout layout;
    private final @Nullable Column[] targets;
    private final NumberText number = new NumberText();
    private final boolean[] usesMark = new boolean[2];
    private final @Nullable String[] maybeGrouped = new String[2];

    private TextTable(Lines lines, TableLayout layout, Cells cells) {
        this.lines = lines;
        this.layout = layout;
        @Nullable Quantity[] quantities = layout.quantities(lines.file);
        List<Quantity> known = Stream.of(quantities).filter(Objects::nonNull).toList();
        if (!known.contains(Quantity.X)) {
            throw new InputException(lines.file + ": no column is x among " + layout.titles());
        }
        Map<Quantity, Column> columns = cells.beginFile(lines.file, known);
        targets = new Column[quantities.length];
        Arrays.setAll(targets, k -> quantities[k] == null ? null : columns.get(quantities[k]));
    }

    /** Returns a table that is a whole snapshot; {@code head} are its first lines. */
    static Part part(Path file, Optional<String> run, OptionalDouble time, List<String> head, TableLayout layout) {
        return new Part(file, run, Part.name(file), time, digits(head, layout), cells -> read(file, layout, cells));
    }

    static void read(Path file, TableLayout layout, Cells cells) throws IOException {
        try (Lines lines = new Lines(file)) {
            TextTable table = new TextTable(lines, layout, cells);
            for (String line = lines.next(); line != null; line = lines.next()) {
                if (lines.number >= layout.firstRow()) {
                    table.readRow(line, cells);
                }
            }
        }
    }

    /** Returns the digits of the first row's longest number, as a measure of the table's precision. */
    static int digits(List<String> head, TableLayout layout) {
        NumberText number = new NumberText();
        return head.stream()
                .skip(layout.firstRow() - 1L)
                .flatMap(line -> layout.separator().split(line).stream())
                .mapToInt(cell -> number.read(cell) ? number.digits : 0)
                .max()
                .orElse(0);
    }

    private void readRow(String line, Cells cells) {
        List<String> row = layout.separator().split(line);
        if (row.isEmpty()
                || (!startsLikeNumber(row.get(0)) && (TableLayout.isComment(line) || row.equals(layout.titles())))) {
            return;
        }
        int width = IntStream.range(0, row.size())
                .filter(k -> row.get(k).startsWith("# ") || row.get(k).equals("#"))
                .findFirst()
                .orElse(row.size());
        if (width != targets.length
                && (width > targets.length || layout.separator() == Separator.SPACES || lacksValue(width))) {
            throw lines.complaint("the row has " + width + " values, but there are " + targets.length + " columns: "
                    + String.join(", ", layout.titles()));
        }
        cells.beginRow(lines.number);
        for (int k = 0; k < width; k++) {
            Column target = targets[k];
            if (target != null) {
                readNumber(row.get(k), k);
                target.add(number.value, number.digits, number.lastPlace);
            }
        }
    }

    /** Between separators, empty cells at the end of a row may belong to columns that are not read. */
    private boolean lacksValue(int width) {
        return Arrays.stream(targets, width, targets.length).anyMatch(Objects::nonNull);
    }

    private void readNumber(String text, int column) {
        if (!number.read(text)) {
            String shown = text.length() > 40 ? text.substring(0, 37) + "..." : text;
            throw lines.complaint(
                    "'" + shown + "' in the column " + layout.titles().get(column) + " is not a number");
        }
        if (number.mark != 0) {
            int mark = number.mark == '.' ? 0 : 1;
            usesMark[mark] = true;
            if (number.lastPlace == -3 && GROUPED.matcher(text).matches()) {
                maybeGrouped[mark] = text;
            }
            String doubtful = maybeGrouped[0] == null ? maybeGrouped[1] : maybeGrouped[0];
            if (usesMark[0] && usesMark[1] && doubtful != null) {
                throw lines.complaint("both decimal marks occur, so '" + doubtful
                        + "' may be a thousand times what it seems; remove any thousands separators");
            }
        }
    }

    private static boolean startsLikeNumber(String cell) {
        return !cell.isEmpty() && (Character.isDigit(cell.charAt(0)) || cell.charAt(0) == '-');
    }
}
