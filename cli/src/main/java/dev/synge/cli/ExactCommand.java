package dev.synge.cli;

import dev.synge.verification.InputException;
import dev.synge.verification.exact.Direction;
import dev.synge.verification.exact.FlowState;
import dev.synge.verification.exact.Gas;
import dev.synge.verification.grading.CellSource;
import dev.synge.verification.grading.Field;
import dev.synge.verification.grading.Sampling;
import dev.synge.verification.grading.Shape;
import dev.synge.verification.grading.UniformCells;
import dev.synge.verification.internal.io.AtomicFiles;
import dev.synge.verification.problem.Domain;
import dev.synge.verification.problem.Flow;
import dev.synge.verification.problem.Problem;
import dev.synge.verification.problem.Problems;
import dev.synge.verification.problem.StateFormulas;
import dev.synge.verification.problem.TubeFlow;
import dev.synge.verification.problem.internal.CsvTable;
import dev.synge.verification.report.internal.ExactReport;
import dev.synge.verification.runner.internal.snapshot.SolverCells;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "exact",
        description =
                "Print an exact solution's waves; write its cells to exact.csv, and report.html. With --time 0, write any problem's initial data.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footer = {"", "Example: synge exact --left rho=10,p=40/3 --right rho=1,p=1e-6 --eos ideal --gamma 5/3"})
final class ExactCommand implements Callable<Integer> {
    private static final double DEFAULT_TIME = 0.4;

    /** About 10 GB of text. */
    private static final long MOST_CELLS = 1L << 26;

    @Parameters(
            arity = "0..1",
            paramLabel = "PROBLEM",
            description = ProblemOptions.PROBLEM,
            completionCandidates = CompletionCommand.ProblemNames.class)
    @Nullable
    String name;

    @Option(
            names = "--left",
            paramLabel = "STATE",
            order = 1,
            description = "Such as rho=10,vx=0.5,vy=0,vz=0,p=40/3; or with the four-velocity ux, uy, uz.")
    @Nullable
    String left;

    @Option(
            names = "--right",
            paramLabel = "STATE",
            order = 2,
            description =
                    "The right state, in the same form. Without a PROBLEM, the states meet at 0.5 in [0, 1], until t = 0.4.")
    @Nullable
    String right;

    @Option(
            names = "--xi",
            split = ",",
            paramLabel = "X/T",
            order = 3,
            description = "Where to sample a Riemann solution.")
    List<Double> samples = List.of();

    @Option(
            names = "--cells",
            paramLabel = "N",
            order = 4,
            description = "The cells of exact.csv, as 400, 600x350 or 64x48x32.")
    @Nullable
    String cells;

    @Mixin
    ValuesOption values;

    @Mixin
    ProblemOptions problemOptions;

    @Mixin
    OutputOptions output;

    private final Terminal terminal;

    ExactCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        boolean initial = problemOptions.time != null && problemOptions.time == 0;
        problemOptions.time = initial ? null : problemOptions.time;
        Problem problem = problemOptions.apply(problem());
        double time = initial ? 0 : problem.time();
        ExactReport report = new ExactReport(problem, time);
        if (report.tube().isEmpty() && !samples.isEmpty()) {
            throw new InputException("--xi needs a Riemann problem, but " + problem.name() + " is not one");
        }
        String count = cells;
        Shape shape = count == null
                ? problem.settings().runShape()
                : Options.read("--cells", () -> problem.domain().shape(count));
        if (shape.cells() > MOST_CELLS) {
            throw new InputException("a table of " + shape.label() + " cells would be larger than the limit of "
                    + MOST_CELLS + " rows; give fewer --cells");
        }
        if (!initial) {
            problem.whyNotExact().ifPresent(reason -> {
                throw new InputException(
                        problem.name() + " has no exact solution: " + reason + "; --time 0 gives its initial data");
            });
        }
        CellSource table = UniformCells.of(
                problem.gas(),
                problem.field(),
                values.sampling(),
                problem.domain().mesh(shape),
                time);
        Path folder = output.folder(problem.name());
        Path csv = folder.resolve("exact.csv");
        Path page = folder.resolve("report.html");
        try (Interruption interruption = new Interruption()) {
            try {
                write(csv, problem, table, interruption);
            } catch (CancellationException e) {
                // This must be printed before the interruption is closed, since the JVM may end after that.
                terminal.error("stopped; " + csv + " was not written");
                return Main.INTERRUPTED;
            }
        }
        AtomicFiles.writeText(page, report.html());
        output.print(
                terminal,
                () -> ExactJson.of(report, samples, List.of(csv.toString(), page.toString())),
                () -> report.text(samples) + "\nProfile: " + csv + "\nReport: " + page);
        return Main.SUCCESS;
    }

    private void write(Path csv, Problem problem, CellSource table, Interruption interruption) {
        // The time goes first, since a problem's name may look like one.
        List<String> comments = new ArrayList<>(List.of("time = " + table.time()));
        if (problem.domain().geometry().isCurved()) {
            comments.add("geometry = " + problem.domain().geometry().label());
        }
        comments.add((table.time() == 0 ? "initial data of " : "exact solution of ") + problem.name() + " for "
                + problem.gas().description() + (values.sampling() == Sampling.AVERAGES ? " as cell averages" : ""));
        ProgressBar bar = new ProgressBar(terminal);
        CsvTable.write(
                csv,
                table,
                problem.domain().axes(),
                problem.needsNoZ() ? SolverCells.FIELDS : Field.ALL,
                comments,
                share -> {
                    if (interruption.isRequested()) {
                        throw new CancellationException();
                    }
                    bar.show("exact.csv", share);
                });
    }

    private Problem problem() {
        if (name == null) {
            if (left == null || right == null) {
                throw new InputException("give a PROBLEM, or both --left and --right");
            }
            Flow jump = new TubeFlow(Direction.X.unit(), 0.5, state("--left", left), state("--right", right));
            return new Problem(
                    "riemann", "", Gas.SYNGE, Domain.UNIT, jump, DEFAULT_TIME, Problem.Settings.defaults(Domain.UNIT));
        }
        Problem problem = Problems.find(name);
        if (left == null && right == null) {
            return problem;
        }
        TubeFlow jump = problem.flow()
                .asTube()
                .orElseThrow(() -> new InputException(
                        "--left and --right need a Riemann problem, but " + problem.name() + " is not one"));
        return problem.withFlow(new TubeFlow(
                jump.direction(),
                jump.at(),
                left == null ? jump.left() : state("--left", left),
                right == null ? jump.right() : state("--right", right)));
    }

    private static FlowState state(String option, String text) {
        return Options.read(option, () -> StateFormulas.parseState(text));
    }
}
