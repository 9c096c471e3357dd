package dev.synge.solver.internal.stepping;

import dev.synge.solver.Ranks;
import dev.synge.solver.flux.ConservedRow;

/** Swaps the layers of cells along a patch's two borders across one direction with the neighbouring ranks. */
final class Halo {
    final int lower;
    final int upper;

    private final Ranks ranks;
    private final boolean acrossX;
    private final int cells;
    private final int length;
    private final double[] outgoing;
    private final double[] incoming;

    /** Across y the layers include the ghost cells at both ends, which carries the corners along. */
    Halo(Field field, Ranks ranks, boolean acrossX, boolean periodic) {
        this.ranks = ranks;
        this.acrossX = acrossX;
        lower = field.layout.neighbour(ranks.rank(), acrossX, -1, periodic);
        upper = field.layout.neighbour(ranks.rank(), acrossX, 1, periodic);
        cells = acrossX ? field.nx : field.ny;
        length = lower == Ranks.NOBODY && upper == Ranks.NOBODY ? 0 : acrossX ? field.ny : field.nx + 2 * Field.GHOSTS;
        outgoing = new double[4 * Field.GHOSTS * length];
        incoming = new double[outgoing.length];
    }

    void swap(Field.Densities densities) {
        if (length > 0) {
            shift(densities, 0, lower, cells, upper);
            shift(densities, cells - Field.GHOSTS, upper, -Field.GHOSTS, lower);
        }
    }

    private void shift(Field.Densities densities, int sentFrom, int to, int receivedAt, int from) {
        transfer(densities, sentFrom, outgoing, true);
        ranks.exchange(outgoing, to, incoming, from, outgoing.length);
        if (from != Ranks.NOBODY) {
            transfer(densities, receivedAt, incoming, false);
        }
    }

    private void transfer(Field.Densities densities, int first, double[] buffer, boolean pack) {
        int rows = acrossX ? length : Field.GHOSTS;
        int width = acrossX ? Field.GHOSTS : length;
        int at = acrossX ? first + Field.GHOSTS : 0;
        for (int k = 0; k < rows; k++) {
            ConservedRow row = densities.row(acrossX ? k : first + k);
            copy(row.mass, at, buffer, 4 * k * width, width, pack);
            copy(row.normal, at, buffer, (4 * k + 1) * width, width, pack);
            copy(row.tangent, at, buffer, (4 * k + 2) * width, width, pack);
            copy(row.energy, at, buffer, (4 * k + 3) * width, width, pack);
        }
    }

    private static void copy(double[] row, int at, double[] buffer, int offset, int count, boolean pack) {
        if (pack) {
            System.arraycopy(row, at, buffer, offset, count);
        } else {
            System.arraycopy(buffer, offset, row, at, count);
        }
    }
}
