package dev.synge.solver.internal.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.synge.solver.Axis;
import dev.synge.solver.Conserved;
import dev.synge.solver.Execution;
import dev.synge.solver.Flows;
import dev.synge.solver.Grid;
import dev.synge.solver.Kernels;
import dev.synge.solver.Limiter;
import dev.synge.solver.Numerics;
import dev.synge.solver.RandomStates;
import dev.synge.solver.Simulation;
import dev.synge.solver.SyngeGas;
import dev.synge.solver.flux.FaceFlux;
import dev.synge.solver.flux.Faces;
import dev.synge.solver.flux.Scheme;
import dev.synge.solver.flux.Schemes;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Scalar and vector kernels give the same bits. */
class TwinTest {
    private static final int[] LENGTHS = {1, 2, 3, 7, 8, 9, 15, 17, 31, 33, 67};

    static List<Scheme> schemes() {
        return Schemes.all();
    }

    @Test
    void everyKernelHasATwin() throws ReflectiveOperationException {
        int kernels = 0;
        for (RecordComponent group : KernelSet.class.getRecordComponents()) {
            Class<?> twin = group.getAccessor().invoke(Flows.vector()).getClass();
            for (Method kernel : group.getType().getDeclaredMethods()) {
                if (Modifier.isPublic(kernel.getModifiers()) && !Modifier.isStatic(kernel.getModifiers())) {
                    assertThat(twin.getMethod(kernel.getName(), kernel.getParameterTypes())
                                    .getDeclaringClass())
                            .as(kernel.getName())
                            .isNotEqualTo(group.getType());
                    kernels++;
                }
            }
        }
        assertThat(kernels).isGreaterThan(30);
    }

    @ParameterizedTest
    @MethodSource("schemes")
    void fluxesOfMixedFacesAgree(Scheme scheme) {
        for (int length : LENGTHS) {
            assertThat(fluxes(scheme, Flows.vector(), length)).isEqualTo(fluxes(scheme, Kernels.scalar(), length));
        }
    }

    @ParameterizedTest
    @EnumSource(Limiter.class)
    void stepsOfMixedCellsAgree(Limiter limiter) {
        for (int length : LENGTHS) {
            assertThat(steps(Numerics.DEFAULT.with(limiter), Flows.vector(), length))
                    .isEqualTo(steps(Numerics.DEFAULT.with(limiter), Kernels.scalar(), length));
        }
    }

    @ParameterizedTest
    @MethodSource("schemes")
    void stepsOfEverySchemeAgree(Scheme scheme) {
        assertThat(steps(Numerics.DEFAULT.with(scheme), Flows.vector(), 11))
                .isEqualTo(steps(Numerics.DEFAULT.with(scheme), Kernels.scalar(), 11));
    }

    @Test
    void decayIsTheExponential() {
        double[] z =
                DoubleStream.iterate(-10, value -> value + 0.0137).limit(5104).toArray();
        double[] out = new double[z.length];
        KernelSet.of(Flows.vector()).arrays().decay(z, out, z.length);
        for (int i = 0; i < z.length; i++) {
            assertThat(out[i] / Math.exp(-z[i])).isCloseTo(1, within(1e-14));
        }
    }

    private static List<Conserved> fluxes(Scheme scheme, Kernels kernels, int length) {
        RandomStates random = new RandomStates(length);
        Faces faces = new Faces(length);
        faces.count = length;
        faces.dt = 0.01;
        faces.baseTau = 1e-4;
        faces.jumpTau = 0.01;
        for (int i = 0; i < length; i++) {
            faces.left.set(i, random.next(1e3, 1e3));
            faces.right.set(i, random.next(1e3, 1e3));
            for (Faces.Slopes slopes : List.of(faces.middleSlopes, faces.leftSlopes, faces.rightSlopes)) {
                slopes.normal.set(i, SyngeGas.conserved(random.next(10, 1)));
                slopes.tangent.set(i, SyngeGas.conserved(random.next(10, 1)));
            }
        }
        FaceFlux flux = scheme.factory().create(kernels, length);
        flux.begin(faces);
        flux.finish(faces);
        List<Conserved> result =
                IntStream.range(0, length).mapToObj(faces.flux::get).toList();
        assertThat(result).allMatch(value -> Double.isFinite(value.mass() + value.energy()));
        return result;
    }

    private static List<Conserved> steps(Numerics numerics, Kernels kernels, int length) {
        RandomStates random = new RandomStates(length);
        Simulation simulation = Simulation.on(Grid.plane(new Axis(0, 1, length), new Axis(0, 0.2, 3)))
                .numerics(numerics)
                .execution(new Execution(kernels, 1))
                .start((x, y) -> random.next(1e3, 100));
        return Flows.cells(Flows.steps(simulation, 2));
    }
}
