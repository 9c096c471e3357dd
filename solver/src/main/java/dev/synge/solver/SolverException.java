package dev.synge.solver;

/** A run cannot go on. The message names the cell, the time and the state; the simulation keeps its last good state. */
public final class SolverException extends RuntimeException {
    /** Creates the exception with its message. */
    public SolverException(String message) {
        super(message);
    }
}
