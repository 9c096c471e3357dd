package dev.synge.benchmarks.internal.workload;

import dev.synge.solver.Execution;
import dev.synge.solver.Grid;
import dev.synge.solver.Simulation;
import dev.synge.solver.flux.Scheme;
import dev.synge.verification.exact.Gas;
import dev.synge.verification.problem.Problem;
import dev.synge.verification.problem.Problems;
import dev.synge.verification.runner.internal.Warmup;
import dev.synge.verification.study.Study;
import dev.synge.verification.study.Variable;
import java.util.List;

/**
 * A problem with an exact solution on a ladder of grids, which every scheme runs with the same gas, limiter and kernels.
 *
 * @param name a built-in problem; it is run in the Synge gas, which every scheme has
 * @param cells the cells along x, from coarse to fine
 */
public record Race(String name, List<Integer> cells) {
    /** A sound wave, the vortex, a tube, and a tube with shear. */
    public static final List<Race> ALL = List.of(
            new Race("sound-warm", List.of(50, 100, 200, 400, 800)),
            new Race("vortex", List.of(16, 32, 64, 128)),
            new Race("riemann-3", List.of(50, 100, 200, 400, 800)),
            new Race("tangential-0-0.9", List.of(50, 100, 200, 400, 800)));

    /** Returns this race without its finest grid. */
    public Race shortened() {
        return new Race(name, cells.subList(0, cells.size() - 1));
    }

    /** Brings a scheme to full speed, and returns whether its times settled. */
    public boolean warmUp(Scheme scheme) {
        Problem problem = problem();
        return Settling.settles(
                Warmup.steps(problem, problem.numerics().with(scheme), execution()), Warmup.BYTES_PER_STEP);
    }

    /** Returns a scheme's L1 error of rho on each grid. */
    public List<Double> errors(Scheme scheme) {
        Problem problem = problem();
        return Study.of(problem)
                .schemes(scheme)
                .grids(cells.stream().map(problem.domain()::grid).toList())
                .execution(execution())
                .run()
                .series()
                .get(0)
                .grids()
                .stream()
                .map(grid -> grid.error(Variable.RHO).l1())
                .toList();
    }

    /** Returns the seconds of a scheme's time loop on one grid. */
    public double seconds(Scheme scheme, int along) {
        Problem problem = problem();
        Grid grid = problem.domain().grid(along);
        Simulation run = problem.start(grid, problem.numerics().with(scheme), execution());
        long start = System.nanoTime();
        run.advanceTo(problem.time());
        return (System.nanoTime() - start) * 1e-9;
    }

    private Problem problem() {
        return Problems.builtIn(name).withGas(Gas.SYNGE);
    }

    private static Execution execution() {
        return new Execution(KernelKind.fastest().kernels(), 1);
    }
}
