package dev.synge.verification.formats.internal.text;

import java.nio.charset.StandardCharsets;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads numbers as C, Fortran and spreadsheets write them, and tells how many digits they have. */
public final class NumberText {
    private static final Pattern NOT_FINITE = Pattern.compile(
            "(?i)([-+]?)(?:(inf(?:inity)?|1\\.#inf\\d*|\u221e)|nan[qs]?(?:\\(\\w*\\))?|1\\.#(?:ind|[qs]nan)\\d*)");
    private static final int DIGITS_IN_A_LONG = 19;

    double value;
    int digits;
    int lastPlace;
    boolean hasExponent;

    /** The decimal mark, or 0 if there was none. */
    byte mark;

    private int exponent;

    NumberText() {}

    /** Returns the number that a text is, if it is one. */
    public static OptionalDouble parse(String text) {
        NumberText number = new NumberText();
        return number.read(text) ? OptionalDouble.of(number.value) : OptionalDouble.empty();
    }

    /** Returns whether the text is a number, and if so sets the fields. */
    boolean read(String text) {
        String plain = text.replace('\u2212', '-');
        byte[] bytes = plain.getBytes(StandardCharsets.ISO_8859_1);
        if (scan(bytes, 0, bytes.length, true) == bytes.length) {
            return true;
        }
        Matcher word = NOT_FINITE.matcher(plain);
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

    /** Reads the finite number that begins at a position, and returns the position after it, or -1 if there is none. */
    int scan(byte[] text, int from, int end, boolean decimalComma) {
        boolean negative = from < end && text[from] == '-';
        int start = negative || (from < end && text[from] == '+') ? from + 1 : from;
        int at = start;
        int markAt = -1;
        int count = 0;
        long leading = 0;
        for (; at < end; at++) {
            int digit = text[at] - '0';
            if (digit >= 0 && digit <= 9) {
                leading = count < DIGITS_IN_A_LONG ? 10 * leading + digit : leading;
                count += leading != 0 ? 1 : 0;
            } else if (markAt < 0 && (text[at] == '.' || (decimalComma && text[at] == ','))) {
                markAt = at;
            } else {
                break;
            }
        }
        if (at - start == (markAt < 0 ? 0 : 1)) {
            return -1;
        }
        mark = markAt < 0 ? 0 : text[markAt];
        digits = count;
        int after = scanExponent(text, at, end);
        hasExponent = after > at;
        lastPlace = exponent - (markAt < 0 ? 0 : at - markAt - 1);
        double size = Decimals.nearest(leading, lastPlace + Math.max(0, count - DIGITS_IN_A_LONG));
        if (Double.isNaN(size)) {
            size = Double.parseDouble(new String(text, start, at - start, StandardCharsets.ISO_8859_1).replace(',', '.')
                    + "e" + exponent);
        }
        value = negative ? -size : size;
        return after;
    }

    /** Fortran writes D or Q for E, and drops the letter before an exponent of three digits. */
    private int scanExponent(byte[] text, int start, int end) {
        exponent = 0;
        int lower = start < end ? text[start] | 0x20 : 0;
        boolean letter = lower == 'e' || lower == 'd' || lower == 'q';
        int at = letter ? start + 1 : start;
        boolean negative = at < end && text[at] == '-';
        at += negative || (at < end && text[at] == '+') ? 1 : 0;
        int first = at;
        int size = 0;
        for (; at < end && at - first < 4 && text[at] >= '0' && text[at] <= '9'; at++) {
            size = 10 * size + text[at] - '0';
        }
        if (at == first || (!letter && (at - first != 3 || mark == 0))) {
            return start;
        }
        exponent = negative ? -size : size;
        return at;
    }
}
