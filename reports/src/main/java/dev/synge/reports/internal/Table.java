package dev.synge.reports.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A table of text, for the terminal or a page.
 *
 * @param header the column titles
 * @param labelColumns how many leading columns are aligned left; the others hold numbers
 * @param rows the cells, as many in each row as there are titles
 */
public record Table(List<String> header, int labelColumns, List<List<String>> rows) {
    /** On a page, a label with more characters may wrap. */
    private static final int LONGEST_UNBROKEN = 24;

    /** Refuses a row of the wrong length. */
    public Table {
        header = List.copyOf(header);
        rows = rows.stream().map(List::copyOf).toList();
        for (List<String> row : rows) {
            if (row.size() != header.size()) {
                throw new IllegalArgumentException("the row " + row + " does not fit the header " + header);
            }
        }
    }

    /** Returns the table in aligned columns, each line ended by a newline. */
    public String text() {
        int[] widths = header.stream().mapToInt(String::length).toArray();
        for (List<String> row : rows) {
            Arrays.setAll(
                    widths, column -> Math.max(widths[column], row.get(column).length()));
        }
        StringBuilder out = new StringBuilder(line(header, widths));
        out.append(line(Arrays.stream(widths).mapToObj("-"::repeat).toList(), widths));
        rows.forEach(row -> out.append(line(row, widths)));
        return out.toString();
    }

    /** Returns the table as CSV. A cell that a spreadsheet would take for a formula gets an apostrophe in front. */
    public String csv() {
        return Stream.concat(Stream.of(header), rows.stream())
                .map(row -> row.stream().map(Table::csvCell).collect(Collectors.joining(",", "", "\n")))
                .collect(Collectors.joining());
    }

    private static String csvCell(String cell) {
        String text = cell.matches("(?s)[=@+\\-\t\r].+") && !cell.matches("[-+][\\d.e+%-]+") ? "'" + cell : cell;
        return text.matches("(?s).*[\",\r\n].*") ? '"' + text.replace("\"", "\"\"") + '"' : text;
    }

    String html(Set<String> alarms) {
        StringBuilder out = new StringBuilder("<div class=\"scroll\"><table>").append(htmlRow(header, "th", Set.of()));
        rows.forEach(row -> out.append(htmlRow(row, "td", alarms)));
        return out.append("</table></div>").toString();
    }

    private String line(List<String> cells, int[] widths) {
        StringJoiner line = new StringJoiner("  ");
        for (int column = 0; column < widths.length; column++) {
            String padding = " ".repeat(widths[column] - cells.get(column).length());
            line.add(column < labelColumns ? cells.get(column) + padding : padding + cells.get(column));
        }
        return line.toString().stripTrailing() + "\n";
    }

    private String htmlRow(List<String> cells, String tag, Set<String> alarms) {
        StringBuilder out = new StringBuilder("<tr>");
        for (int column = 0; column < cells.size(); column++) {
            String cell = cells.get(column);
            String kind = column >= labelColumns
                    ? ""
                    : cell.length() > LONGEST_UNBROKEN ? " class=\"prose\"" : " class=\"label\"";
            String content =
                    alarms.contains(cell) ? "<strong>" + Markup.escape(cell) + "</strong>" : Markup.escape(cell);
            out.append("<" + tag + kind + ">" + content + "</" + tag + ">");
        }
        return out.append("</tr>\n").toString();
    }
}
