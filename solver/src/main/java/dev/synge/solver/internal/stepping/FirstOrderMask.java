package dev.synge.solver.internal.stepping;

/** The cells, ghosts included, that take the first-order flux in this stage. A mark holds the round that set it. */
final class FirstOrderMask {
    private final int[][] rounds;
    private int firstRound = 1;
    private int round;

    FirstOrderMask(Field field) {
        rounds = new int[field.ny + 2][field.nx + 2];
    }

    void clear() {
        firstRound = round + 1;
    }

    void nextRound() {
        round++;
    }

    boolean has(int i, int j) {
        return rounds[j + 1][i + 1] >= firstRound;
    }

    /** Marks a cell, and returns whether it had no mark before this round. Threads may mark the same cell. */
    boolean mark(int i, int j) {
        if (!has(i, j)) {
            rounds[j + 1][i + 1] = round;
        }
        return rounds[j + 1][i + 1] == round;
    }
}
