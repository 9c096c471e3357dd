package dev.synge.benchmarks.internal;

/**
 * How long JMH measures each case.
 *
 * @param forks fresh JVMs for each case; 0 runs all cases in this JVM, which is quick but only indicative
 * @param iterations samples in each fork
 * @param milliseconds the length of a sample
 */
public record Effort(int forks, int iterations, int milliseconds) {
    /** About a minute for a whole benchmark. */
    public static final Effort QUICK = new Effort(0, 5, 40);

    /** For figures to publish. */
    public static final Effort FULL = new Effort(3, 5, 150);

    /** Returns the effort for the ratios, which are quoted: twice the JVMs, or in one JVM twice the samples. */
    public Effort forPairs() {
        return forks == 0
                ? new Effort(0, 2 * iterations, milliseconds)
                : new Effort(2 * forks, iterations, milliseconds);
    }

    /** Returns this effort in words. */
    public String description() {
        return iterations + " samples of " + milliseconds + " ms in "
                + (forks == 0
                        ? "one JVM shared by all cases, so the times are only indicative"
                        : "each of " + forks + " fresh JVMs");
    }
}
