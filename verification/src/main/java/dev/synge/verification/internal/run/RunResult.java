package dev.synge.verification.internal.run;

import dev.synge.solver.Conserved;
import dev.synge.verification.internal.snapshot.Header;
import dev.synge.verification.study.Cost;
import java.nio.file.Path;
import java.util.List;

/**
 * What a run did.
 *
 * @param header the last state's header, whose steps and repairs count from time 0
 * @param finished whether it reached the end time, or was told to stop
 * @param cost what this call took, which after a restart is only a part
 * @param drift the change of each total since time 0: of the mass over the mass, and of the others over the energy
 * @param files the run's files
 */
public record RunResult(Header header, boolean finished, Cost cost, Conserved drift, List<Path> files) {
    /** Returns the speed of the time loop; NaN if it took no step. */
    public double cellUpdatesPerSecond() {
        return cost.steps() == 0 ? Double.NaN : (double) header.setUp().grid().cells() * cost.steps() / cost.seconds();
    }
}
