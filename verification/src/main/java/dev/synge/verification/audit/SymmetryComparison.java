package dev.synge.verification.audit;

import dev.synge.verification.exact.Direction;
import dev.synge.verification.grading.Field;
import dev.synge.verification.grading.FieldError;
import dev.synge.verification.grading.Finding;
import dev.synge.verification.grading.Measurement;
import dev.synge.verification.grading.Reason;
import dev.synge.verification.grading.internal.Threshold;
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
    private record Gap(Field field, Measurement grid, double own, double other, double share) {}

    private final Map<String, ProblemResult> results;
    private final Map<String, TestCase> cases;
    private final Map<String, StepRate> steps;
    private final Claims claims;

    SymmetryComparison(Battery battery, List<ProblemResult> results, Map<String, StepRate> steps) {
        this.steps = steps;
        claims = battery.target().claims();
        cases = battery.cases().stream().collect(Collectors.toMap(TestCase::name, testCase -> testCase));
        this.results = results.stream().collect(Collectors.toMap(ProblemResult::name, result -> result));
    }

    /** Returns the result with a finding on its twin's errors, if both have some. */
    ProblemResult compared(ProblemResult result) {
        Entry entry = Ladder.entry(result.name());
        if (entry.twin().isEmpty()) {
            return result;
        }
        String twin = entry.twin().get();
        StepRate own = steps.get(entry.name());
        StepRate other = steps.get(twin);
        if (own != null && other != null && (claims.symmetric() || !entry.isMirror())) {
            StepRate turned = entry.isMirror() ? own.mirrored() : own;
            Finding finding = turned.comparedWith(
                    other, twin, (entry.isMirror() ? Threshold.SAME_ERRORS : Threshold.SAME_RATES).value());
            return result.with(result.judgement().with(finding)).with(turned.beside(other, entry.name(), twin));
        }
        // Only a short run is the same along every axis in a split scheme.
        // The node at a periodic end may be written twice, and then counts twice.
        boolean exact = entry.axis().isEmpty()
                && (entry.isMirror() ? claims.symmetric() : claims.mesh() != Claims.Placement.NODES);
        double limit = (exact ? Threshold.SAME_ERRORS : Threshold.ALIKE_ERRORS).value();
        return widestGap(entry.name())
                .map(gap -> result.with(result.judgement().with(finding(twin, gap, limit))))
                .orElse(result);
    }

    private Optional<Gap> widestGap(String name) {
        ProblemResult own = results.get(name);
        ProblemResult other = Ladder.entry(name).twin().map(results::get).orElse(null);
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
                        + Threshold.RECOVERY.value() * b.noise().size();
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
                        "the L1 error of %s on %s cells is %.2e, against %.2e in %s: they differ by a factor of %.3f, %s the limit %.3g",
                        gap.field().label(),
                        gap.grid().mesh().label(),
                        gap.own(),
                        gap.other(),
                        twin,
                        1 / (1 - gap.share()),
                        met ? "within" : "above",
                        1 / (1 - limit));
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
