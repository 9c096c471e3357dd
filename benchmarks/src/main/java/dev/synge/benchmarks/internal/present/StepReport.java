package dev.synge.benchmarks.internal.present;

import dev.synge.benchmarks.internal.StepCosts;
import dev.synge.benchmarks.internal.Timing;
import dev.synge.benchmarks.internal.workload.KernelKind;
import dev.synge.reports.internal.Numbers;
import dev.synge.reports.internal.Page;
import dev.synge.reports.internal.Table;
import java.util.ArrayList;
import java.util.List;

/** The cost of a step, for the terminal and as a page. */
public final class StepReport implements Report {
    private final StepCosts costs;

    /** Takes what was measured. */
    public StepReport(StepCosts costs) {
        this.costs = costs;
    }

    @Override
    public String text() {
        return steps().text() + "\n" + stages().text() + "\n" + method() + "\n";
    }

    @Override
    public String html() {
        Page page = new Page("The cost of a time step").paragraph(method()).table(steps());
        if (!costs.stages().isEmpty()) {
            page.heading("The stages, on a row of warm cells in the cache").table(stages());
        }
        return page.html();
    }

    private String method() {
        return Report.method(costs.machine(), costs.effort(), costs.unsettled());
    }

    private Table steps() {
        List<List<String>> rows = new ArrayList<>();
        for (StepCosts.Step step : costs.steps()) {
            Timing timing = step.timing();
            rows.add(List.of(
                    step.problem(),
                    step.kernel().label(),
                    step.cells() + "x" + step.cells(),
                    Integer.toString(step.threads()),
                    Report.time(timing),
                    Numbers.measured(1e3 / timing.mean(), 1e3 * timing.error() / Math.pow(timing.mean(), 2)),
                    Numbers.fixed(timing.bytes() * step.cells() * step.cells(), 0),
                    speedUp(step)));
        }
        return new Table(
                List.of(
                        "problem",
                        "kernel",
                        "cells",
                        "threads",
                        "ns/update",
                        "million/s",
                        "bytes/step",
                        "times scalar"),
                2,
                rows);
    }

    private Table stages() {
        List<List<String>> rows = costs.stages().stream()
                .map(stage -> List.of(stage.stage().label(), stage.kernel().label(), Report.time(stage.timing())))
                .toList();
        return new Table(List.of("stage", "kernel", "ns/update"), 2, rows);
    }

    private String speedUp(StepCosts.Step step) {
        return costs.steps().stream()
                .filter(other -> other.kernel() == KernelKind.SCALAR && !other.equals(step))
                .filter(other -> other.problem().equals(step.problem()) && other.cells() == step.cells())
                .map(scalar -> scalar.timing().over(step.timing()).toString())
                .findFirst()
                .orElse("");
    }
}
