package dev.synge.solver;

import dev.synge.solver.flux.Scheme;
import dev.synge.solver.internal.flux.KineticFactory;
import dev.synge.solver.internal.gas.GasLaw;
import dev.synge.solver.internal.stepping.Stepper;
import org.jspecify.annotations.Nullable;

/**
 * A flow on a grid, and the means to advance it.
 *
 * <pre>{@code
 * Simulation tube = Simulation.on(Grid.line(0, 1, 400))
 *         .start((x, y) -> x < 0.5 ? new State(5, 0, 0, 10) : new State(1, 0, 0, 0.5));
 * tube.advanceTo(0.5);
 * State middle = tube.state(200, 0);
 * }</pre>
 *
 * <p>Results are the same, bit for bit, on every run, for scalar and vector kernels and for any number of threads. A
 * simulation is for one thread at a time, and needs no closing.
 */
public final class Simulation implements Evolution {
    /** The least p / E of initial data: below it, rounding E alone destroys the pressure. */
    public static final double LEAST_PRESSURE_PER_ENERGY = 1e-13;

    /** The highest temperature p / rho of initial data. */
    public static final double HIGHEST_THETA = 1e20;

    private final Grid grid;
    private final Stepper stepper;
    private double time;
    private long steps;

    private Simulation(Grid grid, Stepper stepper, double time) {
        this.grid = grid;
        this.stepper = stepper;
        this.time = time;
    }

    /** Begins the set-up of a flow on the given grid. */
    public static Builder on(Grid grid) {
        return new Builder(grid);
    }

    /** Refuses a state of the Synge gas that doubles cannot hold as conserved densities. */
    public static void requireRepresentable(State state) {
        requireRepresentable(state, EquationOfState.SYNGE);
    }

    /**
     * Refuses a state of the given gas that doubles cannot hold as conserved densities.
     *
     * @throws IllegalArgumentException with the reason, and the least pressure that would do
     */
    public static void requireRepresentable(State state, EquationOfState gas) {
        Representable.require(state, GasLaw.of(gas));
    }

    /**
     * Refuses a grid whose share for one of the given number of ranks this JVM's heap cannot hold.
     *
     * @throws IllegalArgumentException with what it would need
     */
    public static void requireMemory(Grid grid, Scheme scheme, int ranks) {
        Stepper.lackOfMemory(grid, scheme, ranks).ifPresent(text -> {
            throw new IllegalArgumentException(text);
        });
    }

    @Override
    public void stepTowards(double endTime) {
        if (!Double.isFinite(endTime)) {
            throw new IllegalArgumentException("the end time must be finite, but is " + endTime);
        }
        double remaining = endTime - time;
        if (remaining > 0) {
            double taken = stepper.step(Math.min(stableStep(), remaining), time);
            time = taken == remaining ? endTime : Math.min(time + taken, endTime);
            steps++;
        }
    }

    /** Returns the cells that this process holds and can read: all of them, unless it is one of several ranks. */
    public Patch patch() {
        return stepper.field().patch;
    }

    /** Returns the length of the next step, unless an end time shortens it. */
    public double stableStep() {
        return stepper.stableStep();
    }

    @Override
    public State state(int i, int j) {
        return stepper.field().state(i, j);
    }

    @Override
    public Conserved conserved(int i, int j) {
        return stepper.field().conserved(i, j);
    }

    @Override
    public Grid grid() {
        return grid;
    }

    @Override
    public double time() {
        return time;
    }

    @Override
    public long steps() {
        return steps;
    }

    @Override
    public Repairs repairs() {
        return stepper.repairs();
    }

    /** A state at each point; y is 0 in 1D. */
    @FunctionalInterface
    public interface InitialState {
        /** Returns the state at (x, y). */
        State at(double x, double y);
    }

    /** Conserved densities in each cell. */
    @FunctionalInterface
    public interface CellValues {
        /** Returns the densities of cell (i, j). */
        Conserved at(int i, int j);
    }

    /** The set-up of a simulation: by default the Synge gas, outflow, the paper's numerics and the fastest execution. */
    public static final class Builder {
        private final Grid grid;
        private Boundaries boundaries = Boundaries.all(Boundary.OUTFLOW);
        private EquationOfState gas = EquationOfState.SYNGE;
        private Numerics numerics = Numerics.DEFAULT;
        private @Nullable Execution execution;
        private Ranks ranks = Ranks.SINGLE;

        private Builder(Grid grid) {
            this.grid = grid;
        }

        /** Sets the boundaries. */
        public Builder boundaries(Boundaries value) {
            boundaries = value;
            return this;
        }

        /** Sets the gas. Starting is refused unless the scheme {@link Scheme#runs} it. */
        public Builder gas(EquationOfState value) {
            gas = GasLaw.of(value);
            return this;
        }

        /** Sets the scheme, limiter, collision time and Courant number. */
        public Builder numerics(Numerics value) {
            numerics = value;
            return this;
        }

        /** Sets the kernels and threads. */
        public Builder execution(Execution value) {
            execution = value;
            return this;
        }

        /** Sets the processes that fraction the grid. All of them must then start and step their simulations together. */
        public Builder ranks(Ranks value) {
            ranks = value;
            return this;
        }

        /** Starts at time 0 from the state at the cell centres, which must pass {@link #requireRepresentable}. */
        public Simulation start(InitialState initial) {
            return resume(0, (i, j) -> {
                double x = grid.x().centre(i);
                double y = grid.y().centre(j);
                try {
                    State state = initial.at(x, y);
                    requireRepresentable(state, gas);
                    return gas.conserved(state);
                } catch (IllegalArgumentException e) {
                    String place = grid.dimensions() == 1 ? "x = " + x : "x = " + x + ", y = " + y;
                    throw new IllegalArgumentException("initial state at " + place + ": " + e.getMessage(), e);
                }
            });
        }

        /** Starts at the given time from conserved densities, which must be admissible. */
        public Simulation resume(double time, CellValues values) {
            if (!numerics.scheme().runs(gas)) {
                throw KineticFactory.refusal(numerics.scheme().name(), gas);
            }
            Execution chosen = execution == null ? Execution.fastest() : execution;
            return new Simulation(grid, new Stepper(grid, boundaries, gas, numerics, chosen, ranks, values), time);
        }
    }
}
