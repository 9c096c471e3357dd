package dev.synge.verification.audit;

import dev.synge.verification.grading.CellList;
import java.util.List;
import java.util.Optional;

/** A code under audit. Several threads may use it at once. Each method adds what its runs took to {@code seconds}. */
interface CodeUnderTest {
    /** Runs a problem on all its grids, and judges the series. */
    ProblemResult series(TestCase testCase, List<Double> seconds) throws RunFailure;

    /** Does one run, and returns all its cells. They are physical, and have the grid, time and variables that were asked for. */
    CellList cells(TestCase testCase, Run run, List<Double> seconds) throws RunFailure;

    /** Returns why no further problem should be tried, if there is such a reason. */
    default Optional<String> whyGiveUp() {
        return Optional.empty();
    }
}
