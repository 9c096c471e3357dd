package dev.synge.verification.study;

import dev.synge.solver.Execution;
import dev.synge.solver.Grid;
import dev.synge.solver.Limiter;
import dev.synge.solver.Numerics;
import dev.synge.solver.Simulation;
import dev.synge.solver.flux.Scheme;
import dev.synge.verification.InputException;
import dev.synge.verification.exact.ExactSolution;
import dev.synge.verification.problem.Gate;
import dev.synge.verification.problem.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Runs a problem on several grids and measures the errors.
 *
 * <pre>{@code
 * StudyResult result = Study.of(Problems.builtIn("sine-1d")).cells(50, 100, 200).run();
 * }</pre>
 *
 * <p>What is not set comes from the problem's case file.
 */
public final class Study {
    private final Problem problem;
    private List<Grid> grids;
    private Gate gate;
    private Numerics numerics;
    private List<Scheme> schemes = List.of();
    private List<Solver> others = List.of();
    private @Nullable Execution execution;
    private Launcher launcher = Launcher.LOCAL;
    private boolean warmUp;
    private Consumer<String> progress = message -> {};

    private Study(Problem problem) {
        this.problem = problem;
        grids = problem.settings().studyGrids();
        gate = problem.settings().gate();
        numerics = problem.settings().numerics();
    }

    /** Begins the set-up of a study. */
    public static Study of(Problem problem) {
        return new Study(problem);
    }

    /** Sets the grids by their cells along x, in any order. */
    public Study cells(int... cells) {
        return grids(Arrays.stream(cells).mapToObj(problem.domain()::grid).toList());
    }

    /** Sets the grids, in any order. */
    public Study grids(List<Grid> value) {
        grids = List.copyOf(value);
        return this;
    }

    /** Sets the schemes to compare: built-in ones, or a flux of your own from {@link Scheme#of}. */
    public Study schemes(Scheme... value) {
        schemes = List.of(value);
        return this;
    }

    /** Sets codes to judge that are no scheme of this solver. */
    public Study solvers(Solver... value) {
        others = List.of(value);
        return this;
    }

    /** Sets the schemes' limiter. */
    public Study limiter(Limiter value) {
        numerics = numerics.with(value);
        return this;
    }

    /** Sets the gate. */
    public Study gate(Gate value) {
        gate = value;
        return this;
    }

    /** Sets the schemes' kernels and threads. */
    public Study execution(Execution value) {
        execution = value;
        return this;
    }

    /** Sets where the schemes run. */
    public Study launcher(Launcher value) {
        launcher = value;
        return this;
    }

    /** Sets whether each scheme first waits for the JIT, which takes a second or so and makes run times comparable. */
    public Study warmUp(boolean value) {
        warmUp = value;
        return this;
    }

    /** Sets who is told, in a few words, of each run as it begins. */
    public Study progress(Consumer<String> value) {
        progress = value;
        return this;
    }

    /**
     * Runs every scheme on every grid.
     *
     * @throws InputException before any run, if the study cannot be done as set up
     */
    public StudyResult run() {
        List<Grid> sorted = coarseToFine(grids);
        Optional<String> whyNotExact = problem.whyNotExact();
        if (whyNotExact.isPresent() && sorted.size() < 2) {
            throw new InputException(problem.name() + " has no exact solution (" + whyNotExact.get()
                    + "), so a study needs several grids to compare");
        }
        List<Solver> solvers = solvers(sorted.get(sorted.size() - 1));
        List<Series> series = new ArrayList<>();
        for (Solver solver : solvers) {
            if (warmUp) {
                progress.accept("warming up " + solver.name());
                solver.warmUp(problem);
            }
            Function<Grid, Solver.Outcome> solve = grid -> {
                progress.accept(solver.name() + " on " + grid.label() + " cells");
                return solver.solve(problem, grid);
            };
            series.add(
                    whyNotExact.isPresent()
                            ? SelfConvergence.of(solver.name(), sorted, solve, gate)
                            : againstExact(solver.name(), sorted, solve));
        }
        return new StudyResult(problem, series, problem.notes());
    }

    private Series againstExact(String name, List<Grid> sorted, Function<Grid, Solver.Outcome> solve) {
        ExactSolution exact = problem.exactSolution();
        return new Series(
                name,
                sorted.stream()
                        .map(grid -> GridResult.measure(solve.apply(grid), exact, problem.time()))
                        .toList(),
                gate);
    }

    private List<Solver> solvers(Grid finest) {
        List<Scheme> chosen = schemes.isEmpty() && others.isEmpty() ? List.of(numerics.scheme()) : schemes;
        List<Solver> solvers = new ArrayList<>();
        for (Scheme scheme : chosen) {
            Simulation.requireMemory(finest, scheme, launcher.ranks());
            solvers.add(
                    Solver.of(numerics.with(scheme), execution == null ? Execution.fastest() : execution, launcher));
        }
        solvers.addAll(others);
        Set<String> names = new HashSet<>();
        for (Solver solver : solvers) {
            if (!names.add(solver.name())) {
                throw new InputException("the scheme " + solver.name() + " is given twice");
            }
        }
        return solvers;
    }

    private static List<Grid> coarseToFine(List<Grid> grids) {
        List<Grid> sorted =
                grids.stream().sorted(Comparator.comparingLong(Grid::cells)).toList();
        if (sorted.isEmpty()) {
            throw new InputException("a study needs at least one grid");
        }
        for (int k = 1; k < sorted.size(); k++) {
            if (sorted.get(k).cells() == sorted.get(k - 1).cells()) {
                throw new InputException("the grids " + sorted.get(k - 1).label() + " and "
                        + sorted.get(k).label() + " have the same number of cells, so there is no order between them");
            }
        }
        return sorted;
    }
}
