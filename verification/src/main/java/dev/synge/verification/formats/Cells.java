package dev.synge.verification.formats;

import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.LongFunction;

/** The cells of a file: blocks of a mesh, or arrays from which the mesh must be worked out. */
public sealed interface Cells {
    /**
     * Blocks, in any order.
     *
     * @param blocks the leaves
     */
    record Blocks(List<Block> blocks) implements Cells {}

    /**
     * One array for each of the dump's variables: the columns of a table, or fields with or without coordinates.
     *
     * @param arrays in the order of the variables
     * @param place names the origin of a row, such as a file and a line; may give an empty text
     * @param times the time that holds from a row on, where the file states several between its rows
     */
    record Fields(List<Array> arrays, LongFunction<String> place, NavigableMap<Long, Double> times) implements Cells {
        /** Takes arrays of one time. */
        public Fields(List<Array> arrays) {
            this(arrays, row -> "", new TreeMap<>());
        }
    }

    /**
     * Numbers with one or more indices.
     *
     * @param shape the range of each index
     * @param firstIndexFastest true for Fortran's order, false for C's
     * @param values the numbers as stored
     */
    record Array(List<Long> shape, boolean firstIndexFastest, Values values) {
        /** Creates an array with one index. */
        public Array(long size, Values values) {
            this(List.of(size), false, values);
        }

        /** Returns how many numbers it has. */
        public long size() {
            return shape.stream().reduce(1L, Math::multiplyExact);
        }
    }
}
