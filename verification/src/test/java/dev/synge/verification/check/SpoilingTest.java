package dev.synge.verification.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.synge.verification.exact.Direction;
import dev.synge.verification.exact.ExactField;
import dev.synge.verification.exact.Gas;
import dev.synge.verification.exact.Vector3;
import dev.synge.verification.grading.Brief;
import dev.synge.verification.grading.Cell;
import dev.synge.verification.grading.CellList;
import dev.synge.verification.grading.Convergence;
import dev.synge.verification.grading.Criterion;
import dev.synge.verification.grading.Field;
import dev.synge.verification.grading.Finding;
import dev.synge.verification.grading.Grader;
import dev.synge.verification.grading.Judgement;
import dev.synge.verification.grading.Limits;
import dev.synge.verification.grading.Measurement;
import dev.synge.verification.grading.Measurer;
import dev.synge.verification.grading.Mesh;
import dev.synge.verification.grading.Precision;
import dev.synge.verification.grading.Sampling;
import dev.synge.verification.grading.Shape;
import dev.synge.verification.problem.Gate;
import dev.synge.verification.problem.Problem;
import dev.synge.verification.problem.Problems;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Making one of three or more grids worse turns no FAIL into a PASS, and raises no limit. */
class SpoilingTest {
    private static final int TRIALS = 60;

    private record Run(Problem problem, int cells, List<double[]> rows) {
        Measurement measure() {
            Mesh mesh = Mesh.uniform(problem.domain().box(), Shape.of(cells));
            List<Cell> all = IntStream.range(0, cells)
                    .mapToObj(i -> {
                        double[] row = rows.get(i);
                        Vector3 centre = Vector3.of(axis -> mesh.centre(axis, axis == Direction.X ? i : 0));
                        return new Cell(
                                centre,
                                mesh.finestWidth(),
                                row[0],
                                new Vector3(Math.tanh(row[1]), 0, 0),
                                row[2],
                                Math.cosh(row[1]));
                    })
                    .toList();
            return Measurer.measure(
                    new CellList(mesh, problem.time(), Set.copyOf(Field.ALL), Precision.DOUBLES, all),
                    problem.reference(Sampling.POINTS));
        }

        /** Moves one variable further from the exact solution, in one cell or in all. */
        Run spoilt(Random random) {
            int variable = random.nextInt(3);
            int only = new int[] {-1, -1, 0, cells - 1, random.nextInt(cells)}[random.nextInt(5)];
            double size = Math.pow(10, -4 * random.nextDouble()) / 2;
            List<double[]> exact = exactRows(problem, cells);
            return new Run(
                    problem,
                    cells,
                    IntStream.range(0, cells)
                            .mapToObj(i -> {
                                double[] row = rows.get(i).clone();
                                if (only < 0 || i == only) {
                                    row[variable] += Math.copySign(
                                            variable == 1 ? size : size * row[variable],
                                            row[variable] - exact.get(i)[variable]);
                                }
                                return row;
                            })
                            .toList());
        }
    }

    /** Each row has rho, the rapidity and p. */
    private static List<double[]> exactRows(Problem problem, int cells) {
        Mesh mesh = Mesh.uniform(problem.domain().box(), Shape.of(cells));
        ExactField flow = problem.field();
        return IntStream.range(0, cells)
                .mapToObj(i -> flow.at(mesh.centre(Direction.X, i), 0, 0, problem.time()))
                .map(state -> new double[] {state.rho(), Math.log(state.ux() + state.lorentz()), state.p()})
                .toList();
    }

    /** A code whose error in one variable falls at some order, and may change the totals. */
    private static List<Run> code(Problem problem, Random random) {
        int variable = random.nextInt(3);
        double order = new double[] {0, 0, 0.1, 1, 2}[random.nextInt(5)];
        double size = Math.pow(10, -1 - 2 * random.nextDouble());
        double bias = random.nextInt(2);
        return IntStream.range(0, 3 + random.nextInt(2))
                .mapToObj(k -> {
                    List<double[]> rows = exactRows(problem, 50 << k);
                    for (int i = 0; i < rows.size(); i++) {
                        double error = size * Math.pow(2, -k * order) * (bias + (i % 2 == 0 ? 1 : -1));
                        rows.get(i)[variable] += variable == 1 ? error : error * rows.get(i)[variable];
                    }
                    return new Run(problem, 50 << k, rows);
                })
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"marti-mueller-1", "marti-mueller-2", "riemann-1", "sine-1d", "isentropic-pulse"})
    void spoilingNeverHelps(String name) {
        Problem builtIn = Problems.builtIn(name);
        Problem problem = builtIn.withGas(Gas.ideal(5.0 / 3));
        Brief brief = problem.brief(Brief.Conservation.FILES);
        Random random = new Random(name.hashCode());
        int failures = 0;
        for (int trial = 0; trial < TRIALS; trial++) {
            Gate gate = builtIn.settings().gate();
            Limits limits = List.of(
                            gate,
                            gate.withDesignOrder(2),
                            gate.with(new Criterion(Criterion.Measure.MAX_IMBALANCE, Field.RHO, 1e-8)))
                    .get(trial % 3)
                    .limits();
            List<Run> runs = code(problem, random);
            List<Measurement> grids = runs.stream().map(Run::measure).toList();
            Judgement before = Grader.judge(new Convergence(grids, false, brief.varying()), limits, brief);
            failures += before.outcome() == Judgement.Outcome.FAIL ? 1 : 0;
            for (int k = 0; k < runs.size() && before.outcome() == Judgement.Outcome.FAIL; k++) {
                List<Measurement> worse = new ArrayList<>(grids);
                worse.set(k, runs.get(k).spoilt(random).measure());
                Judgement after = Grader.judge(new Convergence(worse, false, brief.varying()), limits, brief);
                assertThat(after.passed())
                        .as("trial %d, grid %d: %s%n%s", trial, k, before, after)
                        .isFalse();
                assertThat(limitOfTotals(after)).isLessThanOrEqualTo(1.001 * limitOfTotals(before));
            }
        }
        assertThat(failures).as("series that failed before they were spoilt").isGreaterThan(TRIALS / 4);
    }

    private static double limitOfTotals(Judgement judgement) {
        return judgement.findings().stream()
                .filter(finding -> finding.subject() == Finding.Subject.IMBALANCE)
                .mapToDouble(Finding::limit)
                .filter(Double::isFinite)
                .max()
                .orElse(0);
    }
}
