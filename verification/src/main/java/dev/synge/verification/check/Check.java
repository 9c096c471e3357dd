package dev.synge.verification.check;

import dev.synge.solver.Grid;
import dev.synge.verification.InputException;
import dev.synge.verification.exact.ExactSolution;
import dev.synge.verification.internal.readers.Output;
import dev.synge.verification.internal.readers.Outputs;
import dev.synge.verification.problem.Gate;
import dev.synge.verification.problem.Problem;
import dev.synge.verification.study.GridResult;
import dev.synge.verification.study.Norms;
import dev.synge.verification.study.Profile;
import dev.synge.verification.study.SelfConvergence;
import dev.synge.verification.study.Series;
import dev.synge.verification.study.Solver;
import dev.synge.verification.study.StudyResult;
import dev.synge.verification.study.Variable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Grades another code's output as a study grades ours.
 *
 * <pre>{@code
 * StudyResult result = Check.of(Problems.builtIn("marti-mueller-1")).run(List.of(Path.of("n100"), Path.of("n200")));
 * }</pre>
 */
public final class Check {
    /** Rounding counts as setting the error while it is more than this share of it. */
    private static final double ROUNDING_SHARE = 0.2;

    private final Problem problem;
    private String name = "output";
    private Gate gate;
    private List<String> columns = List.of();
    private Optional<VelocityKind> velocity = Optional.empty();

    private Check(Problem problem) {
        this.problem = problem;
        gate = problem.settings().gate();
    }

    /** Begins the set-up. The problem's time stands for files that state none. */
    public static Check of(Problem problem) {
        return new Check(problem);
    }

    /** Sets the name of the series. */
    public Check name(String value) {
        name = value;
        return this;
    }

    /** Sets the gate, in place of the case file's. */
    public Check gate(Gate value) {
        gate = value;
        return this;
    }

    /** Names the columns of plain tables, in place of any header; {@code -} skips one. */
    public Check columns(List<String> value) {
        columns = List.copyOf(value);
        return this;
    }

    /** Says what the velocities are, whatever their columns are called. */
    public Check velocity(VelocityKind value) {
        velocity = Optional.of(value);
        return this;
    }

    /**
     * Reads files and folders, in any order, and measures the errors.
     *
     * @throws InputException with the file and line, if they cannot be graded as they are
     */
    public StudyResult run(List<Path> paths) {
        if (paths.isEmpty()) {
            throw new InputException("there is no file to check");
        }
        List<String> notes = new ArrayList<>();
        List<Output> outputs = Outputs.read(paths, problem, columns, velocity, notes);
        Problem latest = problem.withTime(outputs.stream()
                .mapToDouble(output -> output.solution().time())
                .max()
                .orElseThrow());
        boolean exact = latest.whyNotExact().isEmpty();
        Series series = exact ? againstExact(outputs, latest.exactSolution()) : againstEachOther(outputs, latest);
        for (int k = 0; k < outputs.size(); k++) {
            notes.addAll(outputs.get(k).notes());
            notes.addAll(caveats(outputs.get(k), series.grids().get(k)));
        }
        if (outputs.stream().anyMatch(output -> !output.statesTime())) {
            notes.add("Files that state no time are taken to be at t = " + problem.time() + "; --time gives another.");
        }
        notes.addAll(latest.notes());
        if (exact) {
            notes.addAll(new Diagnosis(problem, series)
                    .findings(outputs.get(outputs.size() - 1).velocity()));
        }
        return new StudyResult(problem, List.of(series), notes);
    }

    private Series againstExact(List<Output> outputs, ExactSolution exact) {
        return new Series(
                name,
                outputs.stream()
                        .map(output -> withoutAbsent(
                                GridResult.measure(
                                        outcome(output),
                                        exact,
                                        output.solution().time()),
                                output))
                        .toList(),
                gate);
    }

    private Series againstEachOther(List<Output> outputs, Problem latest) {
        if (outputs.size() < 2
                || outputs.stream()
                        .anyMatch(output -> Math.abs(output.solution().time() / latest.time() - 1) > 1e-6)) {
            throw new InputException(problem.name() + " has no exact solution ("
                    + latest.whyNotExact().orElse("") + "), so it needs several grids, all at one time");
        }
        Map<Grid, Output> byGrid = new LinkedHashMap<>();
        outputs.forEach(output -> byGrid.put(output.solution().grid(), output));
        Series series = SelfConvergence.of(
                name, List.copyOf(byGrid.keySet()), grid -> outcome(Objects.requireNonNull(byGrid.get(grid))), gate);
        List<GridResult> grids = IntStream.range(0, outputs.size())
                .mapToObj(k -> withoutAbsent(series.grids().get(k), outputs.get(k)))
                .toList();
        return new Series(name, grids, gate, series.estimates());
    }

    private static Solver.Outcome outcome(Output output) {
        return new Solver.Outcome(output.solution(), Optional.empty());
    }

    /** An absent vy that should be zero is no gap. */
    private static GridResult withoutAbsent(GridResult grid, Output output) {
        Map<Variable, Norms> errors = new EnumMap<>(grid.errors());
        Map<Variable, double[]> values = new EnumMap<>(grid.profile().values());
        for (Variable variable : output.absent()) {
            if (variable != Variable.VY || grid.error(variable).l1() != 0) {
                errors.put(variable, Norms.NONE);
                values.put(
                        variable,
                        DoubleStream.generate(() -> Double.NaN)
                                .limit(grid.profile().x().length)
                                .toArray());
            }
        }
        return new GridResult(
                grid.grid(),
                grid.time(),
                errors,
                new Profile(grid.profile().y(), grid.profile().x(), values),
                grid.cost(),
                Optional.of(output.source()));
    }

    private List<String> caveats(Output output, GridResult grid) {
        List<String> caveats = new ArrayList<>();
        if (grid.time() != problem.time()) {
            caveats.add(output.source() + " is at t = " + (float) grid.time() + ", not at the problem's "
                    + problem.time() + "; it is compared with the solution at its own time.");
        }
        Norms error = grid.error(Variable.RHO);
        if (!error.isExact() && output.rounding() > ROUNDING_SHARE * error.l1()) {
            caveats.add(String.format(
                    Locale.ROOT,
                    "%s gives rho to %d digits, which alone makes an L1 error of about %.1e, against %.1e measured; write more digits.",
                    output.source(),
                    output.digits(),
                    output.rounding(),
                    error.l1()));
        }
        return caveats;
    }
}
