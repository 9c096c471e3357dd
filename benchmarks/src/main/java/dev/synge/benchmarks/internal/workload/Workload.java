package dev.synge.benchmarks.internal.workload;

import dev.synge.solver.Kernels;
import dev.synge.solver.Simulation;
import dev.synge.solver.flux.FaceFlux;
import dev.synge.solver.flux.Faces;
import dev.synge.solver.flux.Scheme;
import java.util.List;
import java.util.function.Supplier;

/**
 * One side of a paired timing.
 *
 * @param prepare what goes before a turn, outside its time
 * @param work what is timed
 * @param units the faces or cells that the work handles
 */
public record Workload(Runnable prepare, Runnable work, long units) {
    /** A run starts again after this many steps, so that both sides keep to the same flow. */
    private static final int STEPS = 128;

    /** Returns a flux over some rows. */
    public static Workload flux(Scheme scheme, Kernels kernels, List<Faces> rows) {
        Faces[] all = rows.toArray(Faces[]::new);
        FaceFlux flux = scheme.factory()
                .create(kernels, rows.stream().mapToInt(row -> row.count).max().orElseThrow());
        Runnable work = () -> {
            for (Faces row : all) {
                flux.begin(row);
                flux.finish(row);
            }
        };
        return new Workload(
                () -> {}, work, rows.stream().mapToLong(row -> row.count).sum());
    }

    /** Returns the steps of a run. */
    public static Workload step(Supplier<Simulation> start) {
        Simulation[] run = {start.get()};
        Runnable prepare = () -> {
            if (run[0].steps() >= STEPS) {
                run[0] = start.get();
                // The first step sets up the scheme's tables.
                run[0].stepTowards(Double.MAX_VALUE);
            }
        };
        return new Workload(
                prepare,
                () -> run[0].stepTowards(Double.MAX_VALUE),
                run[0].grid().cells());
    }

    /** Does the work several times, and returns the nanoseconds for one unit. */
    public double turn(int repeats) {
        prepare.run();
        long start = System.nanoTime();
        for (int k = 0; k < repeats; k++) {
            work.run();
        }
        return (double) (System.nanoTime() - start) / repeats / units;
    }
}
