package dev.synge.verification.runner.internal;

import dev.synge.solver.Evolution;
import dev.synge.solver.Ranks;

/** Where a simulation runs: in this process, or spread over the ranks of a cluster. */
@FunctionalInterface
public interface Starter {
    /** This process. */
    Starter LOCAL = launch -> launch.start(Ranks.SINGLE);

    /** Starts a simulation. */
    Evolution start(Launch launch);

    /** Returns how many processes share the memory that a grid needs. */
    default int ranks() {
        return 1;
    }
}
