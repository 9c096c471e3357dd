package dev.synge.verification.formats.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** What divides a line into cells. */
public enum Separator {
    SEMICOLON(';'),
    TAB('\t'),
    BAR('|'),
    COMMA(','),
    SPACES(' ');

    private final char mark;

    Separator(char mark) {
        this.mark = mark;
    }

    char mark() {
        return mark;
    }

    /** A comma counts only if it is not the decimal mark of numbers that something else divides. */
    static Separator of(String line) {
        String bare = line.replaceAll("\"[^\"]*+\"", "0");
        List<String> words = SPACES.split(bare);
        if (words.size() > 1
                && words.stream()
                        .allMatch(word ->
                                NumberText.parse(word).isPresent() && !word.endsWith(",") && !word.startsWith(","))) {
            // Tabs that pad columns are spaces; tabs around an empty cell make the row too short, which is refused.
            return SPACES;
        }
        return Stream.of(values())
                .filter(separator -> bare.strip().indexOf(separator.mark) >= 0)
                .findFirst()
                .orElse(SPACES);
    }

    /** Returns the cells without quotes and padding, and without the empty ones at the end. */
    List<String> split(String line) {
        List<String> cells = new ArrayList<>();
        int start = 0;
        boolean quoted = false;
        for (int at = 0; at <= line.length(); at++) {
            char c = at < line.length() ? line.charAt(at) : mark;
            quoted = at < line.length() && quoted != (c == '"');
            if (!quoted && (c == mark || (this == SPACES && isSpace(c)))) {
                if (this != SPACES || at > start) {
                    cells.add(trimmed(line, start, at));
                }
                start = at + 1;
            }
        }
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        return cells;
    }

    static boolean isSpace(char c) {
        return c <= ' ' || c == '\u00a0' || c == '\u202f' || c == '\u200b' || c == '\ufeff';
    }

    private static String trimmed(String line, int from, int to) {
        int start = from;
        int end = to;
        while (start < end && (isSpace(line.charAt(start)) || line.charAt(start) == '"')) {
            start++;
        }
        while (end > start && (isSpace(line.charAt(end - 1)) || line.charAt(end - 1) == '"')) {
            end--;
        }
        return line.substring(start, end);
    }
}
