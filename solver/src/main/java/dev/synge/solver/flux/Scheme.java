package dev.synge.solver.flux;

import dev.synge.solver.Conserved;
import dev.synge.solver.EquationOfState;
import dev.synge.solver.Kernels;
import dev.synge.solver.State;

/**
 * A numerical flux and its time integration.
 *
 * @param name what users type and reports show
 * @param description one line for listings
 * @param slopes what the flux reads beside the left and right states
 * @param integration how a step uses the flux
 * @param factory makes the flux for one thread
 */
public record Scheme(String name, String description, Slopes slopes, Integration integration, Factory factory) {

    /** Returns a scheme that applies a flux of two states, with second-order Runge-Kutta steps. */
    public static Scheme of(String name, TwoPointFlux flux) {
        FaceFlux rows = faces -> {
            for (int i = 0; i < faces.count; i++) {
                faces.flux.set(i, flux.between(faces.left.get(i), faces.right.get(i)));
            }
        };
        return new Scheme(
                name, "a two-point flux", Slopes.NONE, Integration.RUNGE_KUTTA_2, (kernels, capacity) -> rows);
    }

    /** Returns whether it can run a gas. The kinetic schemes run only {@link EquationOfState#SYNGE}. */
    public boolean runs(EquationOfState gas) {
        return factory.runs(gas);
    }

    @Override
    public String toString() {
        return name;
    }

    /** Which slopes of {@link Faces} a flux reads. */
    public enum Slopes {
        /** None. */
        NONE,
        /** Those at the face. */
        MIDDLE,
        /** Those at the face and in the cells on both sides. */
        ALL
    }

    /** How a step uses the flux. */
    public enum Integration {
        /** Once: the flux is already an average over the step. */
        ONE_STAGE,
        /** Twice: in the second-order TVD Runge-Kutta method, unless {@link Factory#predictsMidpoint}. */
        RUNGE_KUTTA_2
    }

    /** Makes a flux, with scratch space of its own. */
    @FunctionalInterface
    public interface Factory {
        /** Returns a flux for rows of at most {@code capacity} faces. */
        FaceFlux create(Kernels kernels, int capacity);

        /** Returns whether its fluxes suit a gas. A flux of one's own is taken to suit the simulation's gas. */
        default boolean runs(EquationOfState gas) {
            return true;
        }

        /**
         * Returns whether the cells within a strong shock lose their slopes, which counts as a repair. An upwind flux
         * needs that: with steep slopes, the cells where two fast streams meet swallow them and send no shock back.
         */
        default boolean flattensShocks() {
            return false;
        }

        /**
         * Returns whether {@link Integration#RUNGE_KUTTA_2} takes van Leer's predictor-corrector form: half a step without
         * slopes, and then the whole step with the fluxes of that midpoint. The MC limiter always has the TVD method.
         */
        default boolean predictsMidpoint() {
            return false;
        }
    }

    /** A flux that depends on two states alone. Several threads may call it at once. */
    @FunctionalInterface
    public interface TwoPointFlux {
        /** Returns the flux along x; for faces of constant y the solver exchanges the components. */
        Conserved between(State left, State right);
    }
}
