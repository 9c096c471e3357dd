package dev.synge.verification.study;

import dev.synge.solver.Evolution;
import dev.synge.solver.Ranks;

/** Where a problem runs: in this process, or spread over the ranks of a cluster. */
@FunctionalInterface
public interface Launcher {
    /** This process. */
    Launcher LOCAL = job -> job.start(Ranks.SINGLE);

    /** Starts a job. */
    Evolution launch(Job job);

    /** Returns how many processes share the memory that a grid needs. */
    default int ranks() {
        return 1;
    }
}
