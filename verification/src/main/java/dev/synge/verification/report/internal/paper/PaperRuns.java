package dev.synge.verification.report.internal.paper;

import dev.synge.solver.Execution;
import dev.synge.solver.Grid;
import dev.synge.solver.Limiter;
import dev.synge.solver.Simulation;
import dev.synge.solver.flux.Scheme;
import dev.synge.verification.InputException;
import dev.synge.verification.internal.io.AtomicFiles;
import dev.synge.verification.problem.Problem;
import dev.synge.verification.problem.Problems;
import dev.synge.verification.runner.internal.Run;
import dev.synge.verification.runner.internal.snapshot.Format;
import dev.synge.verification.runner.internal.snapshot.Snapshot;
import dev.synge.verification.runner.internal.snapshot.SolverCells;
import dev.synge.verification.study.Solution;
import dev.synge.verification.study.StoredSolution;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/** The runs behind the paper's figures. Each is kept in a folder of its own, and an unfinished one resumes from there. */
public final class PaperRuns {
    /** The time between the snapshots of a long run. */
    private static final int EVERY = 2;

    private final Path folder;
    private final boolean quick;
    private final Execution execution;
    private final Watcher watcher;

    /** Follows the runs. */
    @FunctionalInterface
    public interface Watcher {
        /** Is told of each step, with the fraction of that run done; returns false to stop. */
        boolean keepGoing(String run, double share);
    }

    /** The watcher has stopped the work, and its state is saved. */
    public static final class Stopped extends RuntimeException {
        Stopped(String run) {
            super("stopped in " + run);
        }
    }

    /** Takes the folder for the runs, and whether 2D grids are to be coarse. */
    public PaperRuns(Path folder, boolean quick, Execution execution, Watcher watcher) {
        this.folder = folder.resolve("runs-" + solverBuild());
        this.quick = quick;
        this.execution = execution;
        this.watcher = watcher;
    }

    /** Returns whether 2D grids are coarse. */
    public boolean isQuick() {
        return quick;
    }

    /** Returns the paper's grid for a problem; when quick, a 2D one has about a quarter of the cells on each side. */
    public Grid grid(Problem problem) {
        Grid full = problem.settings().runGrid();
        return quick && full.dimensions() == 2
                ? problem.domain().grid(problem.name().equals("jet") ? 168 : 100)
                : full;
    }

    /** Returns a problem's solution at its end time, computing what is not there yet. */
    public Solution solve(Problem problem, Scheme scheme, Limiter limiter, Grid grid) {
        return solve(problem, scheme, limiter, grid, problem.time());
    }

    /** Returns the solution with the problem's own limiter. */
    public Solution solve(Problem problem, Scheme scheme, Grid grid) {
        return solve(problem, scheme, problem.settings().numerics().limiter(), grid);
    }

    /** Returns a long problem's solution at an even time. */
    public Solution solve(Problem problem, Scheme scheme, Grid grid, int time) {
        return solve(problem, scheme, problem.settings().numerics().limiter(), grid, time);
    }

    private Solution solve(Problem problem, Scheme scheme, Limiter limiter, Grid grid, double time) {
        String name =
                String.join("_", problem.name(), scheme.name(), limiter.label(), grid.label(), "t" + problem.time());
        Path own = folder.resolve(name);
        Optional<Path> kept = snapshotAt(own, time);
        if (kept.isPresent()) {
            return read(kept.get());
        }
        Run run = Run.of(problem)
                .grid(grid)
                .scheme(scheme)
                .limiter(limiter)
                .formats(Set.of(Format.HDF5))
                .execution((anyGrid, anyScheme) -> execution)
                .observer(new Run.Observer() {
                    @Override
                    public boolean keepGoing(double time) {
                        return watcher.keepGoing(
                                problem.name() + ", " + scheme + ", " + grid.label(), time / problem.time());
                    }
                });
        if (problem.time() > EVERY) {
            run.every(EVERY);
        }
        Run.latestRestart(own)
                .filter(file -> isSound(file, reached -> reached < time))
                .ifPresent(run::restartFrom);
        if (!run.into(own).finished()) {
            throw new Stopped(name);
        }
        return read(snapshotAt(own, time)
                .orElseThrow(() -> new IllegalStateException(name + " has no snapshot at t = " + time)));
    }

    private static Optional<Path> snapshotAt(Path run, double time) {
        if (!Files.isDirectory(run)) {
            return Optional.empty();
        }
        try (Stream<Path> files = Files.list(run)) {
            return files.filter(file -> file.toString().endsWith(".h5") && isSound(file, reached -> reached == time))
                    .findAny();
        } catch (IOException e) {
            throw new UncheckedIOException("cannot list " + run + ": " + AtomicFiles.reason(e), e);
        }
    }

    /** Whether a snapshot is undamaged, and has a time that is wanted. */
    private static boolean isSound(Path file, DoublePredicate wanted) {
        try (Snapshot snapshot = Snapshot.open(file)) {
            if (!wanted.test(snapshot.time())) {
                return false;
            }
            snapshot.verify();
            return true;
        } catch (InputException damaged) {
            return false;
        }
    }

    private static Solution read(Path file) {
        try (Snapshot snapshot = Snapshot.open(file)) {
            int nx = snapshot.grid().x().cells();
            return new StoredSolution(
                    snapshot.grid(),
                    snapshot.time(),
                    SolverCells.FIELDS.stream()
                            .map(field -> IntStream.range(
                                            0, Math.toIntExact(snapshot.grid().cells()))
                                    .mapToDouble(cell -> snapshot.value(field, cell % nx, cell / nx))
                                    .toArray())
                            .toArray(double[][]::new));
        }
    }

    /** Tells builds of the solver apart, so that no result of an older one is shown as this one's. */
    private static String solverBuild() {
        CRC32 checksum = new CRC32();
        try {
            Path code = Path.of(Simulation.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
            try (Stream<Path> files = Files.walk(code)) {
                for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                    checksum.update(Files.readAllBytes(file));
                }
            }
        } catch (IOException | URISyntaxException e) {
            throw new IllegalStateException("cannot read the solver's own code", e);
        }
        Problems.names().forEach(name -> checksum.update(Problems.caseFile(name).getBytes(StandardCharsets.UTF_8)));
        return HexFormat.of().toHexDigits((int) checksum.getValue());
    }
}
