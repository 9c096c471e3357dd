package dev.synge.cli;

import java.util.Locale;

/** A bar with the time left, redrawn a few times a second. */
final class ProgressBar {
    private static final int WIDTH = 24;
    private static final long REDRAW_NANOS = 200_000_000;

    /** The estimate starts again after this long, to forget the JIT's slow first steps. */
    private static final long SETTLE_NANOS = 3_000_000_000L;

    private final Terminal terminal;
    private String task = "";
    private long began;
    private long since;
    private double shareSince;
    private long drawn;

    ProgressBar(Terminal terminal) {
        this.terminal = terminal;
    }

    void show(String name, double share) {
        long now = System.nanoTime();
        boolean fresh = !name.equals(task);
        began = fresh ? now : began;
        if (fresh || (since == began && now - began > SETTLE_NANOS)) {
            task = name;
            since = now;
            shareSince = share;
        }
        if (fresh || now - drawn > REDRAW_NANOS) {
            drawn = now;
            int filled = (int) (WIDTH * share);
            String left = share > shareSince
                    ? ", " + clock((now - since) * 1e-9 * (1 - share) / (share - shareSince)) + " left"
                    : "";
            terminal.progress("[" + "#".repeat(filled) + " ".repeat(WIDTH - filled) + "] " + (int) (100 * share) + "%"
                    + left + "  " + name);
        }
    }

    private static String clock(double seconds) {
        long whole = Math.round(seconds);
        return String.format(Locale.ROOT, "%d:%02d:%02d", whole / 3600, whole / 60 % 60, whole % 60);
    }
}
