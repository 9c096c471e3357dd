package dev.synge.benchmarks.internal.jmh;

import dev.synge.benchmarks.internal.workload.DevelopedFlow;
import dev.synge.benchmarks.internal.workload.KernelKind;
import dev.synge.benchmarks.internal.workload.Settling;
import dev.synge.solver.Execution;
import dev.synge.solver.Grid;
import dev.synge.solver.Numerics;
import dev.synge.solver.Simulation;
import dev.synge.verification.problem.Problem;
import dev.synge.verification.problem.Problems;
import dev.synge.verification.runner.internal.Warmup;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One sBGK time step of a built-in problem. The flow runs on from step to step, as in a real run. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
public class StepBenchmark {

    @Param("sine-2d")
    public String problem;

    @Param("400")
    public int cells;

    @Param("VECTOR")
    public KernelKind kernel;

    @Param("1")
    public int threads;

    private Simulation simulation;
    private Runnable step;

    @Setup
    public void start() {
        Problem chosen = Problems.builtIn(problem);
        Numerics numerics = chosen.settings().numerics();
        Simulation small = chosen.start(chosen.domain().grid(64), numerics, new Execution(kernel.kernels(), 1));
        Settling.await(() -> small.stepTowards(Double.MAX_VALUE), Warmup.BYTES_PER_STEP);
        Grid grid = chosen.domain().grid(cells);
        simulation = chosen.setUp(grid, numerics, new Execution(kernel.kernels(), threads))
                .start(
                        chosen.whyNotExact().isEmpty()
                                ? chosen.initialState()
                                : new DevelopedFlow(chosen, 100, kernel.kernels()));
        step = () -> simulation.stepTowards(Double.MAX_VALUE);
        Settling.await(step, Warmup.BYTES_PER_STEP);
    }

    @Benchmark
    public double step(Probes probes) {
        probes.watched = step;
        step.run();
        return simulation.time();
    }
}
