package dev.synge.verification.runner.internal;

import dev.synge.solver.Conserved;
import dev.synge.verification.runner.internal.snapshot.Header;
import java.nio.file.Path;
import java.util.List;

/**
 * What a run did.
 *
 * @param header the last state's header, whose steps and repairs count from time 0
 * @param finished whether it reached the end time, or was told to stop
 * @param steps the steps that this call took, which after a restart are only a part
 * @param seconds the time loop of this call, by the clock on the wall
 * @param drift the change of each total since time 0: of the mass over the mass, and of the others over the energy
 * @param files the run's files
 */
public record RunResult(
        Header header, boolean finished, long steps, double seconds, Conserved drift, List<Path> files) {
    /** Returns the speed of the time loop; NaN if it took no step. */
    public double cellUpdatesPerSecond() {
        return steps == 0 ? Double.NaN : (double) header.setUp().grid().cells() * steps / seconds;
    }
}
