package dev.synge.benchmarks.internal;

import dev.synge.benchmarks.internal.jmh.StepBenchmark;
import dev.synge.benchmarks.internal.jmh.StepStageBenchmark;
import dev.synge.benchmarks.internal.workload.FluxCase;
import dev.synge.benchmarks.internal.workload.KernelKind;
import dev.synge.benchmarks.internal.workload.StepStage;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * The cost of a whole time step.
 *
 * @param machine where it was measured
 * @param effort how
 * @param steps one for each problem, grid, kernel and thread count
 * @param stages the parts of a step
 */
public record StepCosts(Machine machine, Effort effort, List<Step> steps, List<Stage> stages) {
    /**
     * One case.
     *
     * @param problem a built-in 2D problem
     * @param cells the cells along each side
     * @param kernel scalar or vector
     * @param threads the threads
     * @param timing per cell update
     */
    public record Step(String problem, int cells, KernelKind kernel, int threads, Timing timing) {}

    /**
     * One part of a step.
     *
     * @param stage the part
     * @param kernel scalar or vector
     * @param timing per cell update
     */
    public record Stage(StepStage stage, KernelKind kernel, Timing timing) {}

    /** Measures all cases. */
    public static StepCosts measure(Jmh jmh) {
        List<KernelKind> kernels = KernelKind.available();
        KernelKind fastest = kernels.get(kernels.size() - 1);
        List<Step> steps = new ArrayList<>();
        for (String problem : List.of("sine-2d", "riemann-2d-3")) {
            kernels.forEach(kernel -> steps.add(step(jmh, problem, 400, kernel, 1)));
            if (Runtime.getRuntime().availableProcessors() > 1) {
                steps.add(step(jmh, problem, 400, fastest, 2));
            }
            steps.add(step(jmh, problem, 100, fastest, 1));
            steps.add(step(jmh, problem, 1280, fastest, 1));
        }
        List<Stage> stages = new ArrayList<>();
        for (KernelKind kernel : kernels) {
            for (StepStage stage : StepStage.values()) {
                JmhCase what = new JmhCase(
                        "stages of a step",
                        stage.label() + ", " + kernel.label(),
                        StepStageBenchmark.class,
                        Map.of("part", stage, "kernel", kernel),
                        FluxCase.FACES);
                stages.add(new Stage(stage, kernel, jmh.measure(what)));
            }
        }
        return new StepCosts(Machine.here(), jmh.effort(), steps, stages);
    }

    private static Step step(Jmh jmh, String problem, int cells, KernelKind kernel, int threads) {
        Map<String, ?> parameters = Map.of("problem", problem, "cells", cells, "kernel", kernel, "threads", threads);
        String name = problem + " step, " + cells + "x" + cells + ", " + kernel.label()
                + (threads > 1 ? ", " + threads + " threads" : "");
        JmhCase what = new JmhCase("whole steps", name, StepBenchmark.class, parameters, (long) cells * cells);
        return new Step(problem, cells, kernel, threads, jmh.measure(what));
    }
}
