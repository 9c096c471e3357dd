package dev.synge.benchmarks.internal.jmh;

import dev.synge.benchmarks.internal.workload.FluxCase;
import dev.synge.benchmarks.internal.workload.KernelKind;
import dev.synge.benchmarks.internal.workload.Regime;
import dev.synge.benchmarks.internal.workload.Settling;
import dev.synge.solver.flux.ConservedRow;
import dev.synge.solver.flux.FaceFlux;
import dev.synge.solver.flux.Faces;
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
    private static final int FEWEST_DIGITS = 3;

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
        if (digits > FEWEST_DIGITS) {
            // The JIT counts calls. At a fine tolerance a call takes so long that the kernels outside the quadrature
            // would wait for minutes.
            FaceFlux coarse = new FluxCase(scheme, dimensions, regime, kernel, FEWEST_DIGITS).flux();
            Settling.await(
                    () -> {
                        coarse.begin(faces);
                        coarse.finish(faces);
                    },
                    0);
        }
        Settling.await(row, 0);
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
