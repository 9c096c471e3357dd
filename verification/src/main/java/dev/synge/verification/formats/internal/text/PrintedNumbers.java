package dev.synge.verification.formats.internal.text;

import dev.synge.verification.formats.Rounding;
import dev.synge.verification.formats.Values;
import dev.synge.verification.formats.internal.data.Cursor;
import dev.synge.verification.formats.internal.data.Reading;
import dev.synge.verification.internal.io.NumberArray;
import dev.synge.verification.internal.io.NumberType;
import dev.synge.verification.internal.io.Spool;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;

/** Gathers parsed numbers, and learns how they were printed. */
public final class PrintedNumbers {
    /** With this many different values, it is not chance if all of them have few digits. */
    private static final int TELLING = 8;

    private static final int PIECE = 1 << 15;
    private static final int LONGEST_NUMBER = 100;

    private final Spool spool = new Spool();
    private final double[] different = new double[TELLING];
    private int differentCount;
    private double[] pending = new double[64];
    private int size;
    private int digits;
    private int lowestPlace = Integer.MAX_VALUE;
    private int highestPlace = Integer.MIN_VALUE;
    private boolean exponents;

    /**
     * Numbers that were text.
     *
     * @param numbers their values
     * @param rounding how they were printed
     */
    public record Parsed(NumberArray numbers, Rounding rounding) {
        /** Returns them as a variable's values. */
        public Values values() {
            return Values.rounded(numbers::read, rounding);
        }
    }

    PrintedNumbers() {}

    /** Reads numbers that white space divides, up to a tag at most. */
    public static Parsed read(Path file, Cursor in, long count) {
        PrintedNumbers numbers = new PrintedNumbers();
        NumberText number = new NumberText();
        byte[] word = new byte[LONGEST_NUMBER];
        for (long k = 0; k < count; k++) {
            in.passSpace();
            int length = 0;
            for (int c = in.peek(); c > ' ' && c != '<' && length < word.length; c = in.peek()) {
                word[length++] = (byte) in.read();
            }
            if (number.scan(word, 0, length, false) != length
                    && !number.read(new String(word, 0, length, StandardCharsets.ISO_8859_1))) {
                throw Reading.damaged(
                        file,
                        "there is no number before byte " + in.position() + ", where number " + (k + 1) + " of " + count
                                + " should be");
            }
            numbers.add(number);
        }
        return numbers.finish();
    }

    void add(NumberText number) {
        if (size == PIECE) {
            store();
        } else if (size == pending.length) {
            pending = Arrays.copyOf(pending, 2 * size);
        }
        pending[size++] = number.value;
        if (number.digits > 0) {
            digits = Math.max(digits, number.digits);
            lowestPlace = Math.min(lowestPlace, number.lastPlace);
            highestPlace = Math.max(highestPlace, number.lastPlace + number.digits);
            exponents |= number.hasExponent;
            if (differentCount < TELLING) {
                meet(number.value);
            }
        }
    }

    /** Adds the numbers that follow these. */
    void addAll(PrintedNumbers later) {
        later.store();
        spool.append(later.spool.finish(), later.spool.size());
        digits = Math.max(digits, later.digits);
        lowestPlace = Math.min(lowestPlace, later.lowestPlace);
        highestPlace = Math.max(highestPlace, later.highestPlace);
        exponents |= later.exponents;
        for (int k = 0; k < later.differentCount && differentCount < TELLING; k++) {
            meet(later.different[k]);
        }
    }

    Parsed finish() {
        store();
        Rounding.Kind kind = differentCount < TELLING
                ? Rounding.Kind.FEW_VALUES
                : !exponents && highestPlace - digits == lowestPlace ? Rounding.Kind.DECIMALS : Rounding.Kind.DIGITS;
        return new Parsed(
                new NumberArray(spool.finish(), 0, NumberType.FLOAT64, ByteOrder.nativeOrder()),
                new Rounding(kind, digits, digits == 0 ? 0 : lowestPlace));
    }

    /** Moves the pending numbers to the spool. A piece of one value, as an unused velocity gives, takes no room. */
    void store() {
        if (size == 0) {
            return;
        }
        double value = pending[0];
        int same = 1;
        while (same < size && pending[same] == value) {
            same++;
        }
        int length = Double.BYTES * size;
        if (same == size) {
            spool.append(
                    (position, into) -> {
                        while (into.hasRemaining()) {
                            into.putDouble(value);
                        }
                    },
                    length);
        } else {
            ByteBuffer bytes = ByteBuffer.allocate(length).order(ByteOrder.nativeOrder());
            bytes.asDoubleBuffer().put(pending, 0, size);
            spool.append(Spool.keep(bytes.array(), length), length);
        }
        size = 0;
    }

    private void meet(double value) {
        for (int k = 0; k < differentCount; k++) {
            if (different[k] == value) {
                return;
            }
        }
        different[differentCount++] = value;
    }
}
