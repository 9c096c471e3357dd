package dev.synge.cli;

import dev.synge.solver.Conserved;
import dev.synge.solver.Evolution;
import dev.synge.solver.Execution;
import dev.synge.solver.Repairs;
import dev.synge.verification.exact.Direction;
import dev.synge.verification.internal.Choices;
import dev.synge.verification.problem.Problem;
import dev.synge.verification.problem.Problems;
import dev.synge.verification.problem.internal.SolverParts;
import dev.synge.verification.report.internal.RunReport;
import dev.synge.verification.runner.internal.Run;
import dev.synge.verification.runner.internal.RunResult;
import dev.synge.verification.runner.internal.Starter;
import dev.synge.verification.runner.internal.snapshot.Format;
import dev.synge.verification.runner.internal.snapshot.Header;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "run",
        description =
                "Run a problem once; write snapshots, a picture of each, and report.html. Ctrl-C saves the state first.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footer = {"", "Example: synge run jet --cells 600x350 --every 2 --format hdf5,vtk"})
final class RunCommand implements Callable<Integer> {
    @Parameters(
            paramLabel = "PROBLEM",
            description = ProblemOptions.PROBLEM,
            completionCandidates = CompletionCommand.ProblemNames.class)
    String name;

    @Option(
            names = "--scheme",
            completionCandidates = CompletionCommand.SchemeNames.class,
            paramLabel = "NAME",
            order = 10,
            description = "One of 'synge list' (default: sbgk for the Synge gas, and hllc for the others).")
    @Nullable
    String scheme;

    @Option(names = "--cells", paramLabel = "N", order = 1, description = "The grid, as 400 or 600x350.")
    @Nullable
    String cells;

    @Option(
            names = "--format",
            split = ",",
            paramLabel = "F",
            order = 2,
            description = "csv, vtk, hdf5; only hdf5 restarts (default: csv, and with --every also hdf5).")
    @Nullable
    List<String> formats;

    @Option(
            names = "--every",
            paramLabel = "T",
            order = 3,
            description = "The time between snapshots (default: only the last).")
    @Nullable
    Double every;

    @Option(
            names = "--restart",
            paramLabel = "FILE",
            order = 4,
            description = "A .h5 snapshot to resume from, with its grid, scheme and --every.")
    @Nullable
    Path restart;

    @Mixin
    ProblemOptions problemOptions;

    @Mixin
    SolverOptions solver;

    @Mixin
    OutputOptions output;

    private final Terminal terminal;
    private final Function<String, Starter> starter;

    RunCommand(Terminal terminal, Function<String, Starter> starter) {
        this.starter = starter;
        this.terminal = terminal;
    }

    record RunJson(
            List<Integer> cells,
            long steps,
            double time,
            double seconds,
            double cellUpdatesPerSecond,
            int threads,
            int ranks,
            int vectorBits,
            long repairs,
            Repairs repairsByKind,
            Conserved drift,
            List<String> files) {}

    @Override
    public Integer call() {
        ProblemOptions.ForSolver task = problemOptions.forSolver(Problems.find(name));
        Problem problem = task.solved();
        AtomicReference<Execution> chosen = new AtomicReference<>();
        Starter where = starter.apply(name);
        Run run = setUp(problem, task.thenAlong()).starter(where).execution((grid, flux) -> {
            Execution execution = solver.execution(problem, List.of(grid), List.of(flux), terminal);
            chosen.set(execution);
            return execution;
        });
        Path folder = output.path(problem.name());
        try (Interruption interruption = new Interruption()) {
            RunResult result = run.observer(observer(problem, interruption)).into(folder);
            if (!result.finished()) {
                terminal.error("stopped at t = " + result.header().time() + "; resume with --restart "
                        + folder.resolve("interrupted.h5"));
                return Main.INTERRUPTED;
            }
            Execution execution = Objects.requireNonNull(chosen.get());
            output.print(
                    terminal,
                    () -> json(result, execution, where.ranks()),
                    () -> RunReport.text(result) + "\n" + result.files().size() + " files; open "
                            + folder.resolve("report.html"));
            return Main.SUCCESS;
        }
    }

    private Run setUp(Problem problem, Direction along) {
        List<String> chosen = formats != null
                ? formats
                : every == null || along != Direction.X ? List.of("csv") : List.of("csv", "hdf5");
        Run run = Run.of(problem)
                .laidAlong(along)
                .formats(Options.read(
                        "--format",
                        () -> chosen.stream()
                                .map(format -> Choices.named("format", format, List.of(Format.values()), Format::label))
                                .collect(Collectors.toSet())));
        Options.ifGiven("--scheme", scheme, value -> run.scheme(SolverParts.scheme(value)));
        Options.ifGiven("--limiter", solver.limiter, value -> run.limiter(SolverParts.limiter(value)));
        Options.ifGiven("--cells", cells, value -> run.grid(problem.domain().grid(value)));
        Options.ifGiven("--every", every, run::every);
        Options.ifGiven("--restart", restart, run::restartFrom);
        return run;
    }

    private Run.Observer observer(Problem problem, Interruption interruption) {
        ProgressBar bar = new ProgressBar(terminal);
        return new Run.Observer() {
            @Override
            public boolean keepGoing(double time) {
                bar.show(problem.name(), time / problem.time());
                return !interruption.isRequested();
            }

            @Override
            public Map<String, byte[]> picture(Evolution simulation, Header header) {
                return RunReport.picture(simulation, header);
            }

            @Override
            public Optional<String> report(Evolution simulation, RunResult result) {
                return Optional.of(RunReport.html(simulation, result));
            }
        };
    }

    private static RunJson json(RunResult result, Execution execution, int ranks) {
        Header header = result.header();
        return new RunJson(
                header.setUp().grid().shape(),
                header.steps(),
                header.time(),
                result.seconds(),
                result.cellUpdatesPerSecond(),
                execution.threads(),
                ranks,
                execution.kernels().vectorBits(),
                header.repairs().total(),
                header.repairs(),
                result.drift(),
                result.files().stream().map(Path::toString).toList());
    }
}
