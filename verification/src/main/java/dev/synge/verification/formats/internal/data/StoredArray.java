package dev.synge.verification.formats.internal.data;

import dev.synge.verification.formats.Values;
import dev.synge.verification.internal.io.NumberArray;
import dev.synge.verification.internal.io.NumberType;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * An array in a file of arrays, not yet read.
 *
 * @param name its name
 * @param shape the range of each index
 * @param fortran whether the first index varies fastest
 * @param type the type of its numbers
 * @param numbers unpacks it, if need be
 * @param obstacle why it cannot be read, in words that follow its name
 */
public record StoredArray(
        String name,
        List<Long> shape,
        boolean fortran,
        NumberType type,
        Supplier<NumberArray> numbers,
        Optional<String> obstacle) {
    /** Creates one that can be read. */
    public StoredArray(String name, List<Long> shape, boolean fortran, NumberType type, Supplier<NumberArray> numbers) {
        this(name, shape, fortran, type, numbers, Optional.empty());
    }

    /** Returns one that cannot be read. */
    public static StoredArray unreadable(String name, String obstacle) {
        return new StoredArray(
                name,
                List.of(0L),
                false,
                NumberType.FLOAT64,
                () -> {
                    throw new IllegalStateException(name + " " + obstacle);
                },
                Optional.of(obstacle));
    }

    /** Returns one whose elements are of a type that is not read. */
    public static StoredArray ofOtherType(String name, String type) {
        return unreadable(
                name,
                "has the type " + type
                        + ", which is not read; store it as floats or doubles, as with NumPy's astype(float)");
    }

    /** Returns a field of a structured array, which has {@code count} numbers in each element; this array has the first of them. */
    public List<StoredArray> asField(long count) {
        if (count == 1) {
            return List.of(this);
        }
        if (count > 3) {
            return List.of(unreadable(
                    name, "is a field with " + count + " numbers in each element; store it as an array of its own"));
        }
        return IntStream.range(0, (int) count)
                .mapToObj(k -> new StoredArray(VectorNames.component(name, k), shape, fortran, type, () -> {
                    NumberArray first = numbers.get();
                    return new NumberArray(
                            first.bytes(),
                            first.offset() + (long) k * type.bytes(),
                            first.stride(),
                            type,
                            first.order());
                }))
                .toList();
    }

    /** Returns how many numbers it has. */
    public long size() {
        return product(shape);
    }

    /** Returns its numbers. */
    public Values values() {
        return Reading.values(numbers.get());
    }

    /** Returns it under another name. */
    public StoredArray named(String other) {
        return new StoredArray(other, shape, fortran, type, numbers, obstacle);
    }

    /** Returns it without the indices that have one value, as MATLAB gives to every vector. */
    StoredArray squeezed() {
        return size() == 1
                ? this
                : new StoredArray(
                        name, shape.stream().filter(length -> length != 1).toList(), fortran, type, numbers, obstacle);
    }

    /** Returns the shape that is left when an index is fixed. */
    List<Long> shapeWithout(int index) {
        return IntStream.range(0, shape.size())
                .filter(k -> k != index)
                .mapToObj(shape::get)
                .toList();
    }

    /** Returns the array that is left when an index is fixed at a value. */
    public StoredArray slice(String sliceName, int index, long value) {
        long run = product(fortran ? shape.subList(0, index) : shape.subList(index + 1, shape.size()));
        long period = run * shape.get(index);
        return new StoredArray(
                sliceName,
                shapeWithout(index),
                fortran,
                type,
                () -> period == size()
                        ? numbers.get().every(1, value * run)
                        : numbers.get().runs(run, period, value * run));
    }

    /** Returns a supplier that asks another one at most once. */
    public static <T> Supplier<T> once(Supplier<T> supplier) {
        Map<Boolean, T> kept = new ConcurrentHashMap<>();
        return () -> kept.computeIfAbsent(true, key -> supplier.get());
    }

    private static long product(List<Long> lengths) {
        return lengths.stream().reduce(1L, Math::multiplyExact);
    }
}
