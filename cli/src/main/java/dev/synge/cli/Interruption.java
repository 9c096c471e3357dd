package dev.synge.cli;

import java.util.concurrent.CountDownLatch;

/** Turns Ctrl-C, or a batch system's SIGTERM, into a request to stop, and holds the JVM until it has been met. */
final class Interruption implements AutoCloseable {
    private final CountDownLatch done = new CountDownLatch(1);
    private final Thread hook = new Thread(this::requestAndWait, "synge-interruption");
    private volatile boolean requested;

    Interruption() {
        Runtime.getRuntime().addShutdownHook(hook);
    }

    boolean isRequested() {
        return requested;
    }

    @Override
    public void close() {
        done.countDown();
    }

    private void requestAndWait() {
        requested = true;
        try {
            done.await();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
