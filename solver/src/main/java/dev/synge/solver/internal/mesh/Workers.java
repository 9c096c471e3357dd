package dev.synge.solver.internal.mesh;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;

/** Shares numbered tasks between the calling thread and helpers from a common pool of daemon threads. */
final class Workers {
    private static final ExecutorService POOL = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task, "synge-worker");
        thread.setDaemon(true);
        return thread;
    });

    private final int threads;
    private final AtomicInteger nextTask = new AtomicInteger();

    /** One task; no two that run at once have the same worker number. */
    @FunctionalInterface
    interface Task {
        void run(int worker, int task);
    }

    Workers(int threads) {
        this.threads = threads;
    }

    /** Returns when all tasks have ended, and throws what one of them threw. */
    void run(int tasks, Task task) {
        nextTask.set(0);
        if (threads == 1) {
            drain(0, tasks, task);
            return;
        }
        CompletableFuture<?>[] helpers = new CompletableFuture<?>[threads - 1];
        for (int helper = 1; helper < threads; helper++) {
            int worker = helper;
            helpers[helper - 1] = CompletableFuture.runAsync(() -> drain(worker, tasks, task), POOL);
        }
        try {
            drain(0, tasks, task);
        } finally {
            await(helpers);
        }
    }

    private void drain(int worker, int tasks, Task task) {
        for (int next = nextTask.getAndIncrement(); next < tasks; next = nextTask.getAndIncrement()) {
            task.run(worker, next);
        }
    }

    private static void await(CompletableFuture<?>[] helpers) {
        try {
            CompletableFuture.allOf(helpers).join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }
}
