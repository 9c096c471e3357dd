package dev.synge.verification.audit;

import dev.synge.verification.exact.FlowState;
import dev.synge.verification.grading.Reason;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Finds the range that a code does handle, if it fails only at the edges of the one that it claims. */
final class RangeSearch {
    private static final List<Double> LORENTZ_FACTORS =
            List.of(1e5, 1e4, 1000.0, 300.0, 100.0, 50.0, 20.0, 10.0, 7.0, 5.0, 3.0, 2.0);

    /** The ordinary problems have gas this cold and this thin, so no range is narrower. */
    private static final double WARMEST = 0.01;

    private static final double DENSEST = 0.1;

    private final Battery battery;
    private final Function<TestCase, Optional<ProblemResult>> attempt;

    /** The results so far, by the text of their case files. */
    private final Map<String, ProblemResult> known = new HashMap<>();

    private RangeSearch(Battery battery, Function<TestCase, Optional<ProblemResult>> attempt) {
        this.battery = battery;
        this.attempt = attempt;
    }

    /** Returns the narrower range, if every problem within it passes. */
    static Optional<ReportCard.Narrowed> narrow(
            Battery battery, List<ProblemResult> results, Function<TestCase, Optional<ProblemResult>> attempt) {
        List<ProblemResult> open =
                results.stream().filter(result -> !result.passed()).toList();
        if (open.stream().noneMatch(ProblemResult::failed)
                || open.stream()
                        .anyMatch(result -> Ladder.entry(result.name()).cause() != Cause.RANGE
                                || result.missedFor(Reason.TOO_SLOW).isPresent())) {
            return Optional.empty();
        }
        RangeSearch search = new RangeSearch(battery, attempt);
        battery.cases()
                .forEach(testCase -> results.stream()
                        .filter(result -> result.name().equals(testCase.name()))
                        .forEach(result -> search.known.put(testCase.caseFile(), result)));
        return search.within(battery.target().claims().range(), 1);
    }

    /** Returns the hardest values of the problems that passed, as far as they lie within a range. */
    static Optional<Claims.Range> seen(List<ProblemResult> results, Claims.Range bound) {
        List<FlowState> states = results.stream()
                .filter(ProblemResult::passed)
                .flatMap(result ->
                        TestCase.states(result.problem(), result.problem().time()))
                .toList();
        double lorentz = Math.min(
                bound.lorentz(),
                rounded(states.stream().mapToDouble(FlowState::lorentz).max().orElse(1)));
        return lorentz <= 1
                ? Optional.empty()
                : Optional.of(new Claims.Range(
                        lorentz,
                        Math.max(
                                bound.theta(),
                                rounded(states.stream()
                                        .mapToDouble(FlowState::theta)
                                        .min()
                                        .orElseThrow())),
                        Math.max(
                                bound.rho(),
                                rounded(states.stream()
                                        .mapToDouble(FlowState::rho)
                                        .min()
                                        .orElseThrow()))));
    }

    private Optional<ReportCard.Narrowed> within(Claims.Range range, int round) {
        Target target = battery.target().with(range);
        List<ProblemResult> passed = new ArrayList<>();
        for (TestCase claimed : battery.cases()) {
            TestCase testCase =
                    claimed.entry().cause() == Cause.RANGE ? new Fitting(target).fit(claimed.entry()) : claimed;
            if (Battery.cannotRun(target, testCase).isPresent()) {
                continue;
            }
            Optional<ProblemResult> result = Optional.ofNullable(known.get(testCase.caseFile()))
                    .or(() -> attempt.apply(testCase.labelled("-easier-" + round)));
            if (result.isEmpty()) {
                return Optional.empty();
            }
            known.put(testCase.caseFile(), result.get());
            if (!result.get().passed()) {
                return narrower(range, testCase.entry().file()).flatMap(next -> within(next, round + 1));
            }
            passed.add(result.get());
        }
        return Optional.of(new ReportCard.Narrowed(range, passed));
    }

    private static Optional<Claims.Range> narrower(Claims.Range range, String problem) {
        return switch (problem) {
            case "cold" ->
                Optional.of(nextDecade(range.theta()))
                        .filter(theta -> theta <= WARMEST)
                        .map(theta -> new Claims.Range(range.lorentz(), theta, range.rho()));
            case "thin", "rarefaction" ->
                Optional.of(nextDecade(range.rho()))
                        .filter(rho -> rho <= DENSEST)
                        .map(rho -> new Claims.Range(range.lorentz(), range.theta(), rho));
            default ->
                LORENTZ_FACTORS.stream()
                        .filter(lorentz -> lorentz < range.lorentz())
                        .findFirst()
                        .map(lorentz -> new Claims.Range(lorentz, range.theta(), range.rho()));
        };
    }

    private static double nextDecade(double value) {
        return rounded(Math.pow(10, Math.floor(Math.log10(value) + 1e-9) + 1));
    }

    private static double rounded(double value) {
        return new BigDecimal(value).round(new MathContext(3)).doubleValue();
    }
}
