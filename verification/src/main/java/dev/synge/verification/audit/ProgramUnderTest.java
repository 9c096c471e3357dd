package dev.synge.verification.audit;

import dev.synge.verification.InputException;
import dev.synge.verification.check.Check;
import dev.synge.verification.formats.internal.Output;
import dev.synge.verification.formats.internal.Outputs;
import dev.synge.verification.formats.internal.Request;
import dev.synge.verification.grading.Brief;
import dev.synge.verification.grading.CellList;
import dev.synge.verification.grading.Judgement;
import dev.synge.verification.grading.Measurement;
import dev.synge.verification.grading.Reason;
import dev.synge.verification.problem.Problem;
import dev.synge.verification.study.GridResult;
import dev.synge.verification.study.Series;
import dev.synge.verification.study.StudyResult;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;

/** A program, whose files are judged as {@code check} judges them. */
final class ProgramUnderTest implements CodeUnderTest {
    private static final int MOST_STOPS = 3;
    private static final int LEAST_BYTES_A_CELL = 8;

    private final CodeFile code;
    private final Path runs;
    private final Function<RunFolder, Optional<ProcessResult>> runner;
    private final InitialTables tables = new InitialTables();
    private final AtomicInteger stops = new AtomicInteger();

    /** {@code runner} leaves a run's output in its folder, and says how the run ended if that is known. */
    ProgramUnderTest(CodeFile code, Path runs, Function<RunFolder, Optional<ProcessResult>> runner) {
        this.code = code;
        this.runs = runs;
        this.runner = runner;
    }

    @Override
    public Optional<String> whyGiveUp() {
        return Optional.of("the audit gave up after " + MOST_STOPS + " runs had to be stopped")
                .filter(text -> stops.get() >= MOST_STOPS);
    }

    @Override
    public ProblemResult series(TestCase testCase, List<Double> seconds) throws RunFailure {
        List<RunFolder> folders = new ArrayList<>();
        for (Run run : testCase.runs()) {
            folders.add(done(testCase, run, seconds));
        }
        try {
            return judged(testCase.problem(), folders, seconds);
        } catch (InputException | UncheckedIOException e) {
            throw unreadable(folders, e);
        }
    }

    @Override
    public CellList cells(TestCase testCase, Run run, List<Double> seconds) throws RunFailure {
        RunFolder folder = done(testCase, run, seconds);
        Problem problem = testCase.problem().withTime(run.time());
        try {
            List<Output> outputs = Outputs.read(
                            List.of(folder.output()),
                            new Request(
                                    problem.domain().box(),
                                    problem.domain().geometry(),
                                    Set.copyOf(problem.domain().statedAxes()),
                                    problem.varyingAxes(),
                                    problem.time(),
                                    problem.gas(),
                                    code.columns(),
                                    Optional.empty(),
                                    isMoving(),
                                    message -> {}))
                    .outputs();
            if (outputs.size() != 1) {
                throw new InputException("one run left " + outputs.size() + " different grids");
            }

            CellList cells = RunCells.of(outputs.get(0), problem.domain().mesh(run.shape()));
            return Breaches.requireNone(code.claims(), problem, run, cells, folder.lastLines());
        } catch (InputException | UncheckedIOException e) {
            throw unreadable(List.of(folder), e);
        }
    }

    private boolean isMoving() {
        return code.claims().mesh() == Claims.Placement.MOVING;
    }

    private RunFolder done(TestCase testCase, Run run, List<Double> seconds) throws RunFailure {
        RunFolder folder = new RunFolder(code, testCase.on(run, code.claims(), tables), runs);
        Optional<ProcessResult> ending = runner.apply(folder);
        seconds.add(ending.map(ProcessResult::seconds).orElse(Double.NaN));
        if (ending.filter(ProcessResult::wasStopped).isPresent()) {
            stops.incrementAndGet();
        }
        Optional<String> fault = ending.flatMap(known -> known.fault(code.timeout()));
        if (fault.isEmpty() && folder.outputBytes() == 0) {
            fault = Optional.of(
                    ending.isEmpty()
                            ? "has not been done"
                            : "ended with status 0, but left no output "
                                    + code.output()
                                            .map(name -> "called " + name)
                                            .orElse("as a new file in its working directory"));
        }
        if (fault.isPresent()) {
            boolean slow = ending.filter(known -> known.status() == ProcessResult.TIMED_OUT)
                    .isPresent();
            String size =
                    slow ? String.format(Locale.ROOT, ", and has about %.1e cell updates", testCase.updates(run)) : "";
            throw new RunFailure(
                    slow ? Reason.TOO_SLOW : Reason.CRASHED,
                    "the run " + run.words() + " " + fault.get() + size + CommandMistakes.advice(code, folder),
                    folder.lastLines());
        }
        return folder;
    }

    private RunFailure unreadable(List<RunFolder> folders, RuntimeException cause) {
        // A run that has crashed may leave a file that is too short, or only its initial data.
        Optional<RunFolder> dead = folders.stream()
                .filter(folder -> folder.outputBytes()
                        < LEAST_BYTES_A_CELL * folder.setup().run().shape().cells())
                .findFirst();
        String text = "the output cannot be graded: " + inCodeFileTerms(String.valueOf(cause.getMessage()));
        return new RunFailure(
                dead.isPresent() || text.contains("holds the initial data") ? Reason.CRASHED : Reason.UNREADABLE,
                text,
                dead.orElse(folders.get(folders.size() - 1)).lastLines());
    }

    /** The readers' messages name options of check, which are keys of the code file here. */
    private String inCodeFileTerms(String complaint) {
        return complaint
                        .replace("--columns x,rho,vx,p", "columns = [\"x\", \"rho\", \"vx\", \"p\"]")
                        .replace("--columns", "the key columns")
                        .replace("give --moving-mesh", "set mesh = \"moving\" in the code file")
                + (code.output().isEmpty() ? "; in the code file, output = \"FILE\" picks the file to grade" : "");
    }

    private ProblemResult judged(Problem problem, List<RunFolder> folders, List<Double> seconds) {
        StudyResult checked = Check.of(problem)
                .name(code.name())
                .values(code.claims().values())
                .conservation(code.claims().conservation(problem.domain()))
                .columns(code.columns())
                .movingMesh(isMoving())
                .diagnose(false)
                .run(folders.stream().map(RunFolder::output).toList());
        Series series = checked.series().get(0);
        if (series.grids().size() != folders.size()) {
            throw new InputException(
                    folders.size() + " runs left " + series.grids().size() + " different grids");
        }
        List<GridResult> grids = new ArrayList<>();
        List<String> log = List.of();
        for (int k = 0; k < folders.size(); k++) {
            GridResult grid = series.grids().get(k);
            Measurement found = grid.measurement();
            Measurement held = found.with(Breaches.of(
                    code.claims(),
                    problem,
                    folders.get(k).setup().run(),
                    found.evidence().sample(),
                    found.errors().keySet()));
            grids.add(GridResult.of(held, grid.cost(), grid.source()));
            log = held.defects().isEmpty() ? log : folders.get(k).lastLines();
        }
        // A code that overshoots has a time of its own on each grid, and Breaches has already checked those times.
        Brief brief = series.brief();
        Series whole = new Series(
                series.name(),
                grids,
                series.gate(),
                series.estimates(),
                code.claims().overshoots()
                        ? new Brief(Double.NaN, brief.varying(), brief.features(), brief.conservation())
                        : brief);
        Judgement judgement = whole.judgement();
        return new ProblemResult(problem, judgement, Optional.of(whole), seconds, log);
    }
}
