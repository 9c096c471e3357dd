package dev.synge.verification.problem;

import dev.synge.solver.Execution;
import dev.synge.solver.Grid;
import dev.synge.solver.Numerics;
import dev.synge.solver.Simulation;
import dev.synge.solver.State;
import dev.synge.verification.InputException;
import dev.synge.verification.exact.ExactSolution;
import dev.synge.verification.exact.FluidState;
import dev.synge.verification.exact.Gas;
import java.util.List;
import java.util.Optional;

/**
 * A flow to compute, and how to compute and judge it.
 *
 * @param name the built-in name, or the case file's name without its ending
 * @param description one line; may be empty
 * @param gas the equation of state
 * @param domain the place and its boundaries
 * @param flow the initial data
 * @param time the end time, positive
 * @param settings the choices that leave the true solution as it is
 */
public record Problem(
        String name, String description, Gas gas, Domain domain, Flow flow, double time, Settings settings) {
    /** Refuses an end time that is not positive. */
    public Problem {
        if (!(time > 0 && Double.isFinite(time))) {
            throw new InputException("the time must be positive and finite, but is " + time);
        }
    }

    /**
     * How a problem is computed and judged unless the user says otherwise.
     *
     * @param studyGrids the grids of a study
     * @param runGrid the grid of a single run
     * @param numerics the scheme and its constants
     * @param gate what a study must reach
     */
    public record Settings(List<Grid> studyGrids, Grid runGrid, Numerics numerics, Gate gate) {
        /** Returns the settings of a case file that states none. */
        public static Settings defaults(Domain domain) {
            List<Integer> cells = domain.dimensions() == 1 ? List.of(100, 200, 400, 800) : List.of(25, 50, 100, 200);
            List<Grid> grids = cells.stream().map(domain::grid).toList();
            return new Settings(grids, grids.get(grids.size() - 1), Numerics.DEFAULT, Gate.OPEN);
        }
    }

    /** Returns this problem with another end time. */
    public Problem withTime(double other) {
        return new Problem(name, description, gas, domain, flow, other, settings);
    }

    /** Returns this problem with another gas. */
    public Problem withGas(Gas other) {
        return new Problem(name, description, other, domain, flow, time, settings);
    }

    /** Returns this problem with other initial data. */
    public Problem withFlow(Flow other) {
        return new Problem(name, description, gas, domain, other, time, settings);
    }

    /** Returns why no exact solution is known at the end time, if none is. */
    public Optional<String> whyNotExact() {
        return flow.whyNotExact(gas, domain, time);
    }

    /** Returns what a reader of errors should know: why there is no exact solution, or what limits it. */
    public List<String> notes() {
        return whyNotExact()
                .map(reason -> List.of("There is no exact solution (" + reason
                        + "), so each grid is compared with the next finer one."))
                .orElseGet(() -> flow.caveats(gas, domain, time));
    }

    /**
     * Returns the exact solution.
     *
     * @throws InputException if none is known
     */
    public ExactSolution exactSolution() {
        whyNotExact().ifPresent(reason -> {
            throw new InputException(name + " has no exact solution: " + reason);
        });
        return flow.solution(gas, domain);
    }

    /**
     * Returns the initial data as the solver takes them.
     *
     * @throws InputException if the gas is not Synge's
     */
    public Simulation.InitialState initialState() {
        if (!gas.equals(Gas.SYNGE)) {
            throw new InputException(name + " uses " + gas.description()
                    + ", but the kinetic schemes run only the Synge gas; add --eos synge");
        }
        ExactSolution solution = flow.solution(gas, domain);
        return (x, y) -> toSolver(solution.at(x, y, 0));
    }

    /** Sets up and starts this problem on a grid. */
    public Simulation start(Grid grid, Numerics numerics, Execution execution) {
        return setUp(grid, numerics, execution).start(initialState());
    }

    /** Returns the set-up of this problem on a grid, without its initial data. */
    public Simulation.Builder setUp(Grid grid, Numerics numerics, Execution execution) {
        return Simulation.on(grid)
                .boundaries(domain.boundaries())
                .numerics(numerics)
                .execution(execution);
    }

    static State toSolver(FluidState state) {
        return new State(state.rho(), state.ux(), state.uy(), state.p());
    }

    static String point(Domain domain, double x, double y) {
        return domain.dimensions() == 1 ? "x = " + x : "x = " + x + ", y = " + y;
    }
}
