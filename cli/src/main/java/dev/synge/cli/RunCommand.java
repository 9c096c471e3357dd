package dev.synge.cli;

import dev.synge.solver.Execution;
import dev.synge.solver.Grid;
import dev.synge.solver.flux.Scheme;
import dev.synge.solver.flux.Schemes;
import dev.synge.verification.problem.Names;
import dev.synge.verification.problem.Problem;
import dev.synge.verification.problem.Problems;
import dev.synge.verification.snapshot.CsvFormat;
import dev.synge.verification.study.Cost;
import dev.synge.verification.study.Solver;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "run",
        description = "Run a problem once, and write its last state.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footer = {"", "Example: synge run riemann-3 --cells 1000"})
final class RunCommand implements Callable<Integer> {
    @Parameters(paramLabel = "PROBLEM", description = ProblemOptions.PROBLEM)
    String name;

    @Option(names = "--scheme", paramLabel = "NAME", order = 10, description = "The scheme (default: sbgk).")
    String schemeName = Schemes.SBGK.name();

    @Option(names = "--cells", paramLabel = "N", order = 1, description = "The grid, as 400 or 600x350.")
    @Nullable
    String cells;

    @Mixin
    ProblemOptions problemOptions;

    @Mixin
    SolverOptions solver;

    @Mixin
    OutputOptions output;

    private final Terminal terminal;

    RunCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    record RunJson(
            List<Integer> cells,
            long steps,
            double time,
            double seconds,
            double cellUpdatesPerSecond,
            int threads,
            int vectorBits,
            long repairs,
            List<String> files) {}

    @Override
    public Integer call() {
        Problem problem = problemOptions.apply(Problems.find(name));
        Scheme scheme = Options.read("--scheme", () -> Names.scheme(schemeName));
        String count = cells;
        Grid grid = count == null
                ? problem.settings().runGrid()
                : Options.read("--cells", () -> problem.domain().grid(count));
        Execution execution = solver.execution(problem, List.of(grid), List.of(scheme), terminal);
        Solver chosen = Solver.of(solver.numerics(problem).with(scheme), execution);
        Path file = output.folder(problem.name()).resolve("final.csv");
        Solver.Outcome outcome = chosen.solve(problem, grid);
        CsvFormat.write(file, outcome.solution(), List.of("time = " + problem.time()));
        Cost cost = outcome.cost().orElseThrow();
        RunJson json = new RunJson(
                grid.shape(),
                cost.steps(),
                problem.time(),
                cost.seconds(),
                grid.cells() * cost.steps() / cost.seconds(),
                execution.threads(),
                execution.kernels().vectorBits(),
                cost.repairs().total(),
                List.of(file.toString()));
        output.print(
                terminal,
                () -> json,
                () -> cost.steps() + " steps, " + cost.repairs().total() + " repairs\nResult: " + file);
        return Main.SUCCESS;
    }
}
