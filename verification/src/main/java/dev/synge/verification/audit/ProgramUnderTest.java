package dev.synge.verification.audit;

import dev.synge.verification.InputException;
import dev.synge.verification.check.Check;
import dev.synge.verification.exact.ExactField;
import dev.synge.verification.grading.Field;
import dev.synge.verification.grading.Finding;
import dev.synge.verification.grading.Judgement;
import dev.synge.verification.grading.Measurement;
import dev.synge.verification.grading.Mesh;
import dev.synge.verification.grading.Reason;
import dev.synge.verification.grading.Shape;
import dev.synge.verification.grading.internal.Threshold;
import dev.synge.verification.problem.Problem;
import dev.synge.verification.study.GridResult;
import dev.synge.verification.study.Series;
import dev.synge.verification.study.StudyResult;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Collectors;

/** A program, whose files are judged as {@code check} judges them. */
final class ProgramUnderTest implements CodeUnderTest {
    private static final int MOST_STOPS = 3;
    private static final int LEAST_BYTES_A_CELL = 8;

    /** Times are often written with six digits, or added up in floats. */
    private static final double SAME_TIME = 2e-5;

    private final CodeFile code;
    private final Path runs;
    private final Function<RunFolder, Optional<ProcessResult>> runner;
    private final AtomicInteger stops = new AtomicInteger();

    /** {@code runner} leaves a run's output in its folder, and says how the run ended if that is known. */
    ProgramUnderTest(CodeFile code, Path runs, Function<RunFolder, Optional<ProcessResult>> runner) {
        this.code = code;
        this.runs = runs;
        this.runner = runner;
    }

    static List<RunFolder> folders(CodeFile code, TestCase testCase, Path runs) {
        return testCase.shapes().stream()
                .map(shape -> new RunFolder(code, testCase.on(shape, code.claims()), runs))
                .toList();
    }

    @Override
    public Optional<String> whyGiveUp() {
        return Optional.of("given up after " + MOST_STOPS + " runs had to be stopped")
                .filter(text -> stops.get() >= MOST_STOPS);
    }

    @Override
    public ProblemResult attempt(TestCase testCase) {
        List<RunFolder> folders = folders(code, testCase, runs);
        List<Double> seconds = new ArrayList<>();
        for (RunFolder folder : folders) {
            Optional<ProcessResult> ending = runner.apply(folder);
            seconds.add(ending.map(ProcessResult::seconds).orElse(Double.NaN));
            Optional<String> breakdown = breakdown(folder, ending);
            if (breakdown.isPresent()) {
                String text = "the run on " + folder.setup().shape().label() + " cells " + breakdown.get();
                return ProblemResult.broken(testCase.problem(), Finding.Subject.RUN, text, seconds, folder.lastLines());
            }
        }
        try {
            return judged(testCase.problem(), folders, seconds);
        } catch (InputException | UncheckedIOException e) {
            // Too few bytes for its cells, or only its start, are what a run leaves that has died.
            Optional<RunFolder> dead = folders.stream()
                    .filter(folder -> folder.outputBytes()
                            < LEAST_BYTES_A_CELL * folder.setup().shape().cells())
                    .findFirst();
            String text = "the output cannot be graded: " + inCodeFileTerms(String.valueOf(e.getMessage()));
            return ProblemResult.broken(
                    testCase.problem(),
                    dead.isPresent() || text.contains("holds the initial data")
                            ? Finding.Subject.RUN
                            : Finding.Subject.OUTPUT,
                    text,
                    seconds,
                    dead.orElse(folders.get(folders.size() - 1)).lastLines());
        }
    }

    /** The readers advise on the options of check. */
    private String inCodeFileTerms(String complaint) {
        return complaint
                        .replace("--columns x,rho,vx,p", "columns = [\"x\", \"rho\", \"vx\", \"p\"]")
                        .replace("--columns", "the key columns")
                + (code.output().isEmpty() ? "; in the code file, output = \"FILE\" picks the file to grade" : "");
    }

    private Optional<String> breakdown(RunFolder folder, Optional<ProcessResult> ending) {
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
        return fault.map(text -> text + CommandMistakes.advice(code, folder));
    }

    private ProblemResult judged(Problem problem, List<RunFolder> folders, List<Double> seconds) {
        StudyResult checked = Check.of(problem)
                .name(code.name())
                .values(code.claims().values())
                .conservation(code.claims().conservation())
                .columns(code.columns())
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
            Measurement held =
                    grid.measurement().with(breaches(folders.get(k).setup(), problem.field(), grid.measurement()));
            grids.add(GridResult.of(held, grid.cost(), grid.source()));
            log = held.defects().isEmpty() ? log : folders.get(k).lastLines();
        }
        Series whole = new Series(series.name(), grids, series.gate(), series.estimates(), series.brief());
        Judgement judgement = whole.judgement();
        // Notes on the options of check are of no use here.
        return new ProblemResult(
                problem,
                new Judgement(
                        judgement.outcome(),
                        judgement.findings(),
                        checked.notes().stream()
                                .filter(note -> !note.contains(" --"))
                                .toList()),
                Optional.of(whole),
                seconds,
                log);
    }

    /** A program must keep to the grid and time that it was told, and write every variable; a line of a plane flow will do. */
    private static List<Finding> breaches(Setup asked, ExactField flow, Measurement found) {
        List<Finding> breaches = new ArrayList<>();
        String cells = asked.shape().label();
        Shape shape = found.mesh().shape();
        if (found.mesh().kind() == Mesh.Kind.NODES) {
            breaches.add(ProblemResult.fault(
                    Finding.Subject.GRID,
                    Reason.WRONG_GRID,
                    "the positions in the output lie on the faces of the " + cells
                            + " cells, and not at their centres"));
        } else if (asked.shape().axes().stream()
                .anyMatch(axis -> (shape.along(axis) > 1 || flow.variesAlong(axis))
                        && shape.along(axis) != asked.shape().along(axis))) {
            breaches.add(ProblemResult.fault(
                    Finding.Subject.GRID,
                    Reason.WRONG_GRID,
                    "the output has " + shape.label() + " cells, where " + cells + " were asked for"));
        }
        if (!(Math.abs(found.time() - asked.time()) <= SAME_TIME * asked.time())) {
            breaches.add(new Finding(
                    Finding.Subject.TIME,
                    Optional.empty(),
                    Finding.Status.MISSED,
                    found.time(),
                    asked.time(),
                    "the output on " + cells + " cells is at t = " + (float) found.time() + ", where " + asked.time()
                            + " was asked for",
                    found.time() < Threshold.LEAST_TIME.value() * asked.time()
                            ? Reason.STOPPED_EARLY
                            : Reason.WRONG_TIME));
        }
        String absent = Field.ALL.stream()
                .filter(field -> found.error(field).isEmpty())
                .map(Field::label)
                .collect(Collectors.joining(" and "));
        if (!absent.isEmpty()) {
            breaches.add(
                    ProblemResult.fault(Finding.Subject.OUTPUT, Reason.MISSING_VARIABLE, "the output lacks " + absent));
        }
        return breaches;
    }
}
