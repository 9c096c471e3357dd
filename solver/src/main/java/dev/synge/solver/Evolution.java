package dev.synge.solver;

/** A flow that can be advanced and read: a {@link Simulation}, or one that is spread over several processes. */
public interface Evolution {
    /** Returns the grid. */
    Grid grid();

    /** Returns the present time. */
    double time();

    /** Returns the number of steps that this object has taken. */
    long steps();

    /** Returns the repairs made in those steps. */
    Repairs repairs();

    /**
     * Takes one stable step, shortened if need be to land exactly on {@code endTime}; does nothing once there.
     *
     * @throws SolverException if no repair gives an admissible state
     */
    void stepTowards(double endTime);

    /** Returns the primitive state of cell (i, j), counted from 0; j is 0 in 1D. */
    State state(int i, int j);

    /** Returns the conserved densities of cell (i, j). With the time, they are all that a restart needs. */
    Conserved conserved(int i, int j);

    /** Steps until the time is exactly {@code endTime}; does nothing if that has passed. */
    default void advanceTo(double endTime) {
        do {
            stepTowards(endTime);
        } while (time() < endTime);
    }
}
