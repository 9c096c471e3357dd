package dev.synge.verification.audit;

import java.util.Optional;

/** A code under audit. */
interface CodeUnderTest {
    /** Runs a problem on all its grids and judges it. Several threads may call this at once. */
    ProblemResult attempt(TestCase testCase);

    /** Returns why no further problem should be tried, if there is such a reason. */
    default Optional<String> whyGiveUp() {
        return Optional.empty();
    }
}
