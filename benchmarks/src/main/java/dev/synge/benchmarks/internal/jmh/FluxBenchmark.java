package dev.synge.benchmarks.internal.jmh;

import dev.synge.benchmarks.internal.workload.FluxCase;
import dev.synge.benchmarks.internal.workload.KernelKind;
import dev.synge.benchmarks.internal.workload.Regime;
import dev.synge.solver.flux.ConservedRow;
import dev.synge.solver.flux.FaceFlux;
import dev.synge.solver.flux.Faces;
import dev.synge.verification.runner.internal.Warmup;
import java.util.Arrays;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** One flux over a row of {@link FluxCase#FACES} varied faces. It changes none of its inputs. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
public class FluxBenchmark {
    @Param("sbgk")
    public String scheme;

    @Param("2")
    public int dimensions;

    @Param("WARM")
    public Regime regime;

    @Param("VECTOR")
    public KernelKind kernel;

    @Param("0")
    public int digits;

    private Faces faces;
    private Runnable row;

    @Setup
    public void prepare() {
        FluxCase chosen = new FluxCase(scheme, dimensions, regime, kernel, digits);
        FaceFlux flux = chosen.flux();
        faces = chosen.faces();
        row = () -> {
            flux.begin(faces);
            flux.finish(faces);
        };
        Warmup.repeatUntilCompiled(row, 0);
    }

    @Benchmark
    public ConservedRow row(Probes probes) {
        probes.watched = row;
        row.run();
        return faces.flux;
    }

    @TearDown
    public void check() {
        if (!Double.isFinite(Arrays.stream(faces.flux.energy, 0, faces.count).sum())) {
            throw new IllegalStateException("a flux is not finite");
        }
    }
}
