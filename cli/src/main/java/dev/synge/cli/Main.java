package dev.synge.cli;

import dev.synge.solver.SolverException;
import dev.synge.verification.InputException;
import dev.synge.verification.Version;
import dev.synge.verification.problem.Formula;
import dev.synge.verification.problem.Problems;
import dev.synge.verification.runner.internal.Starter;
import dev.synge.verification.runner.internal.cluster.Leader;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point, and the one place where failures become a message and an exit status. */
@Command(
        name = "synge",
        description = "Verifies and benchmarks schemes for special-relativistic hydrodynamics.",
        synopsisSubcommandLabel = "COMMAND",
        footer = {
            "",
            "Example: synge study sine-1d",
            "Exit status: 0 success, 1 a gate or an audit did not pass, 2 bad usage or input, 3 the computation failed."
        })
public final class Main {
    static final int SUCCESS = 0;
    static final int GATE_FAILED = 1;
    static final int BAD_INPUT = 2;
    static final int COMPUTATION_FAILED = 3;
    static final int INTERRUPTED = 130;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    @Option(names = "--version", versionHelp = true, description = "Show the version.")
    boolean version;

    private Main() {}

    /** Runs one command and exits with its status. */
    public static void main(String[] args) {
        Terminal terminal = Terminal.ofProcess();
        System.exit(MpiLaunch.run(System.getenv(), terminal, leader -> run(terminal, leader, args)));
    }

    static int run(Terminal terminal, Optional<Leader> leader, String... args) {
        Function<String, Starter> launcher = problem ->
                leader.map(rankZero -> rankZero.forCase(Problems.text(problem))).orElse(Starter.LOCAL);
        CommandLine line = new CommandLine(new Main())
                .addSubcommand(new ListCommand(terminal))
                .addSubcommand(new StudyCommand(terminal, launcher))
                .addSubcommand(new CheckCommand(terminal))
                .addSubcommand(new AuditCommand(terminal))
                .addSubcommand(new ExactCommand(terminal))
                .addSubcommand(new RunCommand(terminal, launcher))
                .addSubcommand(new BenchCommand(terminal))
                .addSubcommand(new PaperCommand(terminal))
                .addSubcommand(new CompletionCommand(terminal))
                .registerConverter(Double.class, Main::number)
                .setExpandAtFiles(false)
                .setUsageHelpWidth(100)
                .setOut(terminal.out())
                .setErr(terminal.err())
                .setParameterExceptionHandler((e, given) -> badUsage(terminal, e))
                .setExecutionExceptionHandler((e, command, parsed) -> fail(terminal, "", e));
        line.getCommandSpec().versionProvider(() -> new String[] {"synge " + Version.number()});
        try {
            if (args.length == 0) {
                line.usage(terminal.err());
                return BAD_INPUT;
            }
            return line.execute(args);
        } catch (OutOfMemoryError | StackOverflowError | LinkageError e) {
            return fail(terminal, "", e);
        } finally {
            terminal.out().flush();
            terminal.err().flush();
        }
    }

    private static Double number(String text) {
        try {
            return Formula.number(text);
        } catch (InputException e) {
            throw new CommandLine.TypeConversionException(
                    "'" + text + "' is not a finite number or a formula such as 5/3");
        }
    }

    private static int badUsage(Terminal terminal, ParameterException e) {
        terminal.error(String.valueOf(e.getMessage()));
        List<String> similar =
                e instanceof UnmatchedArgumentException unmatched ? unmatched.getSuggestions() : List.of();
        terminal.err()
                .println((similar.isEmpty() ? "" : "Did you mean " + similar.get(0) + "? ") + "See '"
                        + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        return BAD_INPUT;
    }

    static int fail(Terminal terminal, String where, Throwable failure) {
        if (failure instanceof OutOfMemoryError) {
            terminal.error(
                    where + "out of memory; use a coarser grid, or set SYNGE_JAVA_OPTIONS=-Xmx... to allow more");
        } else {
            boolean foreseen = failure instanceof IllegalArgumentException
                    || failure instanceof SolverException
                    || failure instanceof UncheckedIOException
                    || failure instanceof ArithmeticException;
            terminal.error(where + (foreseen ? failure.getMessage() : "failed with " + failure));
        }
        return failure instanceof IllegalArgumentException ? BAD_INPUT : COMPUTATION_FAILED;
    }
}
