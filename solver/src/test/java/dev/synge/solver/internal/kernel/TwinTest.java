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
import dev.synge.solver.Method;
import dev.synge.solver.Numerics;
import dev.synge.solver.RandomStates;
import dev.synge.solver.Simulation;
import dev.synge.solver.SyngeGas;
import dev.synge.solver.flux.FaceFlux;
import dev.synge.solver.flux.Faces;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Scalar and vector kernels give the same bits. */
class TwinTest {
    private static final int[] LENGTHS =
            Flows.NIGHT ? new int[] {1, 2, 3, 7, 8, 9, 15, 17, 31, 33, 67} : new int[] {1, 7, 8, 17};

    private static final KernelSet VECTOR = KernelSet.of(Flows.vector());

    @Test
    void everyKernelHasATwin() throws ReflectiveOperationException {
        List<Object> twins = new ArrayList<>(List.of(VECTOR.formOf(new HllKernels(), Object.class)));
        Method.gases().forEach(gas -> twins.add(VECTOR.formOf(gas, Object.class)));
        for (RecordComponent group : KernelSet.class.getRecordComponents()) {
            if (group.getType().getName().endsWith("Kernels")) {
                twins.add(group.getAccessor().invoke(VECTOR));
            }
        }
        assertThat(twins)
                .hasSizeGreaterThan(10)
                .allSatisfy(twin -> assertThat(kernelsOf(twin.getClass()))
                        .isNotEmpty()
                        .containsAll(kernelsOf(twin.getClass().getSuperclass())));
    }

    /** The names of the methods that a twin can override. */
    private static List<String> kernelsOf(Class<?> type) {
        return Stream.of(type.getDeclaredMethods())
                .filter(method -> (method.getModifiers() & (Modifier.PRIVATE | Modifier.STATIC | Modifier.FINAL)) == 0)
                .map(method -> method.getName())
                .toList();
    }

    @ParameterizedTest
    @MethodSource("dev.synge.solver.Method#all")
    void fluxesOfMixedFacesAgree(Method method) {
        for (int length : LENGTHS) {
            assertThat(fluxes(method, VECTOR, length)).isEqualTo(fluxes(method, KernelSet.SCALAR, length));
        }
    }

    @ParameterizedTest
    @EnumSource(Limiter.class)
    void stepsOfMixedCellsAgree(Limiter limiter) {
        for (int length : LENGTHS) {
            assertThat(steps(Method.PAPER, limiter, VECTOR, length))
                    .isEqualTo(steps(Method.PAPER, limiter, Kernels.scalar(), length));
        }
    }

    @ParameterizedTest
    @MethodSource("dev.synge.solver.Method#all")
    void stepsOfEverySchemeAndGasAgree(Method method) {
        assertThat(steps(method, Limiter.VAN_LEER, VECTOR, 11))
                .isEqualTo(steps(method, Limiter.VAN_LEER, Kernels.scalar(), 11));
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

    private static List<Conserved> fluxes(Method method, KernelSet kernels, int length) {
        RandomStates random = method.random(length);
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
        FaceFlux flux = method.scheme().factory().create(kernels.with(method.gas()), length);
        flux.begin(faces);
        flux.finish(faces);
        List<Conserved> result =
                IntStream.range(0, length).mapToObj(faces.flux::get).toList();
        assertThat(result).allMatch(value -> Double.isFinite(value.mass() + value.energy()));
        return result;
    }

    private static List<Conserved> steps(Method method, Limiter limiter, Kernels kernels, int length) {
        RandomStates random = method.random(length);
        Simulation simulation = method.on(Grid.plane(new Axis(0, 1, length), new Axis(0, 0.2, 3)))
                .numerics(Numerics.DEFAULT.with(method.scheme()).with(limiter))
                .execution(new Execution(kernels, 1))
                .start((x, y) -> random.next(1e3, 100));
        return Flows.cells(Flows.steps(simulation, 2));
    }
}
