package dev.synge.cli;

import dev.synge.benchmarks.internal.Effort;
import dev.synge.benchmarks.internal.FluxCosts;
import dev.synge.benchmarks.internal.Jmh;
import dev.synge.benchmarks.internal.SchemeCosts;
import dev.synge.benchmarks.internal.StepCosts;
import dev.synge.benchmarks.internal.present.FluxReport;
import dev.synge.benchmarks.internal.present.Report;
import dev.synge.benchmarks.internal.present.SchemeReport;
import dev.synge.benchmarks.internal.present.StepReport;
import dev.synge.verification.internal.Choices;
import dev.synge.verification.internal.io.AtomicFiles;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "bench",
        description = "Measure costs; write report.html, and JMH's own jmh.json where it is used.",
        sortOptions = false,
        footer = {"", "Example: synge bench flux --quick"})
final class BenchCommand implements Callable<Integer> {
    @Parameters(
            arity = "0..1",
            paramLabel = "flux|ratios|step|schemes",
            description = "Every flux (default; slow), only the ratios of BGK to sBGK, a whole time step, or every"
                    + " scheme's error against its run time.")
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
        Benchmark chosen = Choices.named("benchmark", what, List.of(Benchmark.values()), Benchmark::label);
        Path folder = output.folder("bench-" + chosen.label());
        Jmh jmh = new Jmh(quick ? Effort.QUICK : Effort.FULL, terminal::progress);
        switch (chosen) {
            case FLUX, RATIOS -> {
                FluxCosts costs = chosen == Benchmark.FLUX ? FluxCosts.measure(jmh) : FluxCosts.measureRatios(jmh);
                publish(new FluxReport(costs), BenchJson.of(costs), folder);
            }
            case STEP -> {
                StepCosts costs = StepCosts.measure(jmh);
                publish(new StepReport(costs), BenchJson.of(costs), folder);
            }
            case SCHEMES -> {
                SchemeCosts costs = SchemeCosts.measure(quick, terminal::progress);
                publish(new SchemeReport(costs), BenchJson.of(costs), folder);
            }
        }
        if (chosen != Benchmark.SCHEMES) {
            jmh.writeJson(folder.resolve("jmh.json"));
        }
        return Main.SUCCESS;
    }

    private enum Benchmark {
        FLUX,
        RATIOS,
        STEP,
        SCHEMES;

        String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private void publish(Report report, Record json, Path folder) {
        Path page = folder.resolve("report.html");
        // The figures come first, so that a full disk does not lose them.
        output.print(terminal, () -> json, () -> report.text() + "Report: " + page);
        AtomicFiles.writeText(page, report.html());
    }
}
