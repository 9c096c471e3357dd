package dev.synge.verification.diagnosis.internal;

import dev.synge.verification.grading.Brief;
import dev.synge.verification.grading.Convergence;
import dev.synge.verification.grading.Criterion;
import dev.synge.verification.grading.Features;
import dev.synge.verification.grading.Field;
import dev.synge.verification.grading.FieldError;
import dev.synge.verification.grading.Finding;
import dev.synge.verification.grading.Grader;
import dev.synge.verification.grading.Judgement;
import dev.synge.verification.grading.Limits;
import dev.synge.verification.grading.Measurement;
import dev.synge.verification.grading.Measurer;
import dev.synge.verification.grading.Reason;
import dev.synge.verification.grading.Reference;
import dev.synge.verification.grading.Sampling;
import dev.synge.verification.grading.internal.Threshold;
import dev.synge.verification.problem.Problem;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** Names a cause only if, without it, the whole series would converge. */
public final class Diagnosis {
    /** A mistake must cut the finest grid's error at least this much: on a series that fails, one that passes, and one grid. */
    private static final double GAIN = 1.5;

    private static final double GAIN_IF_PASSED = 2.5;
    private static final double GAIN_ON_ONE_GRID = 5;

    /** A mistake in the set-up leaves the same error on every grid, so the error's order on the finest pair is below this. */
    private static final double STALLED = 0.7;

    /** Its fitted size is also the same on both of them, to this fraction. */
    private static final double SAME_SIZE = 0.25;

    private final ErrorHypothesis none;
    private final Convergence series;
    private final Limits limits;
    private final Brief brief;
    private final boolean passed;
    private final List<Misfit> misfits;
    private final double[] asStated;

    private record Explanation(ErrorHypothesis hypothesis, double gain) {}

    private Diagnosis(ErrorHypothesis none, Convergence series, Limits limits, Brief brief, boolean passed) {
        this.none = none;
        this.series = series;
        this.brief = brief;
        this.passed = passed;
        // A mistake may restore convergence and yet leave the error above a limit on its size.
        this.limits = new Limits(
                limits.criteria().stream()
                        .filter(criterion -> criterion.measure() == Criterion.Measure.MIN_ORDER)
                        .toList(),
                limits.designOrder(),
                limits.calibration());
        misfits = series.grids().stream().map(Misfit::new).toList();
        asStated = misfits.stream().mapToDouble(misfit -> misfit.of(none)).toArray();
    }

    /**
     * Returns what explains a series' errors, and on a failure where they lie.
     *
     * @param readAsFour whether its velocities were read as four-velocities; empty if it is not for the user to say
     */
    public static List<String> notes(
            Problem problem,
            Sampling sampling,
            Convergence series,
            Limits limits,
            Brief brief,
            Optional<Boolean> readAsFour) {
        List<Finding> defects =
                series.grids().stream().flatMap(grid -> grid.defects().stream()).toList();
        if (!defects.isEmpty()) {
            boolean tooFast = defects.stream().anyMatch(defect -> defect.reason() == Reason.SUPERLUMINAL);
            return tooFast && readAsFour.equals(Optional.of(false))
                    ? List.of("If the velocities are four-velocities, give --velocity four.")
                    : List.of();
        }
        if (series.isSelfConvergence()
                || series.finest().errors().values().stream().allMatch(FieldError::isAtFloor)) {
            return List.of();
        }
        Judgement judgement = Grader.judge(series, limits, brief);
        if (judgement.decisive().stream()
                .anyMatch(finding ->
                        finding.subject() == Finding.Subject.TIME || finding.subject() == Finding.Subject.MOVED)) {
            return List.of();
        }
        ErrorHypothesis none = ErrorHypothesis.none(problem, sampling);
        Diagnosis diagnosis = new Diagnosis(none, series, limits, brief, judgement.passed());
        // A cause that balances the totals is surer than one that makes the errors smaller.
        Optional<ErrorHypothesis> gas = new ErrorHypotheses(none).gasThatBalances(series.grids());
        List<String> notes = new ArrayList<>(
                gas.isEmpty()
                        ? diagnosis.explanations(readAsFour)
                        : diagnosis.describe(diagnosis.confirmed(List.of(gas.get()))));
        if (notes.isEmpty()) {
            gas.ifPresent(found -> notes.add("The totals would balance " + found.text() + "."));
        }
        if (notes.isEmpty() && !judgement.passed()) {
            endTime(series.finest()).ifPresent(notes::add);
        }
        if (judgement.outcome() == Judgement.Outcome.FAIL) {
            String unexplained =
                    notes.isEmpty() ? "None of the usual mistakes in the set-up or the output explains it." : "";
            Field field = judgement.decisive().stream()
                    .flatMap(finding -> finding.field().stream())
                    .findFirst()
                    .orElse(Field.RHO);
            notes.add((ErrorLocation.of(series.finest(), field) + unexplained).strip());
        }
        return notes.stream().filter(note -> !note.isEmpty()).toList();
    }

    /** In a tube at rest only the momentum changes, so the totals cannot tell a wrong time from a wrong pressure force. */
    private static Optional<String> endTime(Measurement grid) {
        return grid.balance().filter(GasFromTotals::isOff).stream()
                .flatMapToDouble(balance -> balance.delay().stream())
                .mapToObj(delay -> String.format(
                        Locale.ROOT,
                        "The totals would balance at t = %.4g. Either the run ended then, or its fluxes are %.3f times the right ones.",
                        grid.time() + delay,
                        1 + delay / grid.time()))
                .findFirst();
    }

    private List<String> explanations(Optional<Boolean> readAsFour) {
        ErrorHypotheses hypotheses = new ErrorHypotheses(none);
        List<Explanation> found = new ArrayList<>(confirmed(hypotheses.ofOutput(readAsFour)));
        int last = asStated.length - 1;
        if (last == 0 || order(asStated, last) < STALLED) {
            found.addAll(confirmed(hypotheses.ofSetUp(series.finest())));
        }
        if (!passed && last > 0) {
            // A fitted mistake can mimic a plain one, so it counts only if it is clearly better.
            double plain = found.stream().mapToDouble(Explanation::gain).max().orElse(0);
            confirmed(hypotheses.families().stream()
                            .flatMap(family -> fitted(family).stream())
                            .toList())
                    .stream()
                    .filter(fit -> fit.gain() > GAIN * plain)
                    .forEach(found::add);
        }
        return describe(found);
    }

    private List<String> describe(List<Explanation> found) {
        int last = asStated.length - 1;
        return found.stream()
                .max(Comparator.comparingDouble(Explanation::gain))
                .map(best -> List.of("The finest grid's error would be " + times(best.gain()) + " times smaller"
                        + (last == 0 ? " " : ", and the series would converge, ")
                        + best.hypothesis().text() + "."))
                .orElse(List.of());
    }

    private static String times(double gain) {
        return gain > 1000 ? "over 1000" : String.format(Locale.ROOT, "%.1f", gain);
    }

    private Optional<ErrorHypothesis> fitted(ErrorHypotheses.Family family) {
        int last = misfits.size() - 1;
        double value = misfits.get(last).best(family);
        if (asStated[last] < GAIN * misfits.get(last).of(family.member().apply(value))) {
            return Optional.empty();
        }
        double size = Double.isNaN(family.stated()) ? 0.05 : Math.abs(value - family.stated());
        return size > 0 && Math.abs(misfits.get(last - 1).near(family, value, 2 * size) - value) <= SAME_SIZE * size
                ? Optional.of(family.member().apply(value))
                : Optional.empty();
    }

    private List<Explanation> confirmed(List<ErrorHypothesis> hypotheses) {
        int last = misfits.size() - 1;
        double needed = last == 0 ? GAIN_ON_ONE_GRID : passed ? GAIN_IF_PASSED : GAIN;
        return hypotheses.stream()
                .map(hypothesis -> new Explanation(
                        hypothesis, asStated[last] / misfits.get(last).of(hypothesis)))
                .filter(explanation ->
                        explanation.gain() > needed && (last == 0 || restoresConvergence(explanation.hypothesis())))
                .toList();
    }

    private boolean restoresConvergence(ErrorHypothesis hypothesis) {
        try {
            Reference reference = hypothesis
                    .problem()
                    .withTime(hypothesis.timeFactor() * hypothesis.problem().time())
                    .reference(hypothesis.sampling());
            if (!reference.exact()) {
                return false;
            }
            double[] after = misfits.stream()
                    .mapToDouble(misfit -> misfit.of(hypothesis))
                    .toArray();
            List<Measurement> grids = series.grids().stream()
                    .map(grid ->
                            Measurer.measure(hypothesis.apply(grid.evidence().sample()), reference))
                    .toList();
            Measurement finest = grids.get(grids.size() - 1);
            boolean quiet =
                    finest.errors().values().stream().allMatch(error -> error.isAtFloor() || error.relative() < 1e-6);
            boolean falls =
                    quiet || order(after, after.length - 1) > (brief.features() instanceof Features.Smooth ? 0.8 : 0.4);
            Brief then = new Brief(
                    hypothesis.timeFactor() * brief.time(),
                    brief.varying(),
                    brief.features(),
                    Brief.Conservation.FILES);
            return falls
                    && IntStream.range(0, after.length).allMatch(k -> after[k] < 1.2 * asStated[k])
                    && !(finest.balance().filter(GasFromTotals::isOff).isPresent()
                            && finest.imbalance()
                                    > Threshold.LARGE.value() * series.finest().imbalance()
                            && !totalsFall(grids))
                    && (quiet
                            || Grader.judge(new Convergence(grids, false, brief.varying()), limits, then)
                                            .outcome()
                                    != Judgement.Outcome.FAIL);
        } catch (IllegalArgumentException | ArithmeticException noSuchSolution) {
            return false;
        }
    }

    private boolean totalsFall(List<Measurement> grids) {
        double[] off = grids.stream()
                .mapToDouble(grid -> grid.balance()
                        .map(balance -> Math.min(balance.imbalance(), balance.fromPoints()))
                        .orElse(Double.NaN))
                .toArray();
        return order(off, off.length - 1) >= Threshold.FALLING.value();
    }

    private double order(double[] errors, int index) {
        return Math.log(errors[index - 1] / errors[index])
                / Math.log(series.spacing(index - 1) / series.spacing(index));
    }
}
