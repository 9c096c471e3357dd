package dev.synge.verification.check;

import dev.synge.verification.exact.ExactSolution;
import dev.synge.verification.exact.FluidState;
import dev.synge.verification.exact.Gas;
import dev.synge.verification.problem.Formula;
import dev.synge.verification.problem.Interval;
import dev.synge.verification.problem.Problem;
import dev.synge.verification.problem.RiemannFlow;
import dev.synge.verification.study.Norms;
import dev.synge.verification.study.Profile;
import dev.synge.verification.study.Series;
import dev.synge.verification.study.Variable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;

/** Looks for a slip in the set-up that would explain a series' errors, along one row of its finest grid. */
final class Diagnosis {
    private static final int MOST_POINTS = 1024;
    private static final int SCAN = 40;

    /** An explanation must cut the error at least this much; on a series that passes, even more. */
    private static final double GAIN = 1.6;

    private static final double GAIN_IF_PASSED = 2.5;

    /** It must also fit: its error must be below this share of the density's own spread. */
    private static final double GOOD_FIT = 0.25;

    private final Problem problem;
    private final Series series;
    private final Profile profile;
    private final int[] points;

    private record Explanation(String text, double error) {}

    Diagnosis(Problem stated, Series series) {
        this.series = series;
        problem = stated.withTime(series.finest().time());
        profile = series.finest().profile();
        int count = profile.x().length;
        points = IntStream.iterate(0, k -> k < count, k -> k + 1 + count / MOST_POINTS)
                .toArray();
    }

    List<String> findings(Optional<VelocityKind> velocity) {
        List<String> findings = new ArrayList<>();
        velocity.flatMap(this::otherVelocities).ifPresent(findings::add);
        Norms norms = series.finest().error(Variable.RHO);
        if (!norms.isFinite() || norms.isExact()) {
            return findings;
        }
        double error = error(problem, Variable.RHO, profile.of(Variable.RHO));
        double enough = Math.min(error / (series.passed() ? GAIN_IF_PASSED : GAIN), GOOD_FIT * spread());
        List<Explanation> explanations = candidates()
                .filter(candidate -> candidate.error() < enough)
                .sorted(Comparator.comparingDouble(Explanation::error))
                .toList();
        explanations.stream()
                .filter(candidate ->
                        candidate.error() < 1.3 * explanations.get(0).error())
                .limit(2)
                .forEach(best -> findings.add(String.format(
                        Locale.ROOT,
                        "The finest grid's error of rho would be %.1f times smaller %s.",
                        error / best.error(),
                        best.text())));
        if (!series.passed()) {
            findings.add(whereabouts()
                    + (explanations.isEmpty()
                            ? " No other gas, time, jump position or kind of velocity explains it."
                            : ""));
        }
        return findings;
    }

    private double spread() {
        double mean = Arrays.stream(profile.of(Variable.RHO)).average().orElse(0);
        return Arrays.stream(profile.of(Variable.RHO))
                .map(rho -> Math.abs(rho - mean))
                .average()
                .orElse(0);
    }

    private Stream<Explanation> candidates() {
        List<Explanation> all = new ArrayList<>();
        Map<String, Gas> gases = new TreeMap<>(
                Map.of("--eos synge", Gas.SYNGE, "--eos tm", Gas.TAUB_MATHEWS, "--eos rc", Gas.RYU_CHATTOPADHYAY));
        Stream.of("4/3", "7/5", "13/9", "3/2", "5/3", "2")
                .forEach(gamma -> gases.put("--gamma " + gamma, Gas.ideal(Formula.number(gamma))));
        gases.forEach((option, gas) -> all.add(
                new Explanation("with " + gas.description() + " (" + option + ")", error(problem.withGas(gas)))));
        // A fitted index can mimic a named gas, so it counts only if it is clearly better.
        Explanation fitted =
                best(1.05, 2, gamma -> problem.withGas(Gas.ideal(gamma)), "with an ideal gas of gamma = %.3f");
        if (all.stream().allMatch(named -> GAIN * fitted.error() < named.error())) {
            all.add(fitted);
        }
        all.add(best(0.02 * problem.time(), 3 * problem.time(), problem::withTime, "at t = %.3g"));
        if (problem.flow() instanceof RiemannFlow jump) {
            Interval x = problem.domain().x();
            all.add(best(
                    x.min(),
                    x.max(),
                    at -> problem.withFlow(new RiemannFlow(at, jump.left(), jump.right())),
                    "with the jump at x = %.3g"));
            all.add(new Explanation(
                    "if the code took the initial three-velocities for four-velocities",
                    error(problem.withFlow(
                            new RiemannFlow(jump.at(), asFourVelocity(jump.left()), asFourVelocity(jump.right()))))));
        }
        return all.stream();
    }

    private static FluidState asFourVelocity(FluidState state) {
        return new FluidState(state.rho(), state.vx(), state.vy(), state.p());
    }

    private Explanation best(double from, double to, DoubleFunction<Problem> variant, String format) {
        double step = (to - from) / SCAN;
        double[] errors = IntStream.rangeClosed(0, SCAN)
                .mapToDouble(k -> error(variant.apply(Math.min(to, from + k * step))))
                .toArray();
        double start = Math.min(
                to,
                from
                        + step
                                * IntStream.rangeClosed(0, SCAN)
                                        .reduce((a, b) -> errors[b] < errors[a] ? b : a)
                                        .orElse(0));
        double value = new BrentOptimizer(1e-6, 1e-5 * step)
                .optimize(
                        new MaxEval(200),
                        new UnivariateObjectiveFunction(trial -> error(variant.apply(trial))),
                        GoalType.MINIMIZE,
                        new SearchInterval(Math.max(from, start - step), Math.min(to, start + step), start))
                .getPoint();
        return new Explanation(String.format(Locale.ROOT, format, value), error(variant.apply(value)));
    }

    /** The density cannot show this slip, so it is looked for even in a series that passes. */
    private Optional<String> otherVelocities(VelocityKind read) {
        double[] vx = profile.of(Variable.VX);
        double[] vy = profile.of(Variable.VY);
        double sign = read == VelocityKind.THREE ? 1 : -1;
        for (Variable variable : List.of(Variable.VX, Variable.VY)) {
            double[] values = profile.of(variable);
            double[] other = IntStream.range(0, vx.length)
                    .mapToDouble(k -> values[k]
                            / Math.sqrt(1 + sign * (vx[k] * vx[k] + (Double.isNaN(vy[k]) ? 0 : vy[k] * vy[k]))))
                    .toArray();
            if (GAIN * error(problem, variable, other) < error(problem, variable, values)
                    && error(problem, variable, values) > 1e-10) {
                String kind = read == VelocityKind.THREE ? "four" : "three";
                return Optional.of("The velocities were read as " + read.label() + "-velocities, but fit better as "
                        + kind + "-velocities; give --velocity " + kind + ".");
            }
        }
        return Optional.empty();
    }

    /** The shortest stretch of x that holds half of the error. */
    private String whereabouts() {
        ExactSolution exact = problem.exactSolution();
        double[] x = profile.x();
        double[] sums = new double[x.length + 1];
        for (int k = 0; k < x.length; k++) {
            sums[k + 1] = sums[k]
                    + Math.abs(profile.of(Variable.RHO)[k]
                            - exact.at(x[k], profile.y(), problem.time()).rho());
        }
        int from = 0;
        int to = x.length;
        for (int start = 0, end = 1; end <= x.length; end++) {
            while (start + 1 < end && sums[end] - sums[start + 1] >= sums[x.length] / 2) {
                start++;
            }
            if (sums[end] - sums[start] >= sums[x.length] / 2 && end - start < to - from) {
                from = start;
                to = end;
            }
        }
        return String.format(
                Locale.ROOT,
                "Half of the finest grid's error of rho lies between x = %.4g and %.4g%s.",
                x[from],
                x[to - 1],
                problem.domain().dimensions() == 1 ? "" : ", along the middle row");
    }

    private double error(Problem variant) {
        return error(variant, Variable.RHO, profile.of(Variable.RHO));
    }

    private double error(Problem variant, Variable variable, double[] values) {
        try {
            ExactSolution exact = variant.flow().solution(variant.gas(), variant.domain());
            double sum = 0;
            for (int k : points) {
                FluidState state = exact.at(profile.x()[k], profile.y(), variant.time());
                sum += state.rho() == 0 && variable != Variable.RHO ? 0 : Math.abs(values[k] - variable.of(state));
            }
            return sum / points.length;
        } catch (IllegalArgumentException | ArithmeticException noSuchSolution) {
            return Double.MAX_VALUE;
        }
    }
}
