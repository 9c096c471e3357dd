package dev.synge.solver.internal.stepping;

import org.jspecify.annotations.Nullable;

/** What all threads need to know of the stage under way: to = start - dt div F(from). */
final class EulerStage {
    /** The densities whose states the field holds, and which give the fluxes. */
    Field.Densities from;

    /** The densities that the fluxes change: {@link #from}, except in a corrector. */
    Field.Densities start;

    Field.Densities to;

    /** If set, the result is averaged with these: the last stage of a TVD Runge-Kutta step. */
    Field.@Nullable Densities averageWith;

    /** Whether the faces take their cells' states as they are: a predictor. */
    boolean withoutSlopes;

    double dt;
    double baseTau;
    double jumpTau;

    EulerStage(Field.Densities from, Field.Densities to) {
        this.from = from;
        this.start = from;
        this.to = to;
    }
}
