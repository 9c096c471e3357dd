package dev.synge.verification.internal.readers;

import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads numbers as C, Fortran and spreadsheets write them, and tells how many digits they have. */
final class NumberText {
    private static final Pattern NOT_FINITE = Pattern.compile(
            "(?i)([-+]?)(?:(inf(?:inity)?|1\\.#inf\\d*|\u221e)|nan[qs]?(?:\\(\\w*\\))?|1\\.#(?:ind|[qs]nan)\\d*)");

    double value;
    int digits;
    int lastPlace;
    /** The decimal mark, or 0 if there was none. */
    char mark;

    private final StringBuilder plain = new StringBuilder();

    static OptionalDouble parse(String text) {
        NumberText number = new NumberText();
        return number.read(text) ? OptionalDouble.of(number.value) : OptionalDouble.empty();
    }

    /** Returns whether the text is a number, and if so sets the fields. */
    boolean read(String text) {
        plain.setLength(0);
        digits = 0;
        mark = 0;
        int at = sign(text, 0);
        int decimals = 0;
        boolean any = false;
        for (; at < text.length(); at++) {
            char c = text.charAt(at);
            if (c >= '0' && c <= '9') {
                any = true;
                digits += digits > 0 || c != '0' ? 1 : 0;
                decimals += mark == 0 ? 0 : 1;
                plain.append(c);
            } else if ((c == '.' || c == ',') && mark == 0) {
                mark = c;
                plain.append('.');
            } else {
                break;
            }
        }
        int exponent = any ? exponent(text, at) : Integer.MIN_VALUE;
        if (exponent == Integer.MIN_VALUE) {
            return readNotFinite(text);
        }
        lastPlace = exponent - decimals;
        value = Double.parseDouble(plain.append('e').append(exponent).toString());
        return true;
    }

    private int sign(String text, int at) {
        char c = at < text.length() ? text.charAt(at) : ' ';
        if (c == '-' || c == '\u2212') {
            plain.append('-');
        }
        return c == '-' || c == '\u2212' || c == '+' ? at + 1 : at;
    }

    /** Fortran writes D or Q for E, and drops the letter before an exponent of three digits. */
    private int exponent(String text, int start) {
        if (start == text.length()) {
            return 0;
        }
        boolean letter = "eEdDqQ".indexOf(text.charAt(start)) >= 0;
        int at = letter ? start + 1 : start;
        char sign = at < text.length() ? text.charAt(at) : ' ';
        boolean negative = sign == '-' || sign == '\u2212';
        at += negative || sign == '+' ? 1 : 0;
        int length = text.length() - at;
        if (length < 1 || length > 4 || (!letter && (at == start || length != 3 || mark == 0))) {
            return Integer.MIN_VALUE;
        }
        int exponent = 0;
        for (; at < text.length(); at++) {
            char c = text.charAt(at);
            if (c < '0' || c > '9') {
                return Integer.MIN_VALUE;
            }
            exponent = 10 * exponent + c - '0';
        }
        return negative ? -exponent : exponent;
    }

    private boolean readNotFinite(String text) {
        Matcher word = NOT_FINITE.matcher(text);
        if (!word.matches()) {
            return false;
        }
        digits = 0;
        mark = 0;
        value = word.group(2) == null
                ? Double.NaN
                : word.group(1).equals("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        return true;
    }
}
