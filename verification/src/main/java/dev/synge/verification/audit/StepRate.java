package dev.synge.verification.audit;

import dev.synge.verification.audit.Term.Equation;
import dev.synge.verification.exact.Densities;
import dev.synge.verification.exact.Direction;
import dev.synge.verification.exact.Gas;
import dev.synge.verification.exact.Vector3;
import dev.synge.verification.grading.Cell;
import dev.synge.verification.grading.CellList;
import dev.synge.verification.grading.Finding;
import dev.synge.verification.grading.Reason;
import dev.synge.verification.grading.internal.Threshold;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The rate at which a code changes the cells beside a jump, from two runs that are far shorter than a step. Their
 * difference cancels what a scheme does in every step, however short, such as averaging neighbours.
 *
 * @param rates those of the conserved densities in each cell along the flow, with the momenta in the axes of the case file
 * @param starts the densities that the two runs give for a time of zero
 * @param scale the larger of the two states
 * @param noise the fraction of that which rounding may add to a rate
 */
record StepRate(List<Densities> rates, List<Densities> starts, Densities scale, double noise) {
    static StepRate measure(TestCase testCase, CodeUnderTest code, List<Double> seconds) throws RunFailure {
        Run early = testCase.runs().get(0);
        Run late = testCase.runs().get(1);
        CellList cells = code.cells(testCase, early, seconds);
        List<Densities> first = profile(testCase, cells);
        List<Densities> second = profile(testCase, code.cells(testCase, late, seconds));
        double interval = late.time() - early.time();
        List<Densities> rates = IntStream.range(0, first.size())
                .mapToObj(k -> Densities.ZERO.plus(1 / interval, second.get(k).plus(-1, first.get(k))))
                .toList();
        List<Densities> starts = IntStream.range(0, first.size())
                .mapToObj(k -> first.get(k).plus(-early.time(), rates.get(k)))
                .toList();
        double rounding = Threshold.CLEAR_OF_NOISE.value() * RunCells.rounding(cells) + Threshold.RECOVERY.value();
        return new StepRate(
                rates,
                starts,
                Collections.max(first, Comparator.comparingDouble(Densities::energy)),
                rounding / interval);
    }

    /** The cells must change, and in a conservative code by what the two states carry in and out. */
    List<Finding> findings(TestCase testCase, Claims claims) {
        double largest = largest();
        boolean moved = largest > 0;
        Finding motion = new Finding(
                Finding.Subject.MOVED,
                Optional.empty(),
                moved ? Finding.Status.MET : Finding.Status.MISSED,
                largest,
                0,
                moved
                        ? "the cells beside the jump change"
                        : "two runs with different end times, both within the first step, give the same result",
                moved ? Reason.WITHIN_LIMIT : Reason.NOT_MOVED);
        if (!moved
                || testCase.entry().geometry().isCurved()
                || !claims.conservative()
                || claims.mesh() != Claims.Placement.CELLS) {
            return List.of(motion);
        }
        Setup.Tube tube = testCase.tube().orElseThrow();
        Gas gas = testCase.problem().gas();
        Densities inflow = inFileAxes(
                testCase,
                Densities.flux(gas, tube.left(), tube.direction())
                        .plus(-1, Densities.flux(gas, tube.right(), tube.direction())));
        double width = testCase.problem().domain().range(tube.direction()).length() / rates.size();
        Densities gain = rates.stream().reduce(Densities.ZERO, (sum, rate) -> sum.plus(width, rate));
        double size = inflow.relativeTo(scale);
        return List.of(
                motion,
                ProblemResult.within(
                        Finding.Subject.IMBALANCE,
                        gain.plus(-1, inflow).relativeTo(scale) / size,
                        Threshold.SMALL.value() + Threshold.NEAR_FLOOR.value() * noise / size,
                        Reason.OVER_LIMIT,
                        "the rate of change of the totals differs from the net flux of the two states by a fraction of"));
    }

    StepRate mirrored() {
        return new StepRate(mirrored(rates), mirrored(starts), scale, noise);
    }

    /** Compares it with the rate of the same flow under a symmetry. */
    Finding comparedWith(StepRate twin, String name, double share) {
        double largest = Math.max(largest(), twin.largest());
        double gap = largest == 0 ? 0 : distance(rates, twin.rates) / largest;
        Finding finding = ProblemResult.within(
                Finding.Subject.SYMMETRY,
                gap,
                share + (largest == 0 ? 0 : (noise + twin.noise) / largest),
                Reason.ASYMMETRIC,
                "the rates of change beside the jump differ from those of " + name + " by a fraction of");
        if (finding.status() == Finding.Status.MET || distance(starts, twin.starts) <= Threshold.SMALL.value()) {
            return finding;
        }
        // A split scheme that averages twice along one axis, and once along another, starts its steps from other data.
        return new Finding(
                finding.subject(),
                finding.field(),
                Finding.Status.NOT_JUDGED,
                gap,
                finding.limit(),
                finding.text() + ", but the scheme averages neighbouring cells differently in that problem",
                Reason.UNRESOLVED);
    }

    /** Shows the equation in which it differs most from its twin. */
    Illustration beside(StepRate twin, String own, String other) {
        Equation worst = Collections.max(
                List.of(Equation.values()),
                Comparator.comparingDouble(equation -> IntStream.range(0, Math.min(rates.size(), twin.rates.size()))
                        .mapToDouble(k -> Math.abs(equation.of(rates.get(k)) - equation.of(twin.rates.get(k))))
                        .max()
                        .orElse(0)));
        return new Illustration.Graph(
                "The first change beside a jump",
                "cell along the flow",
                "rate of the "
                        + (worst.axis().isEmpty()
                                ? worst.words()
                                : worst == Equation.MOMENTUM_X ? "normal momentum" : "tangential momentum"),
                List.of(twin.line(other, worst), line(own, worst)));
    }

    private Illustration.Line line(String name, Equation equation) {
        return new Illustration.Line(
                name,
                IntStream.rangeClosed(1, rates.size()).asDoubleStream().toArray(),
                rates.stream().mapToDouble(equation::of).toArray());
    }

    private double largest() {
        return rates.stream().mapToDouble(rate -> rate.relativeTo(scale)).max().orElse(0);
    }

    private double distance(List<Densities> one, List<Densities> other) {
        return IntStream.range(0, Math.min(one.size(), other.size()))
                .mapToDouble(k -> one.get(k).plus(-1, other.get(k)).relativeTo(scale))
                .max()
                .orElse(0);
    }

    private static List<Densities> mirrored(List<Densities> line) {
        return IntStream.range(0, line.size())
                .mapToObj(k -> line.get(line.size() - 1 - k))
                .map(cell -> new Densities(
                        cell.mass(),
                        cell.momentum().with(Direction.X, -cell.momentum().x()),
                        cell.energy()))
                .toList();
    }

    /** Returns the mean densities of each layer of cells across the flow. */
    private static List<Densities> profile(TestCase testCase, CellList cells) {
        Direction axis = testCase.axes().get(0);
        List<Cell> sorted = cells.cells().stream()
                .sorted(Comparator.comparingDouble(cell -> cell.centre().along(axis)))
                .toList();
        int layers = cells.mesh().shape().along(axis);
        int each = sorted.size() / layers;
        return IntStream.range(0, layers)
                .mapToObj(k -> inFileAxes(
                        testCase,
                        sorted.subList(k * each, (k + 1) * each).stream()
                                .map(cell ->
                                        RunCells.densities(testCase.problem().gas(), cell))
                                .reduce(Densities.ZERO, (sum, cell) -> sum.plus(1.0 / each, cell))))
                .toList();
    }

    private static Densities inFileAxes(TestCase testCase, Densities densities) {
        return new Densities(
                densities.mass(),
                Vector3.of(axis -> densities.momentum().along(testCase.axes().get(axis.ordinal()))),
                densities.energy());
    }
}
