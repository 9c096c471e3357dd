package dev.synge.verification.audit;

import dev.synge.verification.exact.Direction;
import dev.synge.verification.grading.Field;
import dev.synge.verification.grading.FieldError;
import dev.synge.verification.grading.Finding;
import dev.synge.verification.grading.Measurement;
import dev.synge.verification.grading.Reason;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;

/** Compares a problem with its mirror image, or with itself along another axis or at another place. */
final class SymmetryComparison {
    /** What rounding can do to an error, through a limiter that switches in another cell. */
    static final double SAME = 0.01;

    /** In a hundredth of a step, two half steps differ from a whole one by less than this. */
    private static final double SAME_FLUX = 0.02;

    /** A split scheme may take two half steps along one axis for one along another, which changes its errors. */
    private static final double ALIKE = 0.75;

    /** What floats, or a recovery's tolerance, leave in a variable. */
    private static final double NOISE = 1e-6;

    private record Gap(Field field, Measurement grid, double own, double other, double share) {}

    private final Map<String, ProblemResult> results;
    private final Map<String, TestCase> cases;

    SymmetryComparison(List<TestCase> cases, List<ProblemResult> results) {
        this.cases = cases.stream().collect(Collectors.toMap(TestCase::name, testCase -> testCase));
        this.results = results.stream().collect(Collectors.toMap(ProblemResult::name, result -> result));
    }

    /** Returns the result with a finding on its twin's errors, if both have some. */
    ProblemResult compared(ProblemResult result) {
        Entry entry = Battery.entry(result.name());
        return widestGap(entry.name())
                .map(gap -> {
                    boolean split = entry.gauge()
                            .flatMap(this::widestGap)
                            .filter(own -> own.share() > SAME)
                            .isPresent();
                    double limit = split
                            ? ALIKE
                            : entry.showsFluxAlone() && entry.axis().isPresent() ? SAME_FLUX : SAME;
                    return result.with(
                            result.judgement().with(finding(entry.twin().orElseThrow(), gap, limit)));
                })
                .orElse(result);
    }

    private Optional<Gap> widestGap(String name) {
        ProblemResult own = results.get(name);
        ProblemResult other = Battery.entry(name).twin().map(results::get).orElse(null);
        if (own == null || other == null || !isMeasured(own) || !isMeasured(other)) {
            return Optional.empty();
        }
        List<Direction> axes = Objects.requireNonNull(cases.get(name)).axes();
        List<Gap> gaps = new ArrayList<>();
        for (int k = 0; k < own.grids().size(); k++) {
            for (Field field : Field.ALL) {
                Field turned =
                        field.isVelocity() ? Field.velocity(axes.get(field.ordinal() - Field.VX.ordinal())) : field;
                FieldError a = own.grids().get(k).error(turned).orElseThrow();
                FieldError b = other.grids().get(k).error(field).orElseThrow();
                double noise = a.noise().floor()
                        + b.noise().floor()
                        + NOISE * b.noise().size();
                double excess = Math.abs(a.l1() - b.l1()) - noise;
                gaps.add(new Gap(
                        turned,
                        own.grids().get(k),
                        a.l1(),
                        b.l1(),
                        excess > 0 ? excess / Math.max(a.l1(), b.l1()) : 0));
            }
        }
        return gaps.stream().max(Comparator.comparingDouble(Gap::share));
    }

    private static boolean isMeasured(ProblemResult result) {
        return !result.grids().isEmpty()
                && result.grids().stream().allMatch(grid -> grid.defects().isEmpty());
    }

    private static Finding finding(String twin, Gap gap, double limit) {
        boolean met = gap.share() <= limit;
        String text = gap.share() == 0
                ? "its errors are those of " + twin
                : String.format(
                        Locale.ROOT,
                        "the L1 error of %s on %s cells is %.2e, against %.2e in %s: %.1f%% apart, %s the limit of %.0f%%",
                        gap.field().label(),
                        gap.grid().mesh().label(),
                        gap.own(),
                        gap.other(),
                        twin,
                        100 * gap.share(),
                        met ? "within" : "above",
                        100 * limit);
        return new Finding(
                Finding.Subject.SYMMETRY,
                Optional.of(gap.field()).filter(field -> gap.share() > 0),
                met ? Finding.Status.MET : Finding.Status.MISSED,
                gap.share(),
                limit,
                text,
                met ? Reason.WITHIN_LIMIT : Reason.ASYMMETRIC);
    }
}
