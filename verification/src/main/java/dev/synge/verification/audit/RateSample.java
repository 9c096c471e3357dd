package dev.synge.verification.audit;

import dev.synge.verification.audit.Term.Equation;
import dev.synge.verification.exact.Box;
import dev.synge.verification.exact.Densities;
import dev.synge.verification.exact.ExactField;
import dev.synge.verification.exact.FlowState;
import dev.synge.verification.exact.Gas;
import dev.synge.verification.exact.Vector3;
import dev.synge.verification.grading.Cell;
import dev.synge.verification.grading.CellList;
import dev.synge.verification.grading.Field;
import dev.synge.verification.grading.Mesh;
import dev.synge.verification.problem.Domain;
import dev.synge.verification.problem.Problem;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A code's own right-hand side in some cells of one grid, from two short runs, beside the exact terms there.
 *
 * @param rates dU/dt at a fixed place, in each cell
 * @param rounding the fraction of a density, for each unit of time, that the digits of the output may add to its rate
 */
record RateSample(Domain domain, List<ExactTerms> points, List<Densities> rates, double rounding) {
    /** No usual stencil reaches further from a side than this many cells of the coarse grid. */
    private static final int MARGIN = 4;

    /** The same cells of two runs. */
    record Cells(Problem problem, List<Cell> early, List<Cell> late, double interval, double rounding) {
        /** Picks at most {@code most} cells, away from the sides. */
        static Cells of(Problem problem, CellList early, CellList late, double interval, int most) {
            Mesh coarse = problem.domain().mesh(problem.settings().studyShapes().get(0));
            Box box = coarse.extent();
            List<Integer> inner = IntStream.range(0, early.cells().size())
                    .filter(k -> coarse.shape().axes().stream()
                            .allMatch(axis ->
                                    Math.abs(early.cells().get(k).centre().along(axis)
                                                    - box.centre().along(axis))
                                            < box.length(axis) / 2 - MARGIN * coarse.rootWidth(axis)))
                    .boxed()
                    .collect(Collectors.toCollection(ArrayList::new));
            Collections.shuffle(inner, new Random(1));
            List<Integer> picked = inner.subList(0, Math.min(most, inner.size()));
            return new Cells(
                    problem,
                    picked.stream().map(early.cells()::get).toList(),
                    picked.stream().map(late.cells()::get).toList(),
                    interval,
                    RunCells.rounding(early));
        }

        Cells fewer(int most) {
            int count = Math.min(most, early.size());
            return new Cells(problem, early.subList(0, count), late.subList(0, count), interval, rounding);
        }

        /** Returns how far the first run is from the initial data, in the variable in which it is furthest. */
        double offset() {
            ExactField data = problem.field();
            List<FlowState> start =
                    early.stream().map(cell -> data.at(cell.centre(), 0)).toList();
            return Field.ALL.stream()
                    .mapToDouble(field -> RobustFit.size(IntStream.range(0, early.size())
                            .mapToDouble(k -> early.get(k).value(field) - field.of(start.get(k)))
                            .toArray()))
                    .max()
                    .orElseThrow();
        }

        /** Returns the rates as they are if the code has this gas. */
        RateSample with(Gas gas) {
            ExactField data = problem.field();
            List<ExactTerms> points = early.stream()
                    .map(cell -> new ExactTerms(gas, data, problem.domain(), cell.centre()))
                    .toList();
            List<Densities> rates = IntStream.range(0, early.size())
                    .mapToObj(k -> {
                        // A cell that has moved differs from its neighbours by that alone.
                        Vector3 place = late.get(k).centre();
                        Densities drift = place.equals(early.get(k).centre())
                                ? Densities.ZERO
                                : Densities.of(gas, data.at(place, 0))
                                        .plus(-1, points.get(k).densities());
                        return Densities.ZERO.plus(
                                1 / interval,
                                RunCells.densities(gas, late.get(k))
                                        .plus(-1, RunCells.densities(gas, early.get(k)))
                                        .plus(-1, drift));
                    })
                    .toList();
            return new RateSample(problem.domain(), points, rates, rounding / interval);
        }
    }

    /** Returns the sample corrected for a clock that runs at {@code share} times the true rate. */
    RateSample slowedBy(double share) {
        Map<Equation, double[]> exact = Stream.of(Equation.values())
                .collect(Collectors.toMap(equation -> equation, equation -> exact(equation, 0)));
        return new RateSample(
                domain,
                points,
                IntStream.range(0, rates.size())
                        .mapToObj(k -> {
                            ToDoubleFunction<Equation> rate =
                                    equation -> Objects.requireNonNull(exact.get(equation))[k];
                            return rates.get(k)
                                    .plus(
                                            1 - share,
                                            new Densities(
                                                    rate.applyAsDouble(Equation.MASS),
                                                    Vector3.of(axis ->
                                                            rate.applyAsDouble(Equation.values()[1 + axis.ordinal()])),
                                                    rate.applyAsDouble(Equation.ENERGY)));
                        })
                        .toList(),
                rounding);
    }

    /** Returns the equations whose exact rates are not zero for these data. */
    List<Equation> equations() {
        return Stream.of(Equation.values())
                .filter(equation -> points.stream().anyMatch(at -> equation.of(at.densities()) != 0))
                .toList();
    }

    List<Term> terms(Equation equation) {
        return ExactTerms.of(equation, domain, points.subList(0, Math.min(8, points.size())));
    }

    double[] column(ToDoubleFunction<ExactTerms> value) {
        return points.stream().mapToDouble(value).toArray();
    }

    double[] exact(Equation equation, double restMass) {
        List<Term> terms = terms(equation);
        return column(at -> at.rate(terms, restMass));
    }

    /** Returns the code's rates minus the exact ones. */
    double[] excess(Equation equation, double restMass) {
        double[] exact = exact(equation, restMass);
        return IntStream.range(0, exact.length)
                .mapToDouble(
                        k -> equation.of(rates.get(k)) - restMass * rates.get(k).mass() - exact[k])
                .toArray();
    }

    /** Returns the median excess as a fraction of the median rate. */
    double residual(Equation equation) {
        return RobustFit.size(excess(equation, 0)) / RobustFit.size(exact(equation, 0));
    }

    double largestResidual() {
        return equations().stream().mapToDouble(this::residual).max().orElseThrow();
    }

    /** Returns the residual that rounding may cause. */
    double noise(Equation equation) {
        return rounding
                * RobustFit.size(column(at -> equation == Equation.MASS
                        ? at.densities().mass()
                        : at.densities().energy()))
                / RobustFit.size(exact(equation, 0));
    }
}
