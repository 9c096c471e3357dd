package dev.synge.solver.internal.stepping;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Shares numbered tasks between the calling thread and helpers from a common pool of daemon threads. A helper lingers
 * between stages, since waking it would cost a tenth of a small step, and then returns to the pool by itself.
 */
@SuppressWarnings("ThreadPriorityCheck") // Yielding, unlike spinning, lets threads outnumber cores.
final class Workers {
    private static final long LINGER_NANOS = 500_000;
    private static final ExecutorService POOL = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task, "synge-worker");
        thread.setDaemon(true);
        return thread;
    });

    private final Helper[] helpers;
    private volatile Job job = new Job(0, (worker, task) -> {});

    /** One task; no two that run at once have the same worker number. */
    @FunctionalInterface
    interface Task {
        void run(int worker, int task);
    }

    Workers(int threads) {
        helpers = IntStream.range(1, threads).mapToObj(Helper::new).toArray(Helper[]::new);
    }

    /** Returns when all tasks have ended, and throws what one of them threw. It never waits for a helper to start. */
    void run(int tasks, Task task) {
        Job current = new Job(tasks, task);
        job = current;
        for (Helper helper : helpers) {
            if (helper.active.compareAndSet(false, true)) {
                POOL.execute(helper);
            }
        }
        current.drain(0);
        while (current.finished.get() < tasks) {
            Thread.yield();
        }
        if (current.failure instanceof RuntimeException exception) {
            throw exception;
        }
        if (current.failure instanceof Error error) {
            throw error;
        }
    }

    private static final class Job {
        final AtomicInteger finished = new AtomicInteger();
        volatile @Nullable Throwable failure;

        private final int tasks;
        private final Task task;
        private final AtomicInteger started = new AtomicInteger();

        Job(int tasks, Task task) {
            this.tasks = tasks;
            this.task = task;
        }

        void drain(int worker) {
            for (int next = started.getAndIncrement(); next < tasks; next = started.getAndIncrement()) {
                try {
                    task.run(worker, next);
                } catch (RuntimeException | Error e) {
                    failure = e;
                }
                finished.incrementAndGet();
            }
        }
    }

    private final class Helper implements Runnable {
        final AtomicBoolean active = new AtomicBoolean();

        private final int worker;

        Helper(int worker) {
            this.worker = worker;
        }

        @Override
        public void run() {
            Job done = null;
            for (long idleSince = System.nanoTime(); System.nanoTime() - idleSince < LINGER_NANOS; Thread.yield()) {
                Job current = job;
                if (!current.equals(done)) {
                    current.drain(worker);
                    done = current;
                    idleSince = System.nanoTime();
                }
            }
            active.set(false);
        }
    }
}
