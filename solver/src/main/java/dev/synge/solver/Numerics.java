package dev.synge.solver;

import dev.synge.solver.flux.Scheme;
import dev.synge.solver.flux.Schemes;

/**
 * The choices that decide a run's result, beside its grid, boundaries and initial state.
 *
 * @param scheme the flux and its time integration
 * @param limiter the slope limiter
 * @param collisionTime the constants of the collision time
 * @param cfl the Courant number, above 0 and at most 0.5
 */
public record Numerics(Scheme scheme, Limiter limiter, CollisionTime collisionTime, double cfl) {
    /** The paper's choices: sBGK, van Leer's limiter and a Courant number of 0.4. */
    public static final Numerics DEFAULT = new Numerics(Schemes.SBGK, Limiter.VAN_LEER, CollisionTime.DEFAULT, 0.4);

    /** Refuses a Courant number beyond which the first-order fallback may leave the admissible set. */
    public Numerics {
        if (!(cfl > 0 && cfl <= 0.5)) {
            throw new IllegalArgumentException("cfl must be above 0 and at most 0.5, but is " + cfl);
        }
    }

    /** Returns these choices with another scheme. */
    public Numerics with(Scheme other) {
        return new Numerics(other, limiter, collisionTime, cfl);
    }

    /** Returns these choices with another limiter. */
    public Numerics with(Limiter other) {
        return new Numerics(scheme, other, collisionTime, cfl);
    }
}
