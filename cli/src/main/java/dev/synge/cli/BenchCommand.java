package dev.synge.cli;

import dev.synge.benchmarks.internal.Effort;
import dev.synge.benchmarks.internal.FluxCosts;
import dev.synge.benchmarks.internal.Jmh;
import dev.synge.benchmarks.internal.StepCosts;
import dev.synge.benchmarks.internal.present.FluxReport;
import dev.synge.benchmarks.internal.present.Report;
import dev.synge.benchmarks.internal.present.StepReport;
import dev.synge.verification.internal.Names;
import dev.synge.verification.internal.io.AtomicFiles;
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
        footer = {"", "Example: synge bench flux --quick"})
final class BenchCommand implements Callable<Integer> {
    @Parameters(
            arity = "0..1",
            paramLabel = "flux|ratios|step",
            description = "Every flux (default; slow), only the ratios of BGK to sBGK, or a whole time step.")
    String what = "flux";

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
        String name = Names.choice("benchmark", what, List.of("flux", "ratios", "step"), word -> word);
        Path folder = output.folder("bench-" + name);
        Jmh jmh = new Jmh(quick ? Effort.QUICK : Effort.FULL, terminal::progress);
        if (!name.equals("step")) {
            FluxCosts costs = name.equals("flux") ? FluxCosts.measure(jmh) : FluxCosts.measureRatios(jmh);
            publish(new FluxReport(costs), BenchJson.of(costs), folder);
        } else {
            StepCosts costs = StepCosts.measure(jmh);
            publish(new StepReport(costs), BenchJson.of(costs), folder);
        }
        jmh.writeJson(folder.resolve("jmh.json"));
        return Main.SUCCESS;
    }

    private void publish(Report report, Record json, Path folder) {
        Path page = folder.resolve("report.html");
        output.print(terminal, () -> json, () -> report.text() + "Report: " + page);
        AtomicFiles.writeText(page, report.html());
    }
}
