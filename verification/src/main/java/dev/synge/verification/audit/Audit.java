package dev.synge.verification.audit;

import dev.synge.verification.InputException;
import dev.synge.verification.internal.io.AtomicFiles;
import dev.synge.verification.study.Solver;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Runs a code through the battery.
 *
 * <pre>{@code
 * ReportCard card = Audit.of(Path.of("code.toml")).folder(Path.of("out")).run();
 * }</pre>
 */
public final class Audit {

    private final Claims claims;
    private Optional<CodeFile> program;
    private final Optional<Solver> solver;
    private String name;
    private boolean quick;
    private boolean triesOptions = true;
    private List<String> only = List.of();
    private int jobs;
    private Path folder = Path.of("out", "audit");
    private Progress progress = (problem, share) -> {};

    private Runnable onResuming = () -> {};

    /** Is told how far an audit has come, by one thread at a time. */
    @FunctionalInterface
    public interface Progress {
        /** Takes the problem that has just begun, and the fraction of the work that is done. */
        void show(String problem, double share);
    }

    private Audit(String name, Claims claims, Optional<CodeFile> program, Optional<Solver> solver) {
        this.name = name;
        this.claims = claims;
        this.program = program;
        this.solver = solver;
        jobs = program.isPresent() ? Runtime.getRuntime().availableProcessors() : 1;
    }

    /**
     * Begins the audit of the program that a code file describes.
     *
     * @throws InputException with the line, if the file has a mistake
     */
    public static Audit of(Path codeFile) {
        CodeFile code = CodeFile.read(codeFile);
        return new Audit(code.name(), code.claims(), Optional.of(code), Optional.empty());
    }

    /** Begins the audit of a solver, which has at most two dimensions and two velocities. It writes no files. */
    public static Audit of(Solver solver, Claims claims) {
        if (claims.velocities() > 2) {
            throw new InputException("a Solver has only x and y; audit a code with z as a program");
        }
        return new Audit(solver.name(), claims, Optional.empty(), Optional.of(solver));
    }

    /** Returns the code's name. */
    public String name() {
        return name;
    }

    /** Sets the code's name. */
    public Audit name(String value) {
        name = value;
        return this;
    }

    /** Sets whether the costly problems, and some that seldom fail alone, are left out. */
    public Audit quick(boolean value) {
        quick = value;
        return this;
    }

    /** Sets the only problems to run, beside those that they are compared with. */
    public Audit only(List<String> names) {
        only = List.copyOf(names);
        return this;
    }

    /**
     * Audits one value of an option of the code file alone, in place of the usual one.
     *
     * @throws InputException if the code file has no such option or value
     */
    public Audit option(String option, String value) {
        program = Optional.of(code().with(option, value));
        triesOptions = false;
        return this;
    }

    /** Sets how many runs go side by side: by default a program's on every core, and a solver's one at a time. */
    public Audit jobs(int value) {
        if (value < 1) {
            throw new InputException("there must be at least 1 job, not " + value);
        }
        jobs = value;
        return this;
    }

    /** Sets the folder in which a program's runs are kept, under {@code runs}. */
    public Audit folder(Path value) {
        folder = value;
        return this;
    }

    /** Sets who is told how far it has come. */
    public Audit progress(Progress value) {
        progress = value;
        return this;
    }

    /** Sets who is told, before any run, that the finished runs of an interrupted audit are kept. */
    public Audit onResuming(Runnable value) {
        onResuming = value;
        return this;
    }

    /**
     * Runs the battery. The finished runs of an interrupted audit are kept, unless the program has changed.
     *
     * @throws InputException before any run, if no problem fits the code or its program is not there
     * @throws CancellationException if the thread is interrupted, or the JVM is told to end
     */
    public ReportCard run() {
        if (solver.isPresent()) {
            return new AuditRunner(
                            Battery.fit(Target.of(claims), quick, only),
                            new SolverUnderTest(solver.get(), claims),
                            progress)
                    .run(name, jobs, true);
        }
        List<Build> builds = builds();
        try (RunDirectory directory = new RunDirectory(folder)) {
            RunFolder first = builds.get(0).folders(directory).get(0);
            CommandMistakes.requireProgram(code(), first);
            Resumption resumption =
                    new Resumption(InputFingerprint.of(code(), first.command(), directory.runs()), directory.runs());
            if (resumption.isResumed()) {
                onResuming.run();
            }
            try (Processes processes = new Processes(resumption::touch)) {
                ReportCard card = examine(builds, directory, true, run -> {
                    if (run.isPrepared()
                            && run.outputBytes() > 0
                            && run.ending().filter(kept -> kept.status() == 0).isPresent()) {
                        return run.ending();
                    }
                    run.prepare();
                    run.record(processes.run(run.command(), run.path(), run.log(), code().timeout()));
                    resumption.touch();
                    return run.ending();
                });
                resumption.finish();
                return card;
            }
        }
    }

    /** Writes the folder of every run, and returns a shell script that does the runs. */
    public Path prepare() {
        List<Build> builds = builds();
        try (RunDirectory directory = new RunDirectory(folder)) {
            List<RunFolder> runs = folders(builds, directory);
            Resumption.forget(directory.runs());
            runs.forEach(RunFolder::prepare);
            Path script = folder.resolve("run.sh");
            AtomicFiles.writeText(script, JobScript.of(runs));
            script.toFile().setExecutable(true);
            return script;
        }
    }

    /**
     * Grades the runs that {@link #prepare} wrote, once they have been done.
     *
     * @throws InputException if they were prepared with other settings, or not at all
     */
    public ReportCard grade() {
        List<Build> builds = builds();
        try (RunDirectory directory = new RunDirectory(folder)) {
            for (RunFolder run : folders(builds, directory)) {
                if (!run.isPrepared()) {
                    throw new InputException(run.path() + " was not prepared for this code file and these options");
                }
            }
            return examine(builds, directory, false, RunFolder::ending);
        }
    }

    /** Returns the shell command that repeats one problem alone, with the launcher that started this JVM. */
    public static String repeatCommand(Path codeFile, String problem) {
        String path = codeFile.toString();
        return JobScript.line(List.of(
                System.getProperty("synge.launcher.path", "./synge"),
                "audit",
                path.startsWith("-") ? "./" + path : path,
                "--only",
                problem));
    }

    /** Returns the same with some values of its options. */
    public static String repeatCommand(Path codeFile, String problem, Map<String, String> options) {
        return options.entrySet().stream()
                .map(option -> " " + JobScript.line(List.of("--option", option.getKey() + "=" + option.getValue())))
                .collect(Collectors.joining("", repeatCommand(codeFile, problem), ""));
    }

    /** Runs the battery with something else in the place of the program's process. */
    ReportCard run(Function<RunFolder, ProcessResult> standIn) {
        try (RunDirectory directory = new RunDirectory(folder)) {
            return examine(builds(), directory, true, run -> {
                run.prepare();
                return Optional.of(standIn.apply(run));
            });
        }
    }

    private CodeFile code() {
        return program.orElseThrow(() -> new InputException("only a program's runs can be prepared and graded later"));
    }

    /** The code with its usual options, and then with each other value by itself. Those get the quick battery. */
    private List<Build> builds() {
        CodeFile code = code();
        List<Build> builds =
                new ArrayList<>(List.of(new Build(code, Battery.fit(code.target(), quick, only), "", "", "")));
        if (triesOptions && code.options().values().stream().anyMatch(values -> values.size() > 1)) {
            Battery battery = Battery.fit(code.target(), true, only);
            code.options()
                    .forEach((option, values) -> values.stream().skip(1).forEach(value -> {
                        // A value is the user's text, and must not become a path.
                        String label = "option-" + builds.size() + "-"
                                + (option + "-" + value)
                                        .replaceAll("[^a-zA-Z0-9]+", "-")
                                        .replaceFirst("(?<=.{40}).*", "");
                        builds.add(new Build(code.with(option, value), battery, option, value, label));
                    }));
        }
        return builds;
    }

    private static List<RunFolder> folders(List<Build> builds, RunDirectory directory) {
        return builds.stream()
                .flatMap(build -> build.folders(directory).stream())
                .toList();
    }

    private ReportCard examine(
            List<Build> builds,
            RunDirectory directory,
            boolean live,
            Function<RunFolder, Optional<ProcessResult>> runner) {
        List<ReportCard.Option> cards = new ArrayList<>();
        for (Build build : builds) {
            int before = cards.size();
            String title = before == 0 ? name : name + " with " + build.option() + " = " + build.value();
            ReportCard card = new AuditRunner(
                            build.battery(),
                            new ProgramUnderTest(build.code(), directory.runs().resolve(build.label()), runner),
                            (problem, share) -> progress.show(problem, (before + share) / builds.size()))
                    .run(title, jobs, live);
            cards.add(new ReportCard.Option(build.option(), build.value(), build.label(), card));
            if (before == 0 && card.problems().stream().noneMatch(ProblemResult::passed)) {
                break;
            }
        }
        return cards.get(0).card().with(cards.subList(1, cards.size()));
    }

    /** A program with one set of options; {@code label} names the folder of its runs, and is empty for the usual set. */
    private record Build(CodeFile code, Battery battery, String option, String value, String label) {
        List<RunFolder> folders(RunDirectory directory) {
            InitialTables tables = new InitialTables();
            return battery.cases().stream()
                    .flatMap(testCase -> testCase.runs().stream()
                            .map(run -> new RunFolder(
                                    code,
                                    testCase.on(run, code.claims(), tables),
                                    directory.runs().resolve(label))))
                    .toList();
        }
    }
}
