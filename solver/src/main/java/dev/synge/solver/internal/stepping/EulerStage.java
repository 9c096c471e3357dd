package dev.synge.solver.internal.stepping;

import org.jspecify.annotations.Nullable;

/** What all threads need to know of the forward-Euler stage under way. */
final class EulerStage {
    /** The densities whose states the field holds. */
    Field.Densities from;

    Field.Densities to;

    /** If set, the result is averaged with these: the last stage of a Runge-Kutta step. */
    Field.@Nullable Densities averageWith;

    double dt;
    double baseTau;
    double jumpTau;

    EulerStage(Field.Densities from, Field.Densities to) {
        this.from = from;
        this.to = to;
    }
}
