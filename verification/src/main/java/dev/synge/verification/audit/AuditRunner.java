package dev.synge.verification.audit;

import dev.synge.verification.grading.Reason;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;

/** Takes a code through a battery, several problems at a time, and makes its report card. */
final class AuditRunner {
    /** Starting a program is taken to cost as much as this many cell updates. */
    private static final double START = 2e5;

    private final Battery battery;
    private final CodeUnderTest codeUnderTest;
    private final Audit.Progress progress;
    private final double work;
    private final Map<String, StepRate> steps = new ConcurrentHashMap<>();
    private double done;

    AuditRunner(Battery battery, CodeUnderTest codeUnderTest, Audit.Progress progress) {
        this.battery = battery;
        this.codeUnderTest = codeUnderTest;
        this.progress = progress;
        work = battery.cases().stream().mapToDouble(AuditRunner::work).sum();
    }

    /** {@code mayNarrow} says whether further runs can be done, to find the range that the code handles. */
    ReportCard run(String name, int jobs, boolean mayNarrow) {
        List<ProblemResult> results = new ArrayList<>();
        List<NotTested> notTested = new ArrayList<>(battery.notTested());
        List<TestCase> cases = battery.cases();
        ExecutorService pool = Executors.newFixedThreadPool(Math.min(jobs, cases.size()));
        try {
            // If the very first output cannot be read, no other can.
            Future<Optional<ProblemResult>> first = pool.submit(() -> attempt(cases.get(0)));
            boolean readable = await(first)
                    .flatMap(result -> result.missedFor(Reason.UNREADABLE))
                    .isEmpty();
            List<Future<Optional<ProblemResult>>> attempts = Stream.concat(
                            Stream.of(first),
                            cases.stream()
                                    .skip(1)
                                    .map(testCase -> pool.submit(
                                            () -> readable ? attempt(testCase) : Optional.<ProblemResult>empty())))
                    .toList();
            for (int k = 0; k < attempts.size(); k++) {
                String problem = cases.get(k).name();
                await(attempts.get(k))
                        .ifPresentOrElse(
                                results::add,
                                () -> notTested.add(new NotTested(
                                        problem,
                                        readable
                                                ? codeUnderTest
                                                        .whyGiveUp()
                                                        .orElse("the output needs at least six digits")
                                                : "the first output could not be read")));
            }
        } finally {
            pool.shutdownNow();
        }
        SymmetryComparison twins = new SymmetryComparison(battery, results, steps);
        List<ProblemResult> compared = results.stream().map(twins::compared).toList();
        Optional<ReportCard.Narrowed> narrowed =
                mayNarrow ? RangeSearch.narrow(battery, compared, this::attempt) : Optional.empty();
        Claims claims = battery.target().claims();
        return new ReportCard(
                name, claims, compared, Suspects.ranked(claims, compared, notTested), notTested, narrowed, List.of());
    }

    private Optional<ProblemResult> attempt(TestCase testCase) {
        if (codeUnderTest.whyGiveUp().isPresent()) {
            return Optional.empty();
        }
        synchronized (this) {
            progress.show(testCase.name(), Math.min(1, done / work));
        }
        List<Double> seconds = new ArrayList<>();
        try {
            return judge(testCase, seconds);
        } catch (RunFailure failure) {
            return Optional.of(failure.result(testCase.problem(), seconds));
        } finally {
            synchronized (this) {
                done += work(testCase);
            }
        }
    }

    private Optional<ProblemResult> judge(TestCase testCase, List<Double> seconds) throws RunFailure {
        Claims claims = battery.target().claims();
        return switch (testCase.entry().method()) {
            case SERIES ->
                Optional.of(codeUnderTest.series(testCase, seconds))
                        .map(result -> LocalErrors.added(testCase.entry(), result));
            case STEP -> {
                StepRate rate = StepRate.measure(testCase, codeUnderTest, seconds);
                steps.put(testCase.name(), rate);
                yield Optional.of(ProblemResult.of(
                        testCase.problem(), rate.findings(testCase, claims), seconds, List.of(), List.of()));
            }
            case TERMS -> new TermMeasurement(testCase, claims, codeUnderTest, seconds).judge();
            case INVARIANTS -> Optional.of(Invariants.judge(testCase, claims, codeUnderTest, seconds));
            case OUTFLOW -> Optional.of(BoundaryLayer.judge(testCase, codeUnderTest, seconds));
            case RESTART, SAME_ANSWER -> Optional.of(Agreement.judge(testCase, codeUnderTest, seconds));
        };
    }

    private static double work(TestCase testCase) {
        return testCase.runs().stream()
                .mapToDouble(run -> testCase.updates(run) + START)
                .sum();
    }

    private static <T> T await(Future<T> attempt) {
        try {
            return attempt.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("the audit was interrupted");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(e);
        }
    }
}
