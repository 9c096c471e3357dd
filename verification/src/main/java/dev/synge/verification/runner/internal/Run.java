package dev.synge.verification.runner.internal;

import dev.synge.solver.Evolution;
import dev.synge.solver.Execution;
import dev.synge.solver.Grid;
import dev.synge.solver.Limiter;
import dev.synge.solver.Numerics;
import dev.synge.solver.Repairs;
import dev.synge.solver.Simulation;
import dev.synge.solver.SolverException;
import dev.synge.solver.flux.Scheme;
import dev.synge.verification.InputException;
import dev.synge.verification.exact.Direction;
import dev.synge.verification.internal.io.AtomicFiles;
import dev.synge.verification.problem.Problem;
import dev.synge.verification.runner.internal.snapshot.Format;
import dev.synge.verification.runner.internal.snapshot.Header;
import dev.synge.verification.runner.internal.snapshot.RestartSignature;
import dev.synge.verification.runner.internal.snapshot.Snapshot;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * One run of a problem, with snapshots at exact times.
 *
 * <pre>{@code
 * RunResult result = Run.of(Problems.builtIn("blast")).every(0.25).formats(Set.of(Format.HDF5)).into(Path.of("out"));
 * }</pre>
 *
 * <p>What is not set comes from the snapshot that it restarts from, or else from the problem's case file.
 */
public final class Run {
    private static final int MOST_SNAPSHOTS = 100_000;

    private final Problem problem;
    private @Nullable Grid grid;
    private @Nullable Scheme scheme;
    private @Nullable Limiter limiter;
    private @Nullable Double every;
    private @Nullable Path restart;
    private Set<Format> formats = Set.of(Format.CSV);
    private BiFunction<Grid, Scheme, Execution> execution = (anyGrid, anyScheme) -> Execution.fastest();
    private Starter starter = Starter.LOCAL;
    private Direction along = Direction.X;
    private Observer observer = new Observer() {};

    private Run(Problem problem) {
        this.problem = problem;
    }

    /** Follows a run, and adds files of its own. */
    public interface Observer {
        /** Is told the time after each step. If it returns false, the run writes {@code interrupted.h5} and returns. */
        default boolean keepGoing(double time) {
            return true;
        }

        /** Returns a picture of a snapshot, by the ending of its file: png or svg. */
        default Map<String, byte[]> picture(Evolution simulation, Header header) {
            return Map.of();
        }

        /** Returns the text of report.html. */
        default Optional<String> report(Evolution simulation, RunResult result) {
            return Optional.empty();
        }
    }

    /** Begins the set-up of a run. */
    public static Run of(Problem problem) {
        return new Run(problem);
    }

    /** Returns the latest snapshot in a run's folder from which it can go on. */
    public static Optional<Path> latestRestart(Path folder) {
        return new RunFolder(folder).latestRestart();
    }

    /** Sets the grid. */
    public Run grid(Grid value) {
        grid = value;
        return this;
    }

    /** Sets the scheme. */
    public Run scheme(Scheme value) {
        scheme = value;
        return this;
    }

    /** Sets the limiter. */
    public Run limiter(Limiter value) {
        limiter = value;
        return this;
    }

    /** Sets the time between snapshots, which is positive. Steps land on these times, so they are part of the result. */
    public Run every(double value) {
        if (!(value > 0 && problem.time() / value <= MOST_SNAPSHOTS)) {
            throw new InputException("the time between snapshots must be positive and give at most " + MOST_SNAPSHOTS
                    + ", but is " + value);
        }
        every = value;
        return this;
    }

    /** Sets the formats; CSV by default. A restarted run writes HDF5 in any case. */
    public Run formats(Set<Format> value) {
        formats = Set.copyOf(value);
        return this;
    }

    /** Sets the HDF5 snapshot to resume from. */
    public Run restartFrom(Path value) {
        restart = value;
        return this;
    }

    /** Sets the kernels and threads, given the grid and scheme that the run turns out to have. */
    public Run execution(BiFunction<Grid, Scheme, Execution> value) {
        execution = value;
        return this;
    }

    /** Sets where it runs. */
    public Run starter(Starter value) {
        starter = value;
        return this;
    }

    /** Sets the axis along which a 1D run's tables are laid, for a problem that the solver cannot hold in that position. */
    public Run laidAlong(Direction value) {
        along = value;
        return this;
    }

    /** Sets who follows the run. */
    public Run observer(Observer value) {
        observer = value;
        return this;
    }

    /**
     * Runs, replacing an earlier run's files in the folder.
     *
     * @throws InputException before the folder is touched, if the run cannot be done as set up
     * @throws SolverException if the flow cannot be advanced; the last good state is saved first
     */
    public RunResult into(Path folder) {
        Set<Format> written = EnumSet.noneOf(Format.class);
        written.addAll(formats);
        if (along != Direction.X && (restart != null || !formats.equals(Set.of(Format.CSV)))) {
            throw new InputException(
                    "the solver has no z, so it computes this problem along x, and only CSV is laid along "
                            + along.label() + "; give --format csv, and no --restart");
        }
        Start start = restart == null ? fresh() : resumed(restart);
        if (restart != null) {
            written.add(Format.HDF5);
        }
        RunFolder files = new RunFolder(AtomicFiles.folder(folder));
        files.clear(Optional.ofNullable(restart), start.header().time());
        return new TimeLoop(start.simulation(), start.header(), files, written, along, observer).runTo(problem.time());
    }

    private record Start(Evolution simulation, Header header) {}

    private Start fresh() {
        Grid cells = grid == null ? problem.settings().runGrid() : grid;
        Numerics numerics = numerics(problem.numerics());
        Evolution simulation = launch(cells, numerics);
        RestartSignature setUp = RestartSignature.of(problem, cells, numerics);
        return new Start(
                simulation,
                new Header(setUp, 0, every == null ? 0 : every, 0, Repairs.NONE, TimeLoop.means(simulation)));
    }

    private Start resumed(Path file) {
        try (Snapshot snapshot = Snapshot.open(file)) {
            Header saved = snapshot.header();
            Numerics numerics = numerics(saved.setUp().numerics());
            problem.domain().boundaries();
            Grid cells = grid == null ? sameCells(saved.setUp().grid()) : grid;
            Simulation.requireMemory(cells, numerics.scheme(), starter.ranks());
            RestartSignature setUp = RestartSignature.of(problem, cells, numerics);
            saved.setUp().differenceFrom(setUp).ifPresent(difference -> {
                throw new InputException(file + " is a snapshot of another case: its '"
                        + saved.setUp().problem() + "' has " + difference + ", so '" + problem.name()
                        + "' cannot go on from it");
            });
            if (saved.time() > problem.time()) {
                throw new InputException(file + " is at t = " + saved.time() + ", after the end time " + problem.time()
                        + "; give a later --time");
            }
            snapshot.verify();
            Evolution simulation = launch(cells, numerics);
            double interval = every == null ? saved.every() : every;
            return new Start(
                    simulation,
                    new Header(setUp, saved.time(), interval, saved.steps(), saved.repairs(), saved.initialMeans()));
        }
    }

    private Evolution launch(Grid cells, Numerics numerics) {
        return starter.start(new Launch(
                problem, cells, numerics, execution.apply(cells, numerics.scheme()), Optional.ofNullable(restart)));
    }

    private Grid sameCells(Grid saved) {
        boolean plane = saved.dimensions() == 2 && problem.domain().dimensions() == 2;
        return plane
                ? problem.domain().grid(saved.x().cells(), saved.y().cells())
                : problem.domain().grid(saved.x().cells());
    }

    private Numerics numerics(Numerics fallback) {
        return problem.settings()
                .numerics()
                .with(scheme == null ? fallback.scheme() : scheme)
                .with(limiter == null ? fallback.limiter() : limiter);
    }
}
