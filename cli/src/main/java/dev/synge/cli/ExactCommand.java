package dev.synge.cli;

import dev.synge.solver.Grid;
import dev.synge.verification.InputException;
import dev.synge.verification.exact.ExactSolution;
import dev.synge.verification.exact.FluidState;
import dev.synge.verification.exact.Gas;
import dev.synge.verification.exact.RiemannSolution;
import dev.synge.verification.exact.Wave;
import dev.synge.verification.internal.io.AtomicFiles;
import dev.synge.verification.internal.present.ExactReport;
import dev.synge.verification.internal.snapshot.CsvFormat;
import dev.synge.verification.problem.Domain;
import dev.synge.verification.problem.Flow;
import dev.synge.verification.problem.Problem;
import dev.synge.verification.problem.Problems;
import dev.synge.verification.problem.RiemannFlow;
import dev.synge.verification.problem.StateFormulas;
import dev.synge.verification.study.Solution;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "exact",
        description = "Print an exact solution's waves; write its profile to exact.csv and report.html.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footer = {"", "Example: synge exact --left rho=10,p=40/3 --right rho=1,p=1e-6 --eos ideal --gamma 5/3"})
final class ExactCommand implements Callable<Integer> {
    private static final double DEFAULT_TIME = 0.4;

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
            description = "Such as rho=10,vx=0.5,vy=0,p=40/3; or with the four-velocity ux, uy.")
    @Nullable
    String left;

    @Option(
            names = "--right",
            paramLabel = "STATE",
            order = 2,
            description = "Likewise. Without a PROBLEM they meet at 0.5 in [0, 1], until t = 0.4.")
    @Nullable
    String right;

    @Option(
            names = "--xi",
            split = ",",
            paramLabel = "X/T",
            order = 3,
            description = "Where to sample a Riemann solution.")
    List<Double> samples = List.of();

    @Option(names = "--cells", paramLabel = "N", order = 4, description = "The cells of exact.csv, as 400 or 600x350.")
    @Nullable
    String cells;

    @Mixin
    ProblemOptions problemOptions;

    @Mixin
    OutputOptions output;

    private final Terminal terminal;

    ExactCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    record ExactJson(
            @Nullable String pattern,
            double pStar,
            double vStar,
            @Nullable WaveJson left,
            @Nullable WaveJson right,
            List<SampleJson> samples,
            List<String> files) {}

    record WaveJson(double rhoStar, double vyStar, double head, double tail) {
        static WaveJson of(Wave wave) {
            return new WaveJson(wave.star().rho(), wave.star().vy(), wave.head(), wave.tail());
        }
    }

    record SampleJson(double xi, double rho, double vx, double vy, double p) {
        static SampleJson of(double xi, FluidState state) {
            return new SampleJson(xi, state.rho(), state.vx(), state.vy(), state.p());
        }
    }

    @Override
    public Integer call() {
        Problem problem = problemOptions.apply(problem());
        Optional<RiemannSolution> riemann = problem.flow() instanceof RiemannFlow jump
                ? Optional.of(RiemannSolution.of(problem.gas(), jump.left(), jump.right()))
                : Optional.empty();
        if (riemann.isEmpty() && !samples.isEmpty()) {
            throw new InputException("--xi needs a Riemann problem, but " + problem.name() + " is none");
        }
        String count = cells;
        Grid grid = count == null
                ? problem.settings().runGrid()
                : Options.read("--cells", () -> problem.domain().grid(count));
        ExactSolution solution = problem.exactSolution();
        Path folder = output.folder(problem.name());
        Path csv = folder.resolve("exact.csv");
        Path page = folder.resolve("report.html");

        ExactReport report = new ExactReport(problem, riemann);
        List<String> comments = List.of(
                "exact solution of " + problem.name() + " for " + problem.gas().description(),
                "time = " + problem.time());
        CsvFormat.write(csv, Solution.of(solution, grid, problem.time()), comments);
        AtomicFiles.writeText(page, report.html());
        output.print(
                terminal,
                () -> json(riemann, List.of(csv.toString(), page.toString())),
                () -> report.text(samples) + "\nProfile: " + csv + "\nReport: " + page);
        return Main.SUCCESS;
    }

    private Problem problem() {
        if (name == null) {
            if (left == null || right == null) {
                throw new InputException("give a PROBLEM, or both --left and --right");
            }
            Flow jump = new RiemannFlow(0.5, state("--left", left), state("--right", right));
            return new Problem(
                    "riemann", "", Gas.SYNGE, Domain.UNIT, jump, DEFAULT_TIME, Problem.Settings.defaults(Domain.UNIT));
        }
        Problem problem = Problems.find(name);
        if (left == null && right == null) {
            return problem;
        }
        if (!(problem.flow() instanceof RiemannFlow jump)) {
            throw new InputException("--left and --right need a Riemann problem, but " + problem.name() + " is none");
        }
        return problem.withFlow(new RiemannFlow(
                jump.at(),
                left == null ? jump.left() : state("--left", left),
                right == null ? jump.right() : state("--right", right)));
    }

    private static FluidState state(String option, String text) {
        return Options.read(option, () -> StateFormulas.parse(text));
    }

    private ExactJson json(Optional<RiemannSolution> riemann, List<String> files) {
        return riemann.map(solution -> new ExactJson(
                        solution.pattern(),
                        solution.starPressure(),
                        solution.starVelocity(),
                        WaveJson.of(solution.left()),
                        WaveJson.of(solution.right()),
                        samples.stream()
                                .map(xi -> SampleJson.of(xi, solution.at(xi)))
                                .toList(),
                        files))
                .orElse(new ExactJson(null, Double.NaN, Double.NaN, null, null, List.of(), files));
    }
}
