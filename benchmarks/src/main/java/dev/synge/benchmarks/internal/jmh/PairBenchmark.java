package dev.synge.benchmarks.internal.jmh;

import dev.synge.benchmarks.internal.workload.DevelopedFlow;
import dev.synge.benchmarks.internal.workload.FaceSource;
import dev.synge.benchmarks.internal.workload.KernelKind;
import dev.synge.benchmarks.internal.workload.Settling;
import dev.synge.benchmarks.internal.workload.Workload;
import dev.synge.solver.Kernels;
import dev.synge.solver.flux.Faces;
import dev.synge.solver.flux.Schemes;
import dev.synge.verification.runner.internal.Warmup;
import java.util.List;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * The full BGK scheme and sBGK in turns of milliseconds, so that a change of the machine's speed affects both alike.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
public class PairBenchmark {
    /** sBGK repeats its work, so that the two turns are about as long. */
    private static final int REPEATS = 16;

    @Param("VORTEX")
    public FaceSource source;

    @Param("false")
    public boolean wholeStep;

    @Param("VECTOR")
    public KernelKind kernel;

    @Param("6")
    public int digits;

    private Workload full;
    private Workload simple;

    /** The sums over one sample. */
    @State(Scope.Thread)
    @AuxCounters(AuxCounters.Type.EVENTS)
    public static class Turns {
        public double fullNanos;
        public double simpleNanos;
        public long pairs;

        @Setup(Level.Iteration)
        public void clear() {
            fullNanos = 0;
            simpleNanos = 0;
            pairs = 0;
        }
    }

    @Setup
    public void prepare() {
        Kernels kernels = kernel.kernels();
        if (wholeStep) {
            DevelopedFlow developed = source.developed(kernels);
            full = Workload.step(() -> source.continued(developed, Schemes.BGK, kernels));
            simple = Workload.step(() -> source.continued(developed, Schemes.SBGK, kernels));
        } else {
            List<Faces> rows = source.rows(kernels);
            double tolerance = Math.pow(10, -digits);
            full = Workload.flux(Schemes.bgk(tolerance), kernels, rows);
            simple = Workload.flux(Schemes.sbgk(tolerance), kernels, rows);
        }
        long bytes = wholeStep ? Warmup.BYTES_PER_STEP : 0;
        Settling.await(simple.work(), bytes);
        Settling.await(full.work(), bytes);
        // A run's first restart takes branches that the JIT had left out, and so causes a recompilation.
        Settling.await(() -> pair(new Turns()), Long.MAX_VALUE);
    }

    @Benchmark
    public void pair(Turns turns) {
        turns.fullNanos += full.turn(1);
        turns.simpleNanos += simple.turn(REPEATS);
        turns.pairs++;
    }
}
