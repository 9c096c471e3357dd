package dev.synge.verification.grading;

import dev.synge.verification.exact.Direction;
import java.util.List;
import java.util.stream.Collectors;

/**
 * The cells along each axis that a mesh has.
 *
 * @param axes one to three, in the order x, y, z
 * @param counts one for each
 */
public record Shape(List<Direction> axes, List<Integer> counts) {
    /** Refuses lists that do not match, and a count below 1. */
    public Shape {
        axes = List.copyOf(axes);
        counts = List.copyOf(counts);
        if (axes.isEmpty() || axes.size() != counts.size() || counts.stream().anyMatch(count -> count < 1)) {
            throw new IllegalArgumentException("the cells " + counts + " do not fit the axes " + axes);
        }
    }

    /** Returns the shape with these counts along x, y and z, as far as they go. */
    public static Shape of(Integer... counts) {
        return new Shape(Direction.ALL.subList(0, counts.length), List.of(counts));
    }

    /** Returns the cells along an axis; 1 along one that it lacks. */
    public int along(Direction axis) {
        return axes.contains(axis) ? counts.get(axes.indexOf(axis)) : 1;
    }

    /** Returns the number of cells, or the largest long if there are more. */
    public long cells() {
        double product = counts.stream().mapToDouble(count -> count).reduce(1, (a, b) -> a * b);
        return product > 9e18
                ? Long.MAX_VALUE
                : counts.stream().mapToLong(count -> count).reduce(1, (a, b) -> a * b);
    }

    /** Returns the counts as users write them: {@code 400} or {@code 64x48x32}. */
    public String label() {
        return counts.stream().map(String::valueOf).collect(Collectors.joining("x"));
    }
}
