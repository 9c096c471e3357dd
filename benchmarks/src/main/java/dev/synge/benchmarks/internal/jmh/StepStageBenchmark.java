package dev.synge.benchmarks.internal.jmh;

import dev.synge.benchmarks.internal.workload.FluxCase;
import dev.synge.benchmarks.internal.workload.KernelKind;
import dev.synge.benchmarks.internal.workload.Settling;
import dev.synge.benchmarks.internal.workload.StepStage;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One part of a step, over a row of {@link FluxCase#FACES} cells. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
public class StepStageBenchmark {
    @Param("RECOVERY")
    public StepStage part;

    @Param("VECTOR")
    public KernelKind kernel;

    private Runnable cells;

    @Setup
    public void prepare() {
        cells = part.prepare(kernel.kernels(), FluxCase.FACES);
        Settling.await(cells, 0);
    }

    @Benchmark
    public void row(Probes probes) {
        probes.watched = cells;
        cells.run();
    }
}
