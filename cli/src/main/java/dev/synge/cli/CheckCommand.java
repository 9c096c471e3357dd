package dev.synge.cli;

import dev.synge.verification.InputException;
import dev.synge.verification.check.Check;
import dev.synge.verification.check.VelocityKind;
import dev.synge.verification.internal.Choices;
import dev.synge.verification.problem.Problem;
import dev.synge.verification.problem.Problems;
import dev.synge.verification.study.StudyResult;
import dev.synge.verification.study.Yardstick;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "check",
        description =
                "Grade another code's output: Athena++, AthenaK, PLUTO, MPI-AMRVAC, GAMER, Synge, or your own tables and arrays.",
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

    @Parameters(
            index = "1..*",
            arity = "1..*",
            paramLabel = "PATH",
            description = "Files or folders, in any order. To compare codes, give each path as NAME=PATH.")
    List<String> paths;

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

    @Option(
            names = "--moving-mesh",
            order = 2,
            description = "The cells have moved with the gas; compare each where it is.")
    boolean movingMesh;

    @Option(names = "--name", paramLabel = "NAME", order = 3, description = "What to call the code in reports.")
    String seriesName = "output";

    @Option(names = "--yardstick", order = 6, description = "Also show the errors of Synge's hllc on the same grids.")
    boolean yardstick;

    @Mixin
    ValuesOption values;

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
        Verdicts.forget(name, output);
        Problem problem = problemOptions.apply(Problems.find(name));
        Check check = Check.of(problem)
                .gate(gate.gate(problem))
                .columns(columns)
                .movingMesh(movingMesh)
                .values(values.sampling())
                .progress(terminal::progress);
        Options.ifGiven(
                "--velocity",
                velocity,
                kind -> check.velocity(
                        Choices.named("kind of velocity", kind, List.of(VelocityKind.values()), VelocityKind::label)));
        Path folder = output.folder(problem.name());
        terminal.progress("reading");
        StudyResult result = StudyResult.combining(pathsBySeries().entrySet().stream()
                .map(series -> check.name(series.getKey()).run(series.getValue()))
                .toList());
        result.series()
                .forEach(series ->
                        gate.requireEnoughGrids(problem, series.grids().size()));
        return Verdicts.publish(
                yardstick ? Yardstick.addTo(result, terminal::progress) : result, folder, output, terminal);
    }

    /** A path that exists is never split, whatever it holds. */
    private Map<String, List<Path>> pathsBySeries() {
        Map<String, List<Path>> series = new LinkedHashMap<>();
        for (String given : paths) {
            String[] parts = given.split("=", 2);
            boolean named = parts.length == 2
                    && !parts[0].isEmpty()
                    && !Files.exists(Path.of(given))
                    && Files.exists(Path.of(parts[1]));
            String path = named ? parts[1] : given;
            if (path.isEmpty()) {
                // An empty path usually comes from an unset shell variable. Java would take it for the current folder.
                throw new InputException("'" + given + "' names no path; write . for the current folder");
            }
            series.computeIfAbsent(named ? parts[0] : seriesName, key -> new ArrayList<>())
                    .add(Path.of(path));
        }
        return series;
    }
}
