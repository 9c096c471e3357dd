package dev.synge.verification.formats;

import dev.synge.verification.internal.io.Bytes;
import dev.synge.verification.internal.io.NumberArray;
import dev.synge.verification.internal.io.NumberType;
import java.nio.ByteOrder;
import java.nio.file.Path;

/** The stored numbers of one variable, read piece by piece, by several threads at once. */
@FunctionalInterface
public interface Values {
    /** Puts {@code count} numbers, from number {@code first} on, into an array from index {@code at} on. */
    void read(long first, int count, double[] into, int at);

    /** Returns how finely they were stored. */
    default Rounding rounding() {
        return Rounding.DOUBLES;
    }

    /** Returns one number. */
    default double get(long index) {
        return get(index, 1)[0];
    }

    /** Returns some numbers. */
    default double[] get(long first, int count) {
        double[] numbers = new double[count];
        read(first, count, numbers, 0);
        return numbers;
    }

    /** Returns those from number {@code skipped} on. */
    default Values from(long skipped) {
        return rounded((first, count, into, at) -> read(skipped + first, count, into, at), rounding());
    }

    /** Returns numbers that are in memory. */
    static Values of(double... numbers) {
        return (first, count, into, at) -> System.arraycopy(numbers, Math.toIntExact(first), into, at, count);
    }

    /** Returns the doubles that follow one another in a file from a byte on. */
    static Values doubles(Path file, long offset, ByteOrder order) {
        return new NumberArray(Bytes.of(file), offset, NumberType.FLOAT64, order)::read;
    }

    /** Returns the floats that follow one another in a file from a byte on. */
    static Values floats(Path file, long offset, ByteOrder order) {
        return rounded(new NumberArray(Bytes.of(file), offset, NumberType.FLOAT32, order)::read, Rounding.FLOATS);
    }

    /** Returns the same numbers, known to have been stored with this rounding. */
    static Values rounded(Values values, Rounding rounding) {
        return new Values() {
            @Override
            public void read(long first, int count, double[] into, int at) {
                values.read(first, count, into, at);
            }

            @Override
            public Rounding rounding() {
                return rounding;
            }
        };
    }
}
