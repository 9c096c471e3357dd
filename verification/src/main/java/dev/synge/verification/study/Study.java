package dev.synge.verification.study;

import dev.synge.solver.Execution;
import dev.synge.solver.Grid;
import dev.synge.solver.Limiter;
import dev.synge.solver.Numerics;
import dev.synge.solver.Simulation;
import dev.synge.solver.flux.Scheme;
import dev.synge.verification.InputException;
import dev.synge.verification.diagnosis.internal.Diagnosis;
import dev.synge.verification.exact.Direction;
import dev.synge.verification.grading.Brief;
import dev.synge.verification.grading.Reference;
import dev.synge.verification.grading.Sampling;
import dev.synge.verification.problem.Gate;
import dev.synge.verification.problem.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ToLongFunction;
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
    private Direction along = Direction.X;
    private Sampling sampling = Sampling.POINTS;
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

    /** Sets codes to judge that are not schemes of this solver. */
    public Study solvers(Solver... value) {
        others = List.of(value);
        return this;
    }

    /** Says what the values of {@link #solvers} stand for; points by default. The built-in schemes start from points. */
    public Study values(Sampling value) {
        sampling = value;
        return this;
    }

    /**
     * Lays the results of a 1D problem along an axis after they are computed along x. To have them computed along y, study
     * {@link Problem#along} itself, where that {@link Problem#fitsSolver fits the solver}.
     */
    public Study laidAlong(Direction value) {
        along = value;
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
        Problem judged = along == Direction.X ? problem : problem.along(along);
        List<StudyResult> results = new ArrayList<>();
        Map<String, Integer> uses = new HashMap<>();
        for (Solver solver : solvers) {
            if (warmUp) {
                progress.accept("warming up " + solver.name());
                solver.warmUp(problem);
            }
            int use = uses.merge(solver.name(), 1, Integer::sum);
            results.add(run(solver, use == 1 ? solver.name() : solver.name() + " (" + use + ")", judged, sorted));
        }
        return StudyResult.combining(results);
    }

    private StudyResult run(Solver solver, String name, Problem judged, List<Grid> sorted) {
        boolean ours = !others.contains(solver);
        Reference reference = judged.reference(ours ? Sampling.POINTS : sampling);
        List<GridResult> results = new SolverSeries(problem, along, reference).run(solver, sorted, progress);
        Brief brief = judged.brief(solver.conservation());
        Series series = reference.exact()
                ? new Series(name, results, gate, List.of(), brief)
                : Series.comparing(name, results, gate, brief);
        List<String> notes = new ArrayList<>(judged.notes());
        if (along != Direction.X) {
            notes.add("The solver has no z, so it computed this problem along x, and its result was laid along "
                    + along.label() + ".");
        }
        notes.addAll(series.judgement().notes());
        // A solver that conserves to rounding uses Synge's own set-up, so no mistake in the set-up is looked for.
        if (solver.conservation() != Brief.Conservation.ROUNDING) {
            notes.addAll(Diagnosis.notes(
                    judged, reference.sampling(), series.convergence(), gate.limits(), brief, Optional.empty()));
        }
        return new StudyResult(judged, List.of(series), notes);
    }

    private List<Solver> solvers(Grid finest) {
        List<Scheme> chosen = schemes.isEmpty() && others.isEmpty()
                ? List.of(problem.numerics().scheme())
                : schemes;
        List<Solver> solvers = new ArrayList<>();
        for (Scheme scheme : chosen) {
            if (Collections.frequency(chosen, scheme) > 1) {
                throw new InputException("the scheme " + scheme.name() + " is given twice");
            }
            problem.requireSolvableBy(scheme);
            Simulation.requireMemory(finest, scheme, launcher.ranks());
            solvers.add(
                    Solver.of(numerics.with(scheme), execution == null ? Execution.fastest() : execution, launcher));
        }
        if (problem.domain().dimensions() == 3 || (!others.isEmpty() && !problem.needsNoZ())) {
            throw new InputException(
                    problem.name() + " needs z, which a Solution lacks; write files, and give them to Check");
        }
        solvers.addAll(others);
        return solvers;
    }

    /** More cells across the flow do not make a grid finer. */
    private List<Grid> coarseToFine(List<Grid> grids) {
        Set<Direction> varying = problem.varyingAxes();
        ToLongFunction<Grid> cells = grid ->
                varying.size() == 1 ? (varying.contains(Direction.Y) ? grid.y() : grid.x()).cells() : grid.cells();
        List<Grid> sorted =
                grids.stream().sorted(Comparator.comparingLong(cells)).toList();
        if (sorted.isEmpty()) {
            throw new InputException("a study needs at least one grid");
        }
        for (int k = 1; k < sorted.size(); k++) {
            if (cells.applyAsLong(sorted.get(k)) == cells.applyAsLong(sorted.get(k - 1))) {
                throw new InputException("the grids " + sorted.get(k - 1).label() + " and "
                        + sorted.get(k).label()
                        + " have the same number of cells along the flow, so there is no order between them");
            }
        }
        return sorted;
    }
}
