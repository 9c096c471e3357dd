package dev.synge.verification.audit;

import dev.synge.verification.InputException;
import dev.synge.verification.internal.io.AtomicFiles;
import dev.synge.verification.study.Solver;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;

/**
 * Runs a code through the battery.
 *
 * <pre>{@code
 * ReportCard card = Audit.of(Path.of("code.toml")).folder(Path.of("out")).run();
 * }</pre>
 */
public final class Audit {

    private final Claims claims;
    private final Optional<CodeFile> program;
    private final Optional<Solver> solver;
    private String name;
    private boolean quick;
    private List<String> only = List.of();
    private int jobs;
    private Path folder = Path.of("out", "audit");
    private Progress progress = (problem, share) -> {};

    private Runnable onResuming = () -> {};

    /** Is told how far an audit has come, by one thread at a time. */
    @FunctionalInterface
    public interface Progress {
        /** Takes the problem that has just begun, and the share of the work that is done. */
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
        Battery battery = battery();
        if (solver.isPresent()) {
            return examine(battery, new SolverUnderTest(solver.get(), claims));
        }
        CodeFile code = code();
        try (RunDirectory directory = new RunDirectory(folder)) {
            RunFolder first = folders(battery, directory).get(0);
            CommandMistakes.requireProgram(code, first);
            Resumption resumption =
                    new Resumption(InputFingerprint.of(code, first.command(), directory.runs()), directory.runs());
            if (resumption.isResumed()) {
                onResuming.run();
            }
            try (Processes processes = new Processes(resumption::touch)) {
                ReportCard card = examine(battery, new ProgramUnderTest(code, directory.runs(), run -> {
                    if (run.isPrepared()
                            && run.outputBytes() > 0
                            && run.ending().filter(kept -> kept.status() == 0).isPresent()) {
                        return run.ending();
                    }
                    run.prepare();
                    run.record(processes.run(run.command(), run.path(), run.log(), code.timeout()));
                    resumption.touch();
                    return run.ending();
                }));
                resumption.finish();
                return card;
            }
        }
    }

    /** Writes the folder of every run, and returns a shell script that does the runs. */
    public Path prepare() {
        Battery battery = battery();
        try (RunDirectory directory = new RunDirectory(folder)) {
            List<RunFolder> runs = folders(battery, directory);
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
        Battery battery = battery();
        try (RunDirectory directory = new RunDirectory(folder)) {
            for (RunFolder run : folders(battery, directory)) {
                if (!run.isPrepared()) {
                    throw new InputException(run.path() + " was not prepared for this code file and these options");
                }
            }
            return examine(battery, new ProgramUnderTest(code(), directory.runs(), RunFolder::ending));
        }
    }

    /** Returns the shell command that repeats one problem of a code file's audit alone. */
    public static String repeatCommand(Path codeFile, String problem) {
        String path = codeFile.toString();
        return JobScript.line(
                List.of("./synge", "audit", path.startsWith("-") ? "./" + path : path, "--only", problem));
    }

    /** Runs the battery with something else in the place of the program's process. */
    ReportCard run(Function<RunFolder, ProcessResult> standIn) {
        try (RunDirectory directory = new RunDirectory(folder)) {
            return examine(battery(), new ProgramUnderTest(code(), directory.runs(), run -> {
                run.prepare();
                return Optional.of(standIn.apply(run));
            }));
        }
    }

    private CodeFile code() {
        return program.orElseThrow(() -> new InputException("only a program's runs can be prepared and graded later"));
    }

    private Battery battery() {
        return Battery.fit(claims, program.map(CodeFile::gasTable).orElse(""), quick, only);
    }

    private List<RunFolder> folders(Battery battery, RunDirectory directory) {
        return battery.cases().stream()
                .flatMap(testCase -> ProgramUnderTest.folders(code(), testCase, directory.runs()).stream())
                .toList();
    }

    private ReportCard examine(Battery battery, CodeUnderTest codeUnderTest) {
        return new AuditRunner(battery, codeUnderTest, progress).run(name, claims, jobs);
    }
}
