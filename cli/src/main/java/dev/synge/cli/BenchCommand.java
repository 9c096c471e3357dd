package dev.synge.cli;

import dev.synge.benchmarks.Effort;
import dev.synge.benchmarks.Jmh;
import dev.synge.benchmarks.StepCosts;
import dev.synge.benchmarks.present.StepReport;
import dev.synge.verification.io.AtomicFiles;
import dev.synge.verification.problem.Names;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "bench",
        description = "Measure costs with JMH; write report.html and JMH's own jmh.json.",
        sortOptions = false,
        footer = {"", "Example: synge bench step --quick"})
final class BenchCommand implements Callable<Integer> {
    @Parameters(arity = "0..1", paramLabel = "step", description = "A whole time step.")
    String what = "step";

    @Option(names = "--quick", order = 1, description = "Take about a minute, in one JVM.")
    boolean quick;

    @Mixin
    OutputOptions output;

    private final Terminal terminal;

    BenchCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        String name = Names.choice("benchmark", what, List.of("step"), word -> word);
        Path folder = output.folder("bench-" + name);
        Jmh jmh = new Jmh(quick ? Effort.QUICK : Effort.FULL, terminal::progress);
        StepCosts costs = StepCosts.measure(jmh);
        StepReport report = new StepReport(costs);
        Path page = folder.resolve("report.html");
        output.print(terminal, () -> costs, () -> report.text() + "Report: " + page);
        AtomicFiles.writeText(page, report.html());
        jmh.writeJson(folder.resolve("jmh.json"));
        return Main.SUCCESS;
    }
}
