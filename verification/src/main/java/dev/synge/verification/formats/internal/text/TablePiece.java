package dev.synge.verification.formats.internal.text;

import dev.synge.verification.formats.internal.data.Reading;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Parses some whole lines of a table. Plain rows are read straight from their bytes, and any other line as a string. */
final class TablePiece {
    private static final Pattern GROUPED = Pattern.compile("-?[1-9]\\d{0,2}[.,]\\d{3}");

    /**
     * Something in a line, counted from 1 within the piece.
     *
     * @param line the line
     * @param text what it was
     */
    record Found(int line, String text) {}

    final List<PrintedNumbers> targets;

    /** The line of each row that does not follow the line of the row before it. */
    final NavigableMap<Integer, Integer> lineOfRow = new TreeMap<>();

    final NavigableMap<Integer, Double> timeFromRow = new TreeMap<>();

    /** The first line with a decimal point, and with a decimal comma; 0 if none. */
    final int[] firstWithMark = new int[2];

    Optional<Found> maybeGrouped = Optional.empty();
    Optional<Found> complaint = Optional.empty();
    int lines;
    int rows;

    private final TableLayout layout;
    private final int[] targetOfColumn;
    private final NumberText[] numbers;
    private int lastRowLine = -1;

    /** Parses a text; {@code targetOfColumn} has -1 for a column that is not read. */
    TablePiece(TableLayout layout, int[] targetOfColumn, int targetCount, byte[] text, int from) {
        this.layout = layout;
        this.targetOfColumn = targetOfColumn;
        targets = Stream.generate(PrintedNumbers::new).limit(targetCount).toList();
        numbers = Stream.generate(NumberText::new).limit(targetOfColumn.length).toArray(NumberText[]::new);
        for (int at = from; at < text.length && complaint.isEmpty(); ) {
            lines++;
            int end = readPlainRow(text, at);
            if (end < 0) {
                end = Lines.endOfLine(text, at);
                if (end - at > Lines.LONGEST) {
                    complain(Lines.tooLong());
                } else if (end > at) {
                    readLine(new String(text, at, end - at, StandardCharsets.UTF_8));
                }
            }
            at = Lines.nextLine(text, end);
        }
        targets.forEach(PrintedNumbers::store);
    }

    /** Returns the end of the line, or -1 if it holds anything but a number with a decimal point in each column. */
    private int readPlainRow(byte[] text, int from) {
        byte mark = (byte) layout.separator().mark();
        int at = from;
        for (int k = 0; k < numbers.length; k++) {
            int start = passPadding(text, at, mark);
            boolean divided = k == 0 || (mark == ' ' ? start > at : start < text.length && text[start] == mark);
            if (!divided) {
                return -1;
            }
            at = numbers[k].scan(
                    text, k == 0 || mark == ' ' ? start : passPadding(text, start + 1, mark), text.length, false);
            if (at < 0) {
                return -1;
            }
        }
        at = passPadding(text, at, mark);
        if (at < text.length && text[at] != '\n' && text[at] != '\r') {
            return -1;
        }
        addRow();
        return at;
    }

    private static int passPadding(byte[] text, int from, byte mark) {
        int at = from;
        while (at < text.length && (text[at] == ' ' || (text[at] == '\t' && mark != '\t'))) {
            at++;
        }
        return at;
    }

    private void readLine(String line) {
        List<String> row = layout.separator().split(line);
        if (row.isEmpty()) {
            return;
        }
        if (Header.isComment(line)) {
            Header.time(line)
                    .ifPresent(
                            time -> timeFromRow.put(rows, NumberText.parse(time).orElseThrow()));
            return;
        }
        if (row.equals(layout.titles()) || layout.above().contains(line)) {
            return;
        }
        int width = IntStream.range(0, row.size())
                .filter(k -> row.get(k).startsWith("# ") || row.get(k).equals("#"))
                .findFirst()
                .orElse(row.size());
        // Between separators, empty cells at the end of a row may belong to columns that are not read.
        if (width != numbers.length
                && (width > numbers.length
                        || layout.separator() == Separator.SPACES
                        || Arrays.stream(targetOfColumn, width, numbers.length).anyMatch(target -> target >= 0))) {
            complain("the row has " + width + " values, but there are " + numbers.length + " columns: "
                    + Reading.shown(String.join(", ", layout.titles()), 200));
            return;
        }
        for (int k = 0; k < width; k++) {
            if (targetOfColumn[k] >= 0 && !numbers[k].read(row.get(k))) {
                complain("'" + Reading.shown(row.get(k), 40) + "' in the column "
                        + layout.titles().get(k) + " is not a number");
                return;
            }
            if (targetOfColumn[k] >= 0
                    && maybeGrouped.isEmpty()
                    && GROUPED.matcher(row.get(k)).matches()) {
                maybeGrouped = Optional.of(new Found(lines, row.get(k)));
            }
        }
        addRow();
    }

    private void addRow() {
        for (int k = 0; k < numbers.length; k++) {
            NumberText number = numbers[k];
            if (targetOfColumn[k] >= 0) {
                targets.get(targetOfColumn[k]).add(number);
                if (number.mark != 0 && firstWithMark[number.mark == '.' ? 0 : 1] == 0) {
                    firstWithMark[number.mark == '.' ? 0 : 1] = lines;
                }
                if (number.lastPlace == -3
                        && number.digits >= 4
                        && number.digits <= 6
                        && !number.hasExponent
                        && maybeGrouped.isEmpty()) {
                    maybeGrouped = Optional.of(new Found(lines, String.format(Locale.ROOT, "%.3f", number.value)));
                }
            }
        }
        if (lines != lastRowLine + 1) {
            lineOfRow.put(rows, lines);
        }
        lastRowLine = lines;
        rows++;
    }

    private void complain(String text) {
        complaint = Optional.of(new Found(lines, text));
    }
}
