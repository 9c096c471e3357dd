package dev.synge.cli;

import dev.synge.solver.Evolution;
import dev.synge.solver.Grid;
import dev.synge.solver.flux.Scheme;
import dev.synge.verification.problem.Problem;
import dev.synge.verification.problem.Problems;
import dev.synge.verification.problem.internal.SolverParts;
import dev.synge.verification.runner.internal.Launch;
import dev.synge.verification.runner.internal.Starter;
import dev.synge.verification.study.Job;
import dev.synge.verification.study.Launcher;
import dev.synge.verification.study.Study;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "study",
        description = "Run a problem on several grids; print errors, orders and a verdict; write report.html.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footer = {"", "Example: synge study riemann-3 --cells 100,200,400,800 --min-order 0.8"})
final class StudyCommand implements Callable<Integer> {
    @Parameters(
            paramLabel = "PROBLEM",
            description = ProblemOptions.PROBLEM,
            completionCandidates = CompletionCommand.ProblemNames.class)
    String name;

    @Option(
            names = "--scheme",
            completionCandidates = CompletionCommand.SchemeNames.class,
            split = ",",
            paramLabel = "NAME",
            order = 10,
            description = "Schemes to compare (default: sbgk for the Synge gas, and hllc for the others).")
    List<String> schemeNames = List.of();

    @Option(
            names = "--cells",
            split = ",",
            paramLabel = "N",
            order = 1,
            description = "The grids, each as 400 or 600x350.")
    @Nullable
    List<String> cells;

    @Mixin
    ProblemOptions problemOptions;

    @Mixin
    SolverOptions solver;

    @Mixin
    GateOptions gate;

    @Mixin
    OutputOptions output;

    private final Terminal terminal;
    private final Function<String, Starter> starter;

    StudyCommand(Terminal terminal, Function<String, Starter> starter) {
        this.starter = starter;
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Verdicts.forget(name, output);
        ProblemOptions.ForSolver task = problemOptions.forSolver(Problems.find(name));
        Problem problem = task.solved();
        List<Scheme> schemes = schemeNames.isEmpty()
                ? List.of(problem.numerics().scheme())
                : Options.read(
                        "--scheme",
                        () -> schemeNames.stream().map(SolverParts::scheme).toList());
        schemes.forEach(problem::requireSolvableBy);
        List<String> counts = cells;
        List<Grid> grids = counts == null
                ? problem.settings().studyGrids()
                : Options.read(
                        "--cells",
                        () -> counts.stream().map(problem.domain()::grid).toList());
        gate.requireEnoughGrids(problem, grids.size());
        Study study = Study.of(problem)
                .grids(grids)
                .schemes(schemes.toArray(Scheme[]::new))
                .limiter(solver.numerics(problem).limiter())
                .gate(gate.gate(problem))
                .execution(solver.execution(problem, grids, schemes, terminal))
                .launcher(launcher(starter.apply(name)))
                .laidAlong(task.thenAlong())
                .warmUp(schemes.size() > 1)
                .progress(terminal::progress);
        Path folder = output.folder(problem.name());
        return Verdicts.publish(study.run(), folder, output, terminal);
    }

    private static Launcher launcher(Starter starter) {
        return new Launcher() {
            @Override
            public Evolution launch(Job job) {
                return starter.start(
                        new Launch(job.problem(), job.grid(), job.numerics(), job.execution(), job.restart()));
            }

            @Override
            public int ranks() {
                return starter.ranks();
            }
        };
    }
}
