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
final class Examination {
    /** Starting a program is taken to cost as much as this many cell updates. */
    private static final double START = 2e5;

    private final Battery battery;
    private final Contender contender;
    private final Audit.Progress progress;
    private final double work;
    private double done;

    Examination(Battery battery, Contender contender, Audit.Progress progress) {
        this.battery = battery;
        this.contender = contender;
        this.progress = progress;
        work = battery.trials().stream().mapToDouble(Examination::work).sum();
    }

    ReportCard run(String name, Claims claims, int jobs) {
        List<ProblemResult> results = new ArrayList<>();
        List<NotTested> notTested = new ArrayList<>(battery.notTested());
        ExecutorService pool =
                Executors.newFixedThreadPool(Math.min(jobs, battery.trials().size()));
        try {
            List<Future<Optional<ProblemResult>>> attempts = battery.trials().stream()
                    .map(trial -> pool.submit(() -> attempt(trial)))
                    .toList();
            for (int k = 0; k < attempts.size(); k++) {
                String problem = battery.trials().get(k).name();
                await(attempts.get(k))
                        .ifPresentOrElse(
                                results::add,
                                () -> notTested.add(new NotTested(
                                        problem, contender.whyGiveUp().orElseThrow())));
            }
        } finally {
            pool.shutdownNow();
        }
        Twins twins = new Twins(battery.trials(), results);
        List<ProblemResult> compared = results.stream().map(twins::compared).toList();
        return new ReportCard(name, claims, compared, new Suspects(claims, compared, notTested).ranked(), notTested);
    }

    private Optional<ProblemResult> attempt(Trial trial) {
        if (contender.whyGiveUp().isPresent()) {
            return Optional.empty();
        }
        synchronized (this) {
            progress.show(trial.name(), done / work);
        }
        ProblemResult result = contender.attempt(trial);
        synchronized (this) {
            done += work(trial);
        }
        return Optional.of(result);
    }

    private static double work(Trial trial) {
        return trial.updates() + START * trial.shapes().size();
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
