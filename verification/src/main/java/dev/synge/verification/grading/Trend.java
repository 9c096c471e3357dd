package dev.synge.verification.grading;

import java.util.List;
import java.util.function.ToDoubleBiFunction;

/**
 * How a quantity falls from each coarser grid to the finest. A fit alone would reward a bad coarse grid. Making one
 * grid worse can repair at most one failed comparison. So a FAIL needs two of them and a PASS none, and no single grid
 * can turn a FAIL into a PASS.
 *
 * @param comparisons how many there are
 * @param misses how many of them missed the limit
 */
record Trend(int comparisons, int misses) {
    /** Compares each of some grids with the last of them. An order that is NaN is a miss. */
    static Trend of(List<Integer> grids, ToDoubleBiFunction<Integer, Integer> order, double limit) {
        List<Integer> coarser = grids.subList(0, grids.size() - 1);
        int finest = grids.get(grids.size() - 1);
        return new Trend(coarser.size(), (int) coarser.stream()
                .filter(k -> !(order.applyAsDouble(k, finest) >= limit))
                .count());
    }

    Finding.Status status() {
        if (misses == 0) {
            return Finding.Status.MET;
        }
        return misses >= Math.min(2, comparisons) ? Finding.Status.MISSED : Finding.Status.NOT_JUDGED;
    }
}
