package dev.synge.verification.formats.internal.text;

import dev.synge.verification.formats.Dump;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the lines above a table's rows say beside the names of its columns. */
public final class Header {
    private static final String NUMBER = "([-+]?[\\d.,]*\\d(?:[eEdD][-+]?\\d+)?)";
    private static final Pattern COMMENT =
            Pattern.compile("^[\\s\"]*+(?:#(?![A-Z/0]++[!?]|N/A)|%|!|//|```|(?i:t|time)\\s*+=)");
    private static final Pattern TIME = Pattern.compile(
            "(?:(?<![\\w-])(?<!(?i:cpu|wall|run|elapsed|clock) )(?:[Tt]ime|TIME|t)\\s*+[=:]\\s*+|^[#%!]\\s*+[Tt]ime\\s++(?=\\S++\\s*+$))"
                    + NUMBER + "(?![\\d:-])");
    private static final Pattern LABEL =
            Pattern.compile("(?<![\\w-])(gamma|gas|geometry|synge_version)\\s*+[=: ]\\s*+([\\w./]++)");

    /** A time of fewer digits, such as 0.8, is taken to be exact. */
    private static final int ROUNDED_TIME_DIGITS = 3;

    private Header() {}

    static boolean isComment(String line) {
        return COMMENT.matcher(line).find();
    }

    /** Returns the time that a line states, as text. */
    static Optional<String> time(String line) {
        return TIME.matcher(line)
                .results()
                .map(match -> match.group(1))
                .filter(text -> NumberText.parse(text).isPresent())
                .findFirst();
    }

    /** Returns the first time that some lines state, as text. */
    public static Optional<String> time(List<String> lines) {
        return settings(lines).flatMap(line -> time(line).stream()).findFirst();
    }

    /** Gives a dump a printed time, if it is a number. */
    public static Dump timed(Dump dump, String time) {
        NumberText number = new NumberText();
        return number.read(time)
                ? dump.at(number.value, number.digits < ROUNDED_TIME_DIGITS ? 0 : Math.pow(10, number.lastPlace) / 2)
                : dump;
    }

    /** A problem's name is the user's text, and may look like any setting. */
    private static Stream<String> settings(List<String> lines) {
        return lines.stream().filter(line -> !line.startsWith("# problem = "));
    }

    static Map<String, String> labels(List<String> lines) {
        return settings(lines)
                .flatMap(line -> LABEL.matcher(line).results())
                .collect(Collectors.toMap(match -> match.group(1), match -> match.group(2), (first, later) -> first));
    }
}
