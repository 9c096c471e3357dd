package dev.synge.cli;

import dev.synge.verification.check.Check;
import dev.synge.verification.check.VelocityKind;
import dev.synge.verification.internal.Names;
import dev.synge.verification.internal.present.StudyFiles;
import dev.synge.verification.problem.Problem;
import dev.synge.verification.problem.Problems;
import dev.synge.verification.study.StudyResult;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "check",
        description = "Grade another code's output: Athena++, PLUTO, GAMER, Synge, or any table of columns.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footer = {"", "Example: synge check marti-mueller-1 out/n100 out/n200 out/n400 --min-order 0.7"})
final class CheckCommand implements Callable<Integer> {
    @Parameters(
            index = "0",
            paramLabel = "PROBLEM",
            description = ProblemOptions.PROBLEM,
            completionCandidates = CompletionCommand.ProblemNames.class)
    String name;

    @Parameters(index = "1..*", arity = "1..*", paramLabel = "PATH", description = "Files or folders, in any order.")
    List<Path> paths;

    @Option(
            names = "--columns",
            split = ",",
            paramLabel = "NAME",
            order = 1,
            description = "A table's columns, such as x,rho,vx,-,p; - skips one.")
    List<String> columns = List.of();

    @Option(
            names = "--velocity",
            paramLabel = "KIND",
            order = 2,
            description = "three or four (default: vx is a three-velocity, ux a four-velocity).")
    @Nullable
    String velocity;

    @Option(names = "--name", paramLabel = "NAME", order = 3, description = "What to call the code in reports.")
    String seriesName = "output";

    @Mixin
    ProblemOptions problemOptions;

    @Mixin
    GateOptions gate;

    @Mixin
    OutputOptions output;

    private final Terminal terminal;

    CheckCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Problem problem = problemOptions.apply(Problems.find(name));
        Check check =
                Check.of(problem).name(seriesName).gate(gate.gate(problem)).columns(columns);
        Options.ifGiven(
                "--velocity",
                velocity,
                kind -> check.velocity(
                        Names.choice("kind of velocity", kind, List.of(VelocityKind.values()), VelocityKind::label)));
        Path folder = output.folder(problem.name());
        StudyFiles.forget(folder);
        terminal.progress("reading");
        StudyResult result = check.run(paths);
        gate.requireEnoughGrids(problem, result.series().get(0).grids().size());
        return StudyCommand.publish(result, folder, output, terminal);
    }
}
