package dev.synge.benchmarks.internal.jmh;

import dev.synge.benchmarks.internal.workload.FluxCase;
import dev.synge.benchmarks.internal.workload.FluxStage;
import dev.synge.benchmarks.internal.workload.KernelKind;
import dev.synge.benchmarks.internal.workload.Regime;
import dev.synge.benchmarks.internal.workload.Settling;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One part of the sBGK flux over a row of warm 2D faces. Its results go to arrays, so none of it is dead code. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
public class FluxStageBenchmark {
    @Param("LANDAU")
    public FluxStage stage;

    @Param("VECTOR")
    public KernelKind kernel;

    private Runnable row;

    @Setup
    public void prepare() {
        row = stage.prepare(kernel.kernels(), Regime.WARM.faces(2, FluxCase.FACES));
        Settling.await(row, 0);
    }

    @Benchmark
    public void row(Probes probes) {
        probes.watched = row;
        row.run();
    }
}
