package dev.synge.verification.internal.formula;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A formula's numbers, names and symbols, one at a time, each in its one plain spelling. */
final class Tokens {
    enum Kind {
        NUMBER,
        NAME,
        SYMBOL,
        END
    }

    private static final Pattern NUMBER = Pattern.compile("(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eEdD][-+]?\\d++)?");
    private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\d_]*+");
    private static final Pattern SYMBOL = Pattern.compile("\\*\\*|[<>]=|&&|\\|\\||.", Pattern.DOTALL);
    private static final int LONGEST_FUNCTION = 6;

    private final String source;
    private Kind kind = Kind.END;
    private String text = "";
    private int start;
    private int end;

    Tokens(String source) {
        this.source = source.replace('\u2212', '-');
        advance();
    }

    Kind kind() {
        return kind;
    }

    String text() {
        return text;
    }

    int offset() {
        return start;
    }

    boolean is(String symbol) {
        return text.equals(symbol);
    }

    /** Passes over the current token if it is this symbol. */
    boolean skip(String symbol) {
        boolean found = is(symbol);
        if (found) {
            advance();
        }
        return found;
    }

    /** Returns the current token as it was written, for a message. */
    String quoted() {
        return kind == Kind.END ? "the end" : "'" + source.substring(start, Math.min(end, start + 30)) + "'";
    }

    void advance() {
        start = end;
        while (start < source.length() && Character.isWhitespace(source.charAt(start))) {
            start++;
        }
        end = start;
        if (take(NUMBER, Kind.NUMBER)) {
            text = text.replace('d', 'e').replace('D', 'e');
        } else if (take(NAME, Kind.NAME)) {
            splitOffFunction();
        } else if (take(SYMBOL, Kind.SYMBOL)) {
            text = switch (text) {
                case "**" -> "^";
                case "[", "{" -> "(";
                case "]", "}" -> ")";
                default -> text;
            };
        } else {
            kind = Kind.END;
            text = "";
        }
    }

    private boolean take(Pattern pattern, Kind kindIfFound) {
        Matcher matcher = pattern.matcher(source).region(start, source.length());
        if (!matcher.lookingAt()) {
            return false;
        }
        kind = kindIfFound;
        text = matcher.group();
        end = matcher.end();
        return true;
    }

    /** {@code ln2} and {@code sinx} are a function and its argument. {@code log25} could be split in two ways. */
    private void splitOffFunction() {
        if (source.startsWith("(", end)) {
            return;
        }
        for (int length = Math.min(LONGEST_FUNCTION, text.length()); length > 0; length--) {
            String function = text.substring(0, length);
            if (Names.isFunction(function)) {
                String rest = text.substring(length);
                if (Character.isLetter(function.charAt(length - 1))
                        && (Names.isValue(rest) || NUMBER.matcher(rest).lookingAt())) {
                    text = function;
                    end = start + length;
                }
                return;
            }
        }
    }
}
