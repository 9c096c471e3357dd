package dev.synge.solver;

import java.util.Arrays;
import java.util.Optional;

/**
 * The processes that fraction a grid. All of them must call {@link #maximum} and {@link #sum} in the same order. Only the
 * thread that steps a simulation calls any of these methods.
 */
public interface Ranks {
    /** No rank, as a destination or a source. */
    int NOBODY = -1;

    /** A process on its own. */
    Ranks SINGLE = new Ranks() {
        @Override
        public int rank() {
            return 0;
        }

        @Override
        public int size() {
            return 1;
        }

        @Override
        public void exchange(double[] send, int to, double[] receive, int from, int count) {
            if (from != NOBODY) {
                System.arraycopy(send, 0, receive, 0, count);
            }
        }

        @Override
        public void maximum(double[] values) {}

        @Override
        public void sum(double[] values) {}
    };

    /** Returns this process's number, from 0. */
    int rank();

    /** Returns the number of processes. */
    int size();

    /** Sends {@code count} values to one rank while receiving as many from another. */
    void exchange(double[] send, int to, double[] receive, int from, int count);

    /** Replaces each value by its largest on any rank. */
    void maximum(double[] values);

    /** Replaces each value by its sum over the ranks. It is used only where that is exact, in any order. */
    void sum(double[] values);

    /** Returns the text of the lowest rank that has one, on all ranks. */
    default Optional<String> first(Optional<String> text) {
        double[] lowest = {text.isPresent() ? size() - rank() : 0};
        maximum(lowest);
        if (lowest[0] == 0) {
            return Optional.empty();
        }
        String own = lowest[0] == size() - rank() ? text.orElse("") : "";
        double[] length = {own.length()};
        sum(length);
        double[] characters = Arrays.copyOf(own.chars().asDoubleStream().toArray(), (int) length[0]);
        sum(characters);
        StringBuilder shared = new StringBuilder();
        Arrays.stream(characters).forEach(character -> shared.append((char) character));
        return Optional.of(shared.toString());
    }
}
