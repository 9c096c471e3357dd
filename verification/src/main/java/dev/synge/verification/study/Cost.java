package dev.synge.verification.study;

import dev.synge.solver.Repairs;

/**
 * What a run took.
 *
 * @param steps time steps
 * @param seconds the time loop alone, by the clock on the wall
 * @param repairs the repairs made
 */
public record Cost(long steps, double seconds, Repairs repairs) {}
