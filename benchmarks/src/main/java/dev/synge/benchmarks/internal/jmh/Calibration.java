package dev.synge.benchmarks.internal.jmh;

/**
 * A fixed piece of arithmetic whose time says how fast the machine is just now. Like the solver it is bound by
 * throughput, so a busy neighbour slows both alike. Changing it voids every stored history.
 */
final class Calibration {
    private static final int REPEATS = 4000;

    private final double[] values = new double[512];

    /** Returns the nanoseconds of one pass over the values, the mean of a few milliseconds. */
    double nanoseconds() {
        long start = System.nanoTime();
        for (int repeat = 0; repeat < REPEATS; repeat++) {
            pass();
        }
        return (System.nanoTime() - start) / (double) REPEATS;
    }

    private void pass() {
        for (int i = 0; i < values.length; i++) {
            double x = values[i];
            double above = ((0.11 * x + 0.23) * x + 0.37) * x + 0.41;
            double below = ((0.13 * x + 0.29) * x + 0.31) * x + 1;
            values[i] = Math.sqrt(above / below);
        }
    }
}
