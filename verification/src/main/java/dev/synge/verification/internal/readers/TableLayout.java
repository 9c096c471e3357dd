package dev.synge.verification.internal.readers;

import dev.synge.verification.InputException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the top of a text table says.
 *
 * @param titles the columns' names
 * @param firstRow the number of the first line of data
 * @param separator what divides that line
 * @param time the time, if a line above the data states one
 */
record TableLayout(List<String> titles, int firstRow, Separator separator, OptionalDouble time) {
    static final int MOST_LINES_ABOVE = 1000;

    private static final Pattern COMMENT = Pattern.compile("^[\\s\"]*+(?:#(?![A-Z/0]++[!?]|N/A)|%|!|//)");
    private static final Pattern TIME = Pattern.compile(
            "(?<![\\w-])(?<!(?i:cpu|wall|run|elapsed|clock) )(?:[Tt]ime|TIME|t)\\s*+[=:]\\s*+([-+]?[\\d.,]*\\d(?:[eEdD][-+]?\\d+)?)(?![\\d:-])");

    /** Finds the header and the data in a file's first lines; {@code given} titles replace any header. */
    static Optional<TableLayout> find(List<String> head, List<String> given) {
        int header = IntStream.range(0, head.size())
                .filter(k -> isHeader(head.get(k)))
                .reduce((first, later) -> hasDataBetween(head, first, later) ? first : later)
                .orElse(-1);
        if (header < 0 && given.isEmpty()) {
            return Optional.empty();
        }
        for (int k = header + 1; k < head.size(); k++) {
            String line = head.get(k);
            Separator separator = Separator.of(line);
            List<String> cells = separator.split(line);
            if (isData(line) && (header >= 0 || cells.size() >= given.size())) {
                List<String> titles = given.isEmpty() ? titles(head.get(header), cells.size()) : given;
                return Optional.of(new TableLayout(titles, k + 1, separator, time(head.subList(0, k))));
            }
        }
        return Optional.empty();
    }

    static boolean isComment(String line) {
        return COMMENT.matcher(line).find();
    }

    static boolean isData(String line) {
        return !isComment(line)
                && Separator.of(line).split(line).stream()
                                .filter(cell -> NumberText.parse(cell).isPresent())
                                .count()
                        >= 2;
    }

    static OptionalDouble time(List<String> lines) {
        return lines.stream()
                .map(TIME::matcher)
                .filter(Matcher::find)
                .flatMapToDouble(match -> NumberText.parse(match.group(1)).stream())
                .findFirst();
    }

    /** Returns the quantity of each column, or null for one to skip. */
    @Nullable
    Quantity[] quantities(Path file) {
        @Nullable Quantity[] quantities = new Quantity[titles.size()];
        List<Quantity> all =
                titles.stream().flatMap(title -> Quantity.named(title).stream()).toList();
        for (int k = 0; k < quantities.length; k++) {
            Quantity quantity = Quantity.named(titles.get(k)).orElse(null);
            // Beside a momentum, "dens" is the density in the laboratory frame, as Athena++ and GAMER use it.
            boolean laboratory = all.contains(Quantity.MX) && titles.get(k).equalsIgnoreCase("dens");
            quantities[k] = laboratory ? Quantity.MASS : quantity;
            int earlier = Arrays.asList(quantities).subList(0, k).indexOf(quantities[k]);
            if (quantities[k] != null && earlier >= 0) {
                throw new InputException(file + ": the columns '" + titles.get(earlier) + "' and '" + titles.get(k)
                        + "' mean the same; say which is which with --columns");
            }
        }
        return quantities;
    }

    private static boolean hasDataBetween(List<String> head, int from, int to) {
        return head.subList(from, to).stream().anyMatch(TableLayout::isData);
    }

    private static boolean isHeader(String line) {
        Set<Quantity> quantities = titles(line, 0).stream()
                .flatMap(title -> Quantity.named(title).stream())
                .collect(Collectors.toSet());
        return quantities.contains(Quantity.X)
                && (quantities.contains(Quantity.RHO) || quantities.contains(Quantity.MASS));
    }

    /** Spaces may also stand within a title, as in "Velocity X" or "x [cm]"; the data's width decides. */
    private static List<String> titles(String line, int width) {
        String text = line.replaceFirst("^\\s*+(?:#|%|!|//)++", "")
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
