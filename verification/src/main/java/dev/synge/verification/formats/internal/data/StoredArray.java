package dev.synge.verification.formats.internal.data;

import dev.synge.verification.formats.Values;
import dev.synge.verification.internal.io.NumberArray;
import dev.synge.verification.internal.io.NumberType;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/**
 * An array in a file of arrays, not yet read.
 *
 * @param name its name
 * @param shape the range of each index
 * @param fortran whether the first index varies fastest
 * @param type the type of its numbers
 * @param numbers unpacks it, if need be
 */
public record StoredArray(
        String name, List<Long> shape, boolean fortran, NumberType type, Supplier<NumberArray> numbers) {
    /** Returns how many numbers it has. */
    public long size() {
        return shape.stream().reduce(1L, Math::multiplyExact);
    }

    /** Returns its numbers. */
    public Values values() {
        return Reading.values(numbers.get());
    }

    /** Returns it under another name. */
    public StoredArray named(String other) {
        return new StoredArray(other, shape, fortran, type, numbers);
    }

    /** Returns the array that is left when its first or its last index is fixed. */
    public StoredArray slice(String sliceName, boolean lastIndex, long value) {
        List<Long> rest = lastIndex ? shape.subList(0, shape.size() - 1) : shape.subList(1, shape.size());
        long length = shape.get(lastIndex ? shape.size() - 1 : 0);
        return new StoredArray(
                sliceName,
                rest,
                fortran,
                type,
                () -> lastIndex == fortran
                        ? numbers.get().every(1, value * (size() / length))
                        : numbers.get().every(length, value));
    }

    /** Returns a supplier that asks another one at most once. */
    public static <T> Supplier<T> once(Supplier<T> supplier) {
        Map<Boolean, T> kept = new ConcurrentHashMap<>();
        return () -> kept.computeIfAbsent(true, key -> supplier.get());
    }
}
