package dev.synge.cli;

import dev.synge.solver.Grid;
import dev.synge.solver.flux.Scheme;
import dev.synge.solver.flux.Schemes;
import dev.synge.verification.internal.Names;
import dev.synge.verification.internal.present.StudyFiles;
import dev.synge.verification.internal.present.StudyTables;
import dev.synge.verification.problem.Problem;
import dev.synge.verification.problem.Problems;
import dev.synge.verification.study.Launcher;
import dev.synge.verification.study.Study;
import dev.synge.verification.study.StudyResult;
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
            description = "Schemes to compare (default: sbgk).")
    List<String> schemeNames = List.of(Schemes.SBGK.name());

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
    private final Function<String, Launcher> launcher;

    StudyCommand(Terminal terminal, Function<String, Launcher> launcher) {
        this.launcher = launcher;
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Problem problem = problemOptions.apply(Problems.find(name));
        List<Scheme> schemes = Options.read(
                "--scheme", () -> schemeNames.stream().map(Names::scheme).toList());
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
                .launcher(launcher.apply(name))
                .warmUp(schemes.size() > 1)
                .progress(terminal::progress);
        Path folder = output.folder(problem.name());
        StudyFiles.forget(folder);
        return publish(study.run(), folder, output, terminal);
    }

    static int publish(StudyResult result, Path folder, OutputOptions output, Terminal terminal) {
        StudyFiles.write(result, folder);
        output.print(
                terminal,
                () -> StudyJson.of(result),
                () -> StudyTables.text(result) + "Report: " + folder.resolve("report.html"));
        return result.passed() ? Main.SUCCESS : Main.GATE_FAILED;
    }
}
