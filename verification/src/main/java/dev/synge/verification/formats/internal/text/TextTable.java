package dev.synge.verification.formats.internal.text;

import dev.synge.verification.InputException;
import dev.synge.verification.formats.Cells;
import dev.synge.verification.formats.Dump;
import dev.synge.verification.formats.OutputFile;
import dev.synge.verification.formats.Quantity;
import dev.synge.verification.formats.internal.data.Labels;
import dev.synge.verification.formats.internal.data.Reading;
import dev.synge.verification.formats.internal.data.VariableNames;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the rows of a text table, on all cores. Below the first row, whatever is not data, a comment or blank is refused. */
public final class TextTable {
    private static final int PIECE_BYTES = 1 << 20;
    private static final int PIECES_AT_ONCE =
            Math.min(16, 4 * Runtime.getRuntime().availableProcessors());
    private static final long BYTES_BETWEEN_REPORTS = 1L << 27;

    /** Beyond so many gaps between rows, the lines are no longer listed, and a place is given by its row. */
    private static final int MOST_GAPS = 200_000;

    private final OutputFile file;
    private final TableLayout layout;
    private final int[] targetOfColumn;
    private final List<PrintedNumbers> targets;
    private final NavigableMap<Long, Long> lineOfRow = new TreeMap<>();
    private final NavigableMap<Long, Double> times = new TreeMap<>();
    private final long[] firstWithMark = new long[2];
    private long doubtfulLine;
    private String doubtful = "";
    private long lines;
    private long rows;

    private TextTable(OutputFile file, TableLayout layout, int[] targetOfColumn, int targetCount) throws IOException {
        this.file = file;
        this.layout = layout;
        this.targetOfColumn = targetOfColumn;
        targets = Stream.generate(PrintedNumbers::new).limit(targetCount).toList();
        read();
    }

    /** Returns the dump of a table with one cell in each row. */
    public static Dump dump(OutputFile file, TableLayout layout, Map<String, Quantity> meanings) {
        return described(
                file,
                layout,
                new Dump(file.path(), layout.titles(), () -> columns(file, layout, meanings, "")).meaning(meanings));
    }

    /** Adds what the top of a table says to its dump. */
    public static Dump described(OutputFile file, TableLayout layout, Dump dump) {
        Header.time(layout.above()).ifPresent(time -> Header.timed(dump, time));
        // If both have equally many digits, a binary file is preferred, since it is quicker to read.
        dump.withDigits(Math.min(16.9, layout.digits()));
        return Labels.labelled(
                file.columns().isEmpty() ? dump : dump.with(Dump.Trait.COLUMNS_OBEYED), Header.labels(layout.above()));
    }

    /** Reads the columns that have a meaning, and one more by its title. */
    public static Cells.Fields columns(
            OutputFile file, TableLayout layout, Map<String, Quantity> meanings, String extra) throws IOException {
        List<Optional<Quantity>> quantities = VariableNames.quantities(layout.titles(), meanings);
        int[] targets = IntStream.range(0, quantities.size())
                .map(k -> quantities.get(k).isPresent()
                                || (!extra.isEmpty() && layout.titles().get(k).equals(extra))
                        ? k
                        : -1)
                .toArray();
        TextTable table = new TextTable(file, layout, targets, targets.length);
        return table.fields(List.of(table.rows), 1);
    }

    /** Reads the columns as one array with two indices. If there are {@code labels} before them, these make a second array. */
    static Cells.Fields matrix(OutputFile file, TableLayout layout, int labels) throws IOException {
        int width = layout.titles().size() - labels;
        TextTable table = new TextTable(
                file,
                layout,
                IntStream.range(0, labels + width).map(k -> k < labels ? 1 : 0).toArray(),
                1 + labels);
        return table.fields(List.of(table.rows, (long) width), width);
    }

    private Cells.Fields fields(List<Long> shape, int cellsInRow) {
        NavigableMap<Long, Double> fromCell = new TreeMap<>();
        Header.time(layout.above()).ifPresent(first -> {
            fromCell.put(0L, NumberText.parse(first).orElseThrow());
            times.headMap(rows).forEach((row, time) -> fromCell.put(row * cellsInRow, time));
        });
        Path path = file.path();
        NavigableMap<Long, Long> known = lineOfRow;
        return new Cells.Fields(
                targets.stream()
                        .map(target ->
                                new Cells.Array(shape, false, target.finish().values()))
                        .toList(),
                cell -> {
                    Map.Entry<Long, Long> start = Objects.requireNonNull(known.floorEntry(cell / cellsInRow));
                    return known.size() >= MOST_GAPS && start.getKey().equals(known.lastKey())
                            ? path + ", row " + (cell / cellsInRow + 1)
                            : path + ":" + (start.getValue() + cell / cellsInRow - start.getKey());
                },
                fromCell);
    }

    private void read() throws IOException {
        long size = Files.size(file.path());
        long done = 0;
        try (Lines source = new Lines(file.path())) {
            while (source.hasMore()) {
                List<Supplier<TablePiece>> pieces = new ArrayList<>();
                long before = done;
                while (pieces.size() < PIECES_AT_ONCE && source.hasMore()) {
                    byte[] text = source.next((int) Math.min(PIECE_BYTES, size + 1));
                    int from = passHeader(text);
                    pieces.add(() -> new TablePiece(layout, targetOfColumn, targets.size(), text, from));
                    done += text.length;
                }
                Reading.inParallel(pieces, Supplier::get).forEach(this::add);
                if (done / BYTES_BETWEEN_REPORTS > before / BYTES_BETWEEN_REPORTS) {
                    file.progress().accept("reading " + file.name() + ", " + Math.min(100, 100 * done / size) + "%");
                }
            }
        }
    }

    private int passHeader(byte[] text) {
        int at = 0;
        for (; lines < layout.above().size() && at < text.length; lines++) {
            at = Lines.nextLine(text, Lines.endOfLine(text, at));
        }
        return at;
    }

    private void add(TablePiece piece) {
        for (int mark = 0; mark < 2; mark++) {
            if (firstWithMark[mark] == 0 && piece.firstWithMark[mark] > 0) {
                firstWithMark[mark] = lines + piece.firstWithMark[mark];
            }
        }
        piece.maybeGrouped.filter(found -> doubtful.isEmpty()).ifPresent(found -> {
            doubtful = found.text();
            doubtfulLine = lines + found.line();
        });
        if (firstWithMark[0] > 0 && firstWithMark[1] > 0 && !doubtful.isEmpty()) {
            throw new InputException(file.path() + ":" + doubtfulLine + ": both decimal marks occur, so '" + doubtful
                    + "' may be a thousand times what it seems; remove any thousands separators");
        }
        piece.complaint.ifPresent(found -> {
            throw new InputException(file.path() + ":" + (lines + found.line()) + ": " + found.text());
        });
        piece.lineOfRow.entrySet().stream()
                .limit(MOST_GAPS - lineOfRow.size())
                .forEach(start -> lineOfRow.put(rows + start.getKey(), lines + start.getValue()));
        piece.timeFromRow.forEach((row, time) -> times.put(rows + row, time));
        for (int k = 0; k < targets.size(); k++) {
            targets.get(k).addAll(piece.targets.get(k));
        }
        lines += piece.lines;
        rows += piece.rows;
    }
}
