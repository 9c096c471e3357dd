package dev.synge.verification.runner.internal.snapshot;

import dev.synge.solver.Grid;
import dev.synge.solver.Numerics;
import dev.synge.verification.exact.ExactSolution;
import dev.synge.verification.exact.FluidState;
import dev.synge.verification.exact.Gas;
import dev.synge.verification.problem.Domain;
import dev.synge.verification.problem.Problem;
import dev.synge.verification.problem.Side;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All that decides a run's results but its output times. A restart must match it.
 *
 * @param problem the problem's name, for people; a renamed case file is still the same case
 * @param gas the equation of state
 * @param grid the grid
 * @param numerics the scheme and its constants
 * @param boundaries the kinds of the sides, such as {@code wall+inflow outflow}
 * @param signature weighted means of the initial data, and the numbers of any inflow
 */
public record RestartSignature(
        String problem, Gas gas, Grid grid, Numerics numerics, String boundaries, List<Double> signature) {
    /** Libraries differ in the last digit of a sine, so signatures are compared and not hashed. */
    private static final double SAME = 1e-12;

    /** Describes a run of a problem. */
    public static RestartSignature of(Problem problem, Grid grid, Numerics numerics) {
        Domain domain = problem.domain();
        List<Side> sides = Stream.of(domain.left(), domain.right(), domain.bottom(), domain.top())
                .limit(2L * grid.dimensions())
                .toList();
        String boundaries = sides.stream()
                .map(side -> side.kind().name().toLowerCase(Locale.ROOT)
                        + (side.inflow().isPresent() ? "+inflow" : ""))
                .collect(Collectors.joining(" "));
        return new RestartSignature(
                problem.name(),
                problem.gas(),
                grid,
                numerics,
                boundaries,
                new Deferred(() -> signature(problem, grid, sides)));
    }

    private static List<Double> signature(Problem problem, Grid grid, List<Side> sides) {
        List<Double> signature = new ArrayList<>(means(problem, grid));
        for (Side.Inflow inflow :
                sides.stream().flatMap(side -> side.inflow().stream()).toList()) {
            Arrays.stream(scaleFree(inflow.state())).forEach(signature::add);
            inflow.span()
                    .ifPresent(span -> signature.addAll(
                            List.of(span.min() / grid.longestSide(), span.max() / grid.longestSide())));
        }
        return signature;
    }

    /** A signature evaluates the initial data in every cell again, and only a run that writes HDF5 reads it. */
    private static final class Deferred extends AbstractList<Double> {
        private final Supplier<List<Double>> source;
        private @Nullable List<Double> values;

        Deferred(Supplier<List<Double>> source) {
            this.source = source;
        }

        @Override
        public Double get(int index) {
            return values().get(index);
        }

        @Override
        public int size() {
            return values().size();
        }

        private List<Double> values() {
            if (values == null) {
                values = source.get();
            }
            return values;
        }
    }

    /** Returns the first way in which another case differs, as words that follow "has". */
    public Optional<String> differenceFrom(RestartSignature other) {
        if (!grid.x().equals(other.grid.x())
                || !grid.y().equals(other.grid.y())
                || grid.dimensions() != other.grid.dimensions()) {
            return Optional.of(
                    grid.shape().equals(other.grid.shape())
                            ? "another domain"
                            : grid.label() + " cells, not " + other.grid.label());
        }
        if (!gas.equals(other.gas)) {
            return Optional.of(gas.description() + ", not " + other.gas.description());
        }
        if (!boundaries.equals(other.boundaries)) {
            return Optional.of("the boundaries " + boundaries + ", not " + other.boundaries);
        }
        if (signature.size() != other.signature.size()
                || IntStream.range(0, signature.size())
                        .anyMatch(k -> !(Math.abs(signature.get(k) - other.signature.get(k)) <= SAME))) {
            return Optional.of("other initial or inflow data");
        }
        if (!numerics.scheme().name().equals(other.numerics.scheme().name())) {
            return Optional.of("the scheme " + numerics.scheme() + ", not " + other.numerics.scheme());
        }
        if (numerics.limiter() != other.numerics.limiter()) {
            return Optional.of("the limiter " + numerics.limiter().label() + ", not "
                    + other.numerics.limiter().label());
        }
        return numerics.equals(other.numerics.with(numerics.scheme()))
                ? Optional.empty()
                : Optional.of("other constants in [numerics]");
    }

    /** The weights are part of the snapshot format. */
    private static List<Double> means(Problem problem, Grid grid) {
        ExactSolution initial = problem.flow().solution(problem.gas(), problem.domain());
        List<DoubleSummaryStatistics> sums =
                Stream.generate(DoubleSummaryStatistics::new).limit(4).toList();
        for (int j = 0; j < grid.y().cells(); j++) {
            for (int i = 0; i < grid.x().cells(); i++) {
                double[] values =
                        scaleFree(initial.at(grid.x().centre(i), grid.y().centre(j), 0));
                double weight = 1 + (0.7548776662466927 * i + 0.5698402909980532 * j) % 1;
                for (int k = 0; k < values.length; k++) {
                    sums.get(k).accept(weight * values[k]);
                }
            }
        }
        return sums.stream().map(DoubleSummaryStatistics::getAverage).toList();
    }

    private static double[] scaleFree(FluidState state) {
        return new double[] {
            Math.log(state.rho()),
            Math.copySign(Math.log1p(Math.abs(state.ux())), state.ux()),
            Math.copySign(Math.log1p(Math.abs(state.uy())), state.uy()),
            Math.log(state.p())
        };
    }
}
