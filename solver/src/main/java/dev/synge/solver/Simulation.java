package dev.synge.solver;

import dev.synge.solver.flux.Scheme;
import dev.synge.solver.internal.mesh.Stepper;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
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
public final class Simulation {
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

    /**
     * Refuses a state that doubles cannot hold as conserved densities.
     *
     * @throws IllegalArgumentException with the reason, and the least pressure that would do
     */
    public static void requireRepresentable(State state) {
        if (state.theta() > HIGHEST_THETA) {
            throw new IllegalArgumentException(String.format(
                    Locale.ROOT, "p/rho is %.3g, above the solver's limit of %.0e", state.theta(), HIGHEST_THETA));
        }
        double energy = SyngeGas.conserved(state).energy();
        if (!(state.rho() >= 1e-100 && energy <= 1e100)) {
            throw new IllegalArgumentException("densities must lie between 1e-100 and 1e100, but rho is " + state.rho()
                    + " and the energy density is " + energy + "; choose other units");
        }
        if (state.p() < LEAST_PRESSURE_PER_ENERGY * energy) {
            throw new IllegalArgumentException(String.format(
                    Locale.ROOT,
                    "p = %s is below %.0e of the energy density %.4g, so rounding would destroy it; %s",
                    state.p(),
                    LEAST_PRESSURE_PER_ENERGY,
                    energy,
                    remedy(state)));
        }
    }

    /**
     * Refuses a grid that this JVM's heap cannot hold.
     *
     * @throws IllegalArgumentException with what it would need
     */
    public static void requireMemory(Grid grid, Scheme scheme) {
        double needed = Stepper.bytesNeeded(grid, scheme);
        double allowed = (double) Runtime.getRuntime().maxMemory();
        if (needed > allowed) {
            throw new IllegalArgumentException(String.format(
                    Locale.ROOT,
                    "a grid of %s cells needs %,.1f GB of memory, but Java may use %,.1f GB here",
                    grid.label(),
                    needed / 1e9,
                    allowed / 1e9));
        }
    }

    private static String remedy(State state) {
        // p/E rises with p, towards 1/(4 gamma^2 - 1).
        for (double p = state.p(); p / state.rho() < HIGHEST_THETA; p *= 1.001) {
            State warmer = new State(state.rho(), state.ux(), state.uy(), p);
            if (p >= LEAST_PRESSURE_PER_ENERGY * SyngeGas.conserved(warmer).energy()) {
                return "the least pressure that would do is "
                        + new BigDecimal(p)
                                .round(new MathContext(3, java.math.RoundingMode.UP))
                                .doubleValue();
            }
        }
        return "at a Lorentz factor above 1.58e6 no pressure would do";
    }

    /**
     * Takes one stable step, shortened if need be to land exactly on {@code endTime}; does nothing once there.
     *
     * @throws SolverException if no repair gives an admissible state
     */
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

    /** Steps until the time is exactly {@code endTime}; does nothing if that has passed. */
    public void advanceTo(double endTime) {
        do {
            stepTowards(endTime);
        } while (time < endTime);
    }

    /** Returns the length of the next step, unless an end time shortens it. */
    public double stableStep() {
        return stepper.stableStep();
    }

    /** Returns the primitive state of cell (i, j), counted from 0; j is 0 in 1D. */
    public State state(int i, int j) {
        return stepper.field().state(i, j);
    }

    /** Returns the conserved densities of cell (i, j). With the time, they are all that a restart needs. */
    public Conserved conserved(int i, int j) {
        return stepper.field().conserved(i, j);
    }

    /** Returns the grid. */
    public Grid grid() {
        return grid;
    }

    /** Returns the present time. */
    public double time() {
        return time;
    }

    /** Returns the number of steps that this object has taken. */
    public long steps() {
        return steps;
    }

    /** Returns the repairs made in those steps. */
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

    /** The set-up of a simulation: by default outflow on all sides, the paper's numerics and the fastest execution. */
    public static final class Builder {
        private final Grid grid;
        private Boundaries boundaries = Boundaries.all(Boundary.OUTFLOW);
        private Numerics numerics = Numerics.DEFAULT;
        private @Nullable Execution execution;

        private Builder(Grid grid) {
            this.grid = grid;
        }

        /** Sets the boundaries. */
        public Builder boundaries(Boundaries value) {
            boundaries = value;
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

        /** Starts at time 0 from the state at the cell centres, which must pass {@link #requireRepresentable}. */
        public Simulation start(InitialState initial) {
            return resume(0, (i, j) -> {
                double x = grid.x().centre(i);
                double y = grid.y().centre(j);
                try {
                    State state = initial.at(x, y);
                    requireRepresentable(state);
                    return SyngeGas.conserved(state);
                } catch (IllegalArgumentException e) {
                    String place = grid.dimensions() == 1 ? "x = " + x : "x = " + x + ", y = " + y;
                    throw new IllegalArgumentException("initial state at " + place + ": " + e.getMessage(), e);
                }
            });
        }

        /** Starts at the given time from conserved densities, which must be admissible. */
        public Simulation resume(double time, CellValues values) {
            requireMemory(grid, numerics.scheme());
            Execution chosen = execution == null ? Execution.fastest() : execution;
            return new Simulation(grid, new Stepper(grid, boundaries, numerics, chosen, values), time);
        }
    }
}
