package dev.synge.solver;

import static org.assertj.core.api.Assertions.assertThat;

import dev.synge.solver.flux.Schemes;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Domain decomposition, with threads for ranks. The tests of the command line run it on real MPI. */
class RanksTest {
    private record Team(int rank, int size, Map<List<Integer>, BlockingQueue<double[]>> mail) implements Ranks {
        @Override
        public void exchange(double[] send, int to, double[] receive, int from, int count) {
            if (to != NOBODY) {
                box(rank, to).add(Arrays.copyOf(send, count));
            }
            if (from != NOBODY) {
                System.arraycopy(take(from), 0, receive, 0, count);
            }
        }

        @Override
        public void maximum(double[] values) {
            reduce(values, Math::max);
        }

        @Override
        public void sum(double[] values) {
            reduce(values, Double::sum);
        }

        private void reduce(double[] values, DoubleBinaryOperator operation) {
            IntStream.range(0, size).forEach(to -> box(rank, to).add(values.clone()));
            List<double[]> all = IntStream.range(0, size).mapToObj(this::take).toList();
            Arrays.setAll(
                    values,
                    k -> all.stream()
                            .mapToDouble(one -> one[k])
                            .reduce(operation)
                            .orElseThrow());
        }

        private BlockingQueue<double[]> box(int from, int to) {
            return mail.computeIfAbsent(List.of(from, to), key -> new LinkedBlockingQueue<>());
        }

        private double[] take(int from) {
            try {
                return Objects.requireNonNull(box(from, rank).poll(20, TimeUnit.SECONDS), "a deadlock");
            } catch (InterruptedException e) {
                throw new IllegalStateException(e);
            }
        }
    }

    private static <T> List<T> onRanks(int size, Function<Ranks, T> work) {
        Map<List<Integer>, BlockingQueue<double[]>> mail = new ConcurrentHashMap<>();
        return IntStream.range(0, size)
                .mapToObj(rank -> CompletableFuture.supplyAsync(
                        () -> work.apply(new Team(rank, size, mail)), task -> new Thread(task).start()))
                .toList()
                .stream()
                .map(CompletableFuture::join)
                .toList();
    }

    static Stream<Arguments> cases() {
        Boundary nozzle = Boundary.nozzle(new State(0.1, 5, 0, 1), 0.3, 0.6, Boundary.WALL);
        List<Boundaries> sides = List.of(
                Boundaries.all(Boundary.PERIODIC),
                Boundaries.all(Boundary.WALL),
                new Boundaries(nozzle, Boundary.OUTFLOW, Boundary.OUTFLOW, nozzle));
        return (Flows.NIGHT ? Stream.of(2, 3, 4, 6, 9) : Stream.of(6))
                .flatMap(ranks -> sides.stream()
                        .flatMap(boundaries -> Stream.of(
                                Arguments.of(
                                        ranks,
                                        boundaries,
                                        Numerics.DEFAULT.with(Limiter.SMOOTH),
                                        Grid.plane(new Axis(0, 1, 19), new Axis(0, 1, 17))),
                                Arguments.of(
                                        ranks,
                                        boundaries,
                                        Numerics.DEFAULT.with(Schemes.KFVS),
                                        Grid.plane(new Axis(0, 1, 10), new Axis(0, 1, 11))),
                                Arguments.of(ranks, boundaries, Numerics.DEFAULT, Grid.line(0, 1, 31)))));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void ranksChangeNoBitAndNoCount(int size, Boundaries boundaries, Numerics numerics, Grid grid) {
        assertSameOnRanks(size, boundaries, numerics, EquationOfState.SYNGE, grid);
    }

    static Stream<Method> methods() {
        return Method.all().stream().filter(method -> !method.isCostly());
    }

    @ParameterizedTest
    @MethodSource("methods")
    void ranksChangeNoBitWithAnySchemeAndGas(Method method) {
        Boundary nozzle = Boundary.nozzle(new State(0.1, 5, 0, 1), 0.3, 0.6, Boundary.WALL);
        Boundaries sides = new Boundaries(nozzle, Boundary.OUTFLOW, Boundary.PERIODIC, Boundary.PERIODIC);
        assertSameOnRanks(4, sides, Numerics.DEFAULT.with(method.scheme()), method.gas(), Flows.square(8));
    }

    private static void assertSameOnRanks(
            int size, Boundaries boundaries, Numerics numerics, EquationOfState gas, Grid grid) {
        Simulation.InitialState rough = (x, y) -> new RandomStates(Double.hashCode(x + 7 * y), gas).next(1e4, 1e3);
        Function<Ranks, Simulation> run = ranks -> Flows.steps(
                Simulation.on(grid)
                        .boundaries(boundaries)
                        .gas(gas)
                        .numerics(numerics)
                        .execution(new Execution(Kernels.scalar(), 1))
                        .ranks(ranks)
                        .start(rough),
                Flows.NIGHT ? 8 : 4);
        Simulation whole = run.apply(Ranks.SINGLE);
        assertThat(whole.repairs().firstOrderCells()).isPositive();
        int compared = 0;
        for (Simulation part : onRanks(size, run)) {
            assertThat(part.repairs()).isEqualTo(whole.repairs());
            for (int j = part.patch().j0(); j < part.patch().j1(); j++) {
                for (int i = part.patch().i0(); i < part.patch().i1(); i++, compared++) {
                    assertThat(part.conserved(i, j)).isEqualTo(whole.conserved(i, j));
                }
            }
        }
        assertThat((long) compared).isEqualTo(grid.cells());
    }

    @Test
    void badDataOnOneRankAreRefusedByAll() {
        List<String> messages = onRanks(
                3,
                ranks -> org.assertj.core.api.Assertions.catchThrowable(() -> Simulation.on(Grid.line(0, 1, 10))
                                .ranks(ranks)
                                .start((x, y) -> new State(0.8 - x, 0, 0, 1)))
                        .getMessage());
        assertThat(messages).hasSize(3).allMatch(message -> message.contains("x = 0.85"));
    }
}
