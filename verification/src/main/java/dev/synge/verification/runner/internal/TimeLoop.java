package dev.synge.verification.runner.internal;

import dev.synge.solver.Conserved;
import dev.synge.solver.Evolution;
import dev.synge.solver.SolverException;
import dev.synge.verification.exact.Direction;
import dev.synge.verification.internal.io.AtomicFiles;
import dev.synge.verification.internal.io.SnapshotNames;
import dev.synge.verification.runner.internal.snapshot.Format;
import dev.synge.verification.runner.internal.snapshot.Header;
import dev.synge.verification.runner.internal.snapshot.VtkFormat;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Steps a simulation from one output time to the next, and writes what is due. */
final class TimeLoop {
    private static final String INTERRUPTED = SnapshotNames.INTERRUPTED + ".h5";
    private static final String LAST_GOOD = SnapshotNames.LAST_GOOD + ".h5";

    /** An output time this close to the end is the end. */
    private static final double SAME_TIME = 1e-9;

    private final Evolution simulation;
    private final Header start;
    private final RunFolder folder;
    private final Set<Format> formats;
    private final Direction along;
    private final Run.Observer observer;
    private long nanoseconds;

    TimeLoop(
            Evolution simulation,
            Header start,
            RunFolder folder,
            Set<Format> formats,
            Direction along,
            Run.Observer observer) {
        this.along = along;
        this.simulation = simulation;
        this.start = start;
        this.folder = folder;
        this.formats = formats;
        this.observer = observer;
    }

    static Conserved means(Evolution simulation) {
        List<DoubleSummaryStatistics> sums =
                Stream.generate(DoubleSummaryStatistics::new).limit(4).toList();
        for (int j = 0; j < simulation.grid().y().cells(); j++) {
            for (int i = 0; i < simulation.grid().x().cells(); i++) {
                Conserved cell = simulation.conserved(i, j);
                sums.get(0).accept(cell.mass());
                sums.get(1).accept(cell.momentumX());
                sums.get(2).accept(cell.momentumY());
                sums.get(3).accept(cell.energy());
            }
        }
        return new Conserved(
                sums.get(0).getAverage(),
                sums.get(1).getAverage(),
                sums.get(2).getAverage(),
                sums.get(3).getAverage());
    }

    RunResult runTo(double end) {
        double every = start.every();
        long number = every > 0 ? Math.max(0, (long) (start.time() / every) - 1) : 0;
        for (; every > 0 && outputTime(number) < end - SAME_TIME * Math.min(every, end); number++) {
            if (outputTime(number) >= start.time()) {
                if (!advanceTo(outputTime(number))) {
                    return interrupted();
                }
                write(snapshotName(number));
            }
        }
        if (!advanceTo(end)) {
            return interrupted();
        }
        write(SnapshotNames.FINAL);
        folder.discard(INTERRUPTED);
        folder.discard(LAST_GOOD);
        RunResult result = result(true);
        observer.report(simulation, result)
                .ifPresent(html -> AtomicFiles.writeText(folder.claim("report.html", end), html));
        return new RunResult(result.header(), true, result.steps(), result.seconds(), result.drift(), folder.files());
    }

    /** In decimal, so that the third multiple of 0.1 is the 0.3 that a user types. */
    private double outputTime(long number) {
        return BigDecimal.valueOf(start.every())
                .multiply(BigDecimal.valueOf(number))
                .round(new MathContext(15))
                .doubleValue();
    }

    /** After a restart with another interval, a number may belong to an earlier time; that snapshot stays. */
    private String snapshotName(long number) {
        for (long free = number; ; free++) {
            String name = SnapshotNames.numbered(free);
            if (Stream.of(Format.values())
                    .map(Format::extension)
                    .allMatch(ending -> folder.series(ending).getOrDefault(name + "." + ending, simulation.time())
                            == simulation.time())) {
                return name;
            }
        }
    }

    private boolean advanceTo(double time) {
        while (simulation.time() < time) {
            if (!observer.keepGoing(simulation.time())) {
                return false;
            }
            long before = System.nanoTime();
            try {
                simulation.stepTowards(time);
            } catch (SolverException e) {
                Path file = folder.claim(LAST_GOOD, simulation.time());
                Format.HDF5.write(file, simulation, header());
                throw new SolverException(e.getMessage() + "; the last good state is in " + file);
            }
            nanoseconds += System.nanoTime() - before;
        }
        return true;
    }

    private RunResult interrupted() {
        Format.HDF5.write(folder.claim(INTERRUPTED, simulation.time()), simulation, header());
        return result(false);
    }

    /** HDF5 comes first, so that a run that is killed or fills the disk has gone as far as it can be restarted. */
    private void write(String name) {
        double time = simulation.time();
        for (Format format : List.of(Format.HDF5, Format.CSV, Format.VTK)) {
            if (formats.contains(format)) {
                format.write(folder.claim(name + "." + format.extension(), time), simulation, header(), along);
            }
        }
        if (formats.contains(Format.VTK)) {
            AtomicFiles.writeText(
                    folder.claim("series.pvd", time), VtkFormat.collection(folder.series(Format.VTK.extension())));
        }
        observer.picture(simulation, header())
                .forEach((ending, bytes) ->
                        AtomicFiles.write(folder.claim(name + "." + ending, time), path -> Files.write(path, bytes)));
    }

    private Header header() {
        return new Header(
                start.setUp(),
                simulation.time(),
                start.every(),
                start.steps() + simulation.steps(),
                start.repairs().plus(simulation.repairs()),
                start.initialMeans());
    }

    private RunResult result(boolean finished) {
        Conserved before = start.initialMeans();
        Conserved now = means(simulation);
        Conserved drift = new Conserved(
                (now.mass() - before.mass()) / before.mass(),
                (now.momentumX() - before.momentumX()) / before.energy(),
                (now.momentumY() - before.momentumY()) / before.energy(),
                (now.energy() - before.energy()) / before.energy());
        return new RunResult(header(), finished, simulation.steps(), nanoseconds * 1e-9, drift, folder.files());
    }
}
