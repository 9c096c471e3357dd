package dev.synge.cli;

/**
 * What the launchers start. The JVM answers an uncaught error, or a main class that it cannot link, with status 1,
 * which would say that a gate failed. This class needs nothing but the JDK.
 */
final class Start {
    private Start() {}

    public static void main(String[] args) {
        try {
            Main.main(args);
        } catch (Throwable e) {
            try {
                System.err.print("synge: failed with ");
                System.err.println(e);
            } finally {
                // Even if there is no memory left for the message.
                Runtime.getRuntime().halt(Main.COMPUTATION_FAILED);
            }
        }
    }
}
