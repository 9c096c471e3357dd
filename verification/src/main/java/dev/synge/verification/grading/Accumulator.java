package dev.synge.verification.grading;

/** Something that is summed over the cells of a mesh. Each thread fills its own, and they are joined at the end. */
interface Accumulator<T extends Accumulator<T>> {
    /** Takes in a block's cells, with what they are compared with. */
    void add(Comparison cells);

    /** Takes in what another has seen. */
    void join(T other);
}
