package dev.synge.verification.study;

import dev.synge.solver.Evolution;
import dev.synge.solver.Execution;
import dev.synge.solver.Grid;
import dev.synge.solver.Numerics;
import dev.synge.verification.grading.Brief;
import dev.synge.verification.problem.Problem;
import dev.synge.verification.runner.internal.Warmup;
import java.util.Optional;

/** Whatever a study judges: one of the built-in schemes, or any code that can be called from Java. */
public interface Solver {
    /** Returns the name of its series in tables and plots. */
    String name();

    /** Computes a problem on a grid, up to the problem's time. A solution on another grid, or at another time, fails. */
    Outcome solve(Problem problem, Grid grid);

    /** Brings the solver to full speed, so that its run times can be compared with another's. */
    default void warmUp(Problem problem) {}

    /** Returns how closely it holds the totals. By default it need not conserve, so long as its imbalance falls with the grid. */
    default Brief.Conservation conservation() {
        return Brief.Conservation.KNOWN_START;
    }

    /**
     * What a solver gives.
     *
     * @param solution the values
     * @param cost what they took, if that is known
     */
    record Outcome(Solution solution, Optional<Cost> cost) {}

    /** Returns the solver that runs a scheme. */
    static Solver of(Numerics numerics, Execution execution, Launcher launcher) {
        return new Solver() {
            @Override
            public String name() {
                return numerics.scheme().name();
            }

            @Override
            public Brief.Conservation conservation() {
                return Brief.Conservation.ROUNDING;
            }

            @Override
            public void warmUp(Problem problem) {
                Warmup.repeatUntilCompiled(Warmup.steps(problem, numerics, execution));
            }

            @Override
            public Outcome solve(Problem problem, Grid grid) {
                Evolution simulation = launcher.launch(new Job(problem, grid, numerics, execution, Optional.empty()));
                long start = System.nanoTime();
                simulation.advanceTo(problem.time());
                Cost cost = new Cost(simulation.steps(), (System.nanoTime() - start) * 1e-9, simulation.repairs());
                return new Outcome(Solution.of(simulation), Optional.of(cost));
            }
        };
    }
}
