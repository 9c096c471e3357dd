package dev.synge.benchmarks.internal;

import dev.synge.benchmarks.internal.jmh.StepBenchmark;
import dev.synge.benchmarks.internal.jmh.StepStageBenchmark;
import dev.synge.benchmarks.internal.workload.FluxCase;
import dev.synge.benchmarks.internal.workload.KernelKind;
import dev.synge.benchmarks.internal.workload.StepStage;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The cost of a whole time step.
 *
 * @param machine where it was measured
 * @param effort how
 * @param steps one for each problem, grid, kernel and thread count
 * @param stages the parts of a step
 * @param unsettled the cases that are left out, because their times did not settle
 */
public record StepCosts(Machine machine, Effort effort, List<Step> steps, List<Stage> stages, List<String> unsettled) {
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

    private record Plan(String problem, int cells, KernelKind kernel, int threads) {}

    /** Measures all cases. */
    public static StepCosts measure(Jmh jmh) {
        List<Plan> plans = new ArrayList<>();
        for (String problem : List.of("sine-2d", "riemann-2d-3")) {
            plans.addAll(usual(problem));
            plans.add(new Plan(problem, 100, KernelKind.fastest(), 1));
            plans.add(new Plan(problem, 1280, KernelKind.fastest(), 1));
        }
        return measure(jmh, plans, KernelKind.available());
    }

    /** Measures a smooth flow with each kernel and on two threads, and a flow with shocks. */
    static StepCosts measureMain(Jmh jmh) {
        List<Plan> plans = new ArrayList<>(usual("sine-2d"));
        plans.add(new Plan("riemann-2d-3", 400, KernelKind.fastest(), 1));
        return measure(jmh, plans, List.of());
    }

    private static List<Plan> usual(String problem) {
        return Stream.concat(
                        KernelKind.available().stream().map(kernel -> new Plan(problem, 400, kernel, 1)),
                        Stream.of(new Plan(problem, 400, KernelKind.fastest(), 2))
                                .filter(plan -> Runtime.getRuntime().availableProcessors() > 1))
                .toList();
    }

    private static StepCosts measure(Jmh jmh, List<Plan> plans, List<KernelKind> staged) {
        jmh.expect(plans.size() + staged.size() * StepStage.values().length);
        List<Step> steps =
                plans.stream().flatMap(plan -> step(jmh, plan).stream()).toList();
        List<Stage> stages = new ArrayList<>();
        for (KernelKind kernel : staged) {
            for (StepStage stage : StepStage.values()) {
                JmhCase what = new JmhCase(
                        "stages of a step",
                        stage.label() + ", " + kernel.label(),
                        StepStageBenchmark.class,
                        Map.of("part", stage, "kernel", kernel),
                        FluxCase.FACES);
                jmh.measure(what).ifPresent(timing -> stages.add(new Stage(stage, kernel, timing)));
            }
        }
        return new StepCosts(Machine.here(), jmh.effort(), steps, stages, jmh.unsettled());
    }

    private static Optional<Step> step(Jmh jmh, Plan plan) {
        int cells = plan.cells();
        Map<String, ?> parameters =
                Map.of("problem", plan.problem(), "cells", cells, "kernel", plan.kernel(), "threads", plan.threads());
        String name = plan.problem() + " step, " + cells + "x" + cells + ", "
                + plan.kernel().label() + (plan.threads() > 1 ? ", " + plan.threads() + " threads" : "");
        return jmh.measure(new JmhCase("whole steps", name, StepBenchmark.class, parameters, (long) cells * cells))
                .map(timing -> new Step(plan.problem(), cells, plan.kernel(), plan.threads(), timing));
    }
}
