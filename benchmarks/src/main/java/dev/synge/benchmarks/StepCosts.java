package dev.synge.benchmarks;

import dev.synge.benchmarks.jmh.StepBenchmark;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * The cost of a whole time step.
 *
 * @param machine where it was measured
 * @param effort how
 * @param steps one for each problem, grid, kernel and thread count
 */
public record StepCosts(Machine machine, Effort effort, List<Step> steps) {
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

    /** Measures all cases. */
    public static StepCosts measure(Jmh jmh) {
        List<Step> steps = new ArrayList<>();
        for (KernelKind kernel : KernelKind.available()) {
            for (int cells : List.of(100, 400)) {
                steps.add(step(jmh, "sine-2d", cells, kernel, 1));
            }
        }
        return new StepCosts(Machine.here(), jmh.effort(), steps);
    }

    private static Step step(Jmh jmh, String problem, int cells, KernelKind kernel, int threads) {
        Map<String, ?> parameters = Map.of("problem", problem, "cells", cells, "kernel", kernel, "threads", threads);
        String name = problem + " step, " + cells + "x" + cells + ", " + kernel.label()
                + (threads > 1 ? ", " + threads + " threads" : "");
        JmhCase what = new JmhCase("whole steps", name, StepBenchmark.class, parameters, (long) cells * cells);
        return new Step(problem, cells, kernel, threads, jmh.measure(what));
    }
}
