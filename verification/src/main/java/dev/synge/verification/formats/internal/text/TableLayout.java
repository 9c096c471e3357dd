package dev.synge.verification.formats.internal.text;

import dev.synge.verification.formats.Quantity;
import dev.synge.verification.formats.internal.data.CoordinateNames;
import dev.synge.verification.formats.internal.data.VariableNames;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Where a text table's rows begin, and what its columns are.
 *
 * @param titles the columns' names
 * @param above the lines above the first row
 * @param separator what divides that row
 * @param digits the digits of the longest number in the first rows
 */
public record TableLayout(List<String> titles, List<String> above, Separator separator, int digits) {
    /** The most lines above the first row. */
    public static final int MOST_LINES_ABOVE = 1000;

    private static final int SAMPLED_ROWS = 20;
    private static final Pattern SETTING =
            Pattern.compile("(?<![\\w\\]\\[])(?:at )?\\p{L}\\w*+\\s*+=\\s*+[-+]?[\\d.][\\w.+/-]*+[,;:|]?+\\s*+");

    /** Returns the layout of a table whose first row is known, counted from 0. */
    public static TableLayout of(List<String> titles, List<String> head, int firstRow) {
        Separator separator = Separator.of(head.get(firstRow));
        NumberText number = new NumberText();
        int digits = head.stream()
                .skip(firstRow)
                .limit(SAMPLED_ROWS)
                .flatMap(line -> separator.split(line).stream())
                .mapToInt(cell -> number.read(cell) ? number.digits : 0)
                .max()
                .orElse(0);
        return new TableLayout(titles, List.copyOf(head.subList(0, firstRow)), separator, digits);
    }

    /** Finds the header and the rows in a file's first lines; {@code given} titles replace any header. */
    public static Optional<TableLayout> find(List<String> head, List<String> given) {
        int header = header(head);
        if (header < 0 && given.isEmpty()) {
            return Optional.empty();
        }
        int least = header >= 0 ? Math.min(2, titles(head.get(header), 0).size()) : Math.min(2, given.size());
        for (int k = header + 1; k < head.size(); k++) {
            List<String> cells = cells(head.get(k));
            if (isRow(head.get(k), least) && (header >= 0 || (cells.size() >= given.size() && !isNumbering(cells)))) {
                List<String> titles = given.isEmpty() ? titles(head.get(header), cells.size()) : given;
                // pandas and R write each row's index, and give it no title.
                boolean untitled = given.isEmpty()
                        || (k > 0
                                && !Header.isComment(head.get(k - 1))
                                && cells(head.get(k - 1)).stream()
                                                .filter(cell -> !cell.isEmpty())
                                                .count()
                                        == titles.size());
                boolean indexed =
                        untitled && cells.size() == titles.size() + 1 && isIndexed(head.subList(k, head.size()));
                return Optional.of(of(
                        indexed ? Stream.concat(Stream.of(""), titles.stream()).toList() : titles, head, k));
            }
        }
        return Optional.empty();
    }

    /** Returns the index of the first line that is a row of numbers, or -1. */
    public static int firstRow(List<String> head, int from) {
        return IntStream.range(from, head.size())
                .filter(k -> isRow(
                        head.get(k), Math.min(2, Math.max(1, cells(head.get(k)).size()))))
                .findFirst()
                .orElse(-1);
    }

    /** Returns the cells of a line. */
    public static List<String> cells(String line) {
        return Separator.of(line).split(line);
    }

    /** Returns whether a line names a coordinate and a density. */
    static boolean isPlainHeader(String line) {
        return !isRow(line, Math.max(2, cells(line).size())) && rank(titles(line, 0)) == 0;
    }

    /** Returns it with other titles. */
    public TableLayout titled(List<String> others) {
        return new TableLayout(others, above, separator, digits);
    }

    private static boolean isRow(String line, int least) {
        return !Header.isComment(line)
                && cells(line).stream()
                                .filter(cell -> NumberText.parse(cell).isPresent())
                                .limit(least)
                                .count()
                        == least;
    }

    /** pandas calls unnamed columns 0, 1, 2 and so on. */
    private static boolean isNumbering(List<String> cells) {
        List<String> numbers = cells.get(0).isEmpty() ? cells.subList(1, cells.size()) : cells;
        return cells.size() > 2
                && IntStream.range(0, numbers.size())
                        .allMatch(k -> numbers.get(k).equals(String.valueOf(k)));
    }

    private static boolean isIndexed(List<String> rows) {
        List<String> firsts = rows.stream()
                .map(TableLayout::cells)
                .filter(cells -> !cells.isEmpty())
                .limit(SAMPLED_ROWS)
                .map(cells -> cells.get(0))
                .toList();
        return firsts.stream().allMatch(cell -> cell.matches("\\d+"))
                && Set.copyOf(firsts).size() == firsts.size();
    }

    /**
     * Finds the best header above the first rows, and the last one if several are equally good. A line with fewer known
     * names must be as wide as the rows under it.
     */
    private static int header(List<String> head) {
        int best = -1;
        int bestRank = 2;
        for (int k = 0; k < head.size(); k++) {
            String line = head.get(k);
            if (isRow(line, Math.max(1, cells(line).size()))
                    || (bestRank == 0 && isRow(line, 2) && !isPlainHeader(line))) {
                if (best >= 0 && (bestRank > 0 || isRow(line, 2))) {
                    break;
                }
                continue;
            }
            int rank = rank(titles(line, 0));
            if (rank <= bestRank && (rank == 0 || fitsRows(head, k))) {
                best = k;
                bestRank = rank;
            }
        }
        return best;
    }

    private static boolean fitsRows(List<String> head, int line) {
        return head.stream()
                .skip(line + 1L)
                .filter(text -> !text.isBlank() && !Header.isComment(text))
                .findFirst()
                .filter(row -> {
                    List<String> cells = cells(row);
                    int titles = titles(head.get(line), cells.size()).size();
                    return isRow(row, Math.max(1, cells.size()))
                            && (titles == cells.size()
                                    || (titles + 1 == cells.size()
                                            && cells.get(0).matches("\\d+")));
                })
                .isPresent();
    }

    /** Returns 0 for a coordinate and a density, 1 for a coordinate and another variable, 2 for variables alone, and else 3. */
    private static int rank(List<String> titles) {
        List<String> first = titles.stream().limit(200).toList();
        List<Quantity> known = VariableNames.quantities(first, CoordinateNames.provisional(first)).stream()
                .flatMap(Optional::stream)
                .toList();
        if (known.stream().noneMatch(Quantity::isFlow)) {
            return known.size() == 1 && titles.size() == 1 && known.get(0).isCoordinate() ? 2 : 3;
        }
        if (known.stream().anyMatch(Quantity::isCoordinate)) {
            return known.contains(Quantity.RHO) || known.contains(Quantity.MASS) ? 0 : 1;
        }
        // With a time but no place it is a history, of one point or of totals.
        return known.contains(Quantity.TIME) || 2 * known.size() < titles.size() ? 3 : 2;
    }

    /** Spaces may also stand within a title, as in "Velocity X" or "x [cm]"; the data's width decides. */
    public static List<String> titles(String line, int width) {
        String text = SETTING.matcher(line.replaceFirst("^\\s*+(?:#|%|!|//)++", ""))
                .replaceAll("")
                .replaceFirst("(?i)^\\s*+(?:columns|variables)\\s*+[:=]", "");
        Separator separator = Separator.of(text);
        List<String> cells = separator.split(text);
        if (cells.size() == width || (separator != Separator.SPACES && separator != Separator.TAB)) {
            return cells;
        }
        List<String> joined = Separator.SPACES.split(text.replaceAll("(?i)\\s++[\\[(][^\\])]{0,40}+[\\])]", "")
                .replaceAll("(?i)(velocity|sound|reduced) (?=[xyz]\\b|speed|enthalpy)", "$1_"));
        List<String> wide = List.of(text.strip().split("\\s{2,}+|\t"));
        return Stream.of(joined, wide)
                .filter(titles -> titles.size() == width)
                .findFirst()
                .orElse(separator == Separator.TAB ? cells : joined);
    }
}
