package dev.synge.verification.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** Takes a code through a battery, several problems at a time, and makes its report card. */
final class AuditRunner {
    /** Starting a program is taken to cost as much as this many cell updates. */
    private static final double START = 2e5;

    private final Battery battery;
    private final CodeUnderTest codeUnderTest;
    private final Audit.Progress progress;
    private final double work;
    private double done;

    AuditRunner(Battery battery, CodeUnderTest codeUnderTest, Audit.Progress progress) {
        this.battery = battery;
        this.codeUnderTest = codeUnderTest;
        this.progress = progress;
        work = battery.cases().stream().mapToDouble(AuditRunner::work).sum();
    }

    ReportCard run(String name, Claims claims, int jobs) {
        List<ProblemResult> results = new ArrayList<>();
        List<NotTested> notTested = new ArrayList<>(battery.notTested());
        ExecutorService pool =
                Executors.newFixedThreadPool(Math.min(jobs, battery.cases().size()));
        try {
            List<Future<Optional<ProblemResult>>> attempts = battery.cases().stream()
                    .map(testCase -> pool.submit(() -> attempt(testCase)))
                    .toList();
            for (int k = 0; k < attempts.size(); k++) {
                String problem = battery.cases().get(k).name();
                await(attempts.get(k))
                        .ifPresentOrElse(
                                results::add,
                                () -> notTested.add(new NotTested(
                                        problem, codeUnderTest.whyGiveUp().orElseThrow())));
            }
        } finally {
            pool.shutdownNow();
        }
        SymmetryComparison twins = new SymmetryComparison(battery.cases(), results);
        List<ProblemResult> compared = results.stream().map(twins::compared).toList();
        return new ReportCard(name, claims, compared, new Suspects(claims, compared, notTested).ranked(), notTested);
    }

    private Optional<ProblemResult> attempt(TestCase testCase) {
        if (codeUnderTest.whyGiveUp().isPresent()) {
            return Optional.empty();
        }
        synchronized (this) {
            progress.show(testCase.name(), done / work);
        }
        ProblemResult result = codeUnderTest.attempt(testCase);
        synchronized (this) {
            done += work(testCase);
        }
        return Optional.of(result);
    }

    private static double work(TestCase testCase) {
        return testCase.updates() + START * testCase.shapes().size();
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
