package dev.synge.solver;

/**
 * The choices that decide a run's speed and change no bit of its result.
 *
 * @param kernels scalar or vector
 * @param threads at least 1
 */
public record Execution(Kernels kernels, int threads) {
    /** Refuses fewer than one thread. */
    public Execution {
        if (threads < 1) {
            throw new IllegalArgumentException("threads must be at least 1, but is " + threads);
        }
    }

    /** Returns the fastest kernels on all cores. */
    public static Execution fastest() {
        return new Execution(Kernels.fastest(), Runtime.getRuntime().availableProcessors());
    }
}
