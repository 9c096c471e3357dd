package dev.synge.verification.runner.internal.snapshot;

import dev.synge.solver.Grid;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.util.stream.Stream;

/** Writes arrays of doubles, one for each variable, at known places in a file, in one pass over the cells. */
final class Planes {
    private static final int CELLS_AT_ONCE = 8192;

    private Planes() {}

    /** Gives all values of one cell. */
    @FunctionalInterface
    interface Source {
        void fill(int i, int j, double[] values);
    }

    static void write(FileChannel channel, long[] offsets, ByteOrder order, Grid grid, Source source)
            throws IOException {
        ByteBuffer[] buffers = Stream.generate(
                        () -> ByteBuffer.allocate(8 * CELLS_AT_ONCE).order(order))
                .limit(offsets.length)
                .toArray(ByteBuffer[]::new);
        double[] values = new double[offsets.length];
        int nx = grid.x().cells();
        for (long first = 0; first < grid.cells(); first += CELLS_AT_ONCE) {
            for (long cell = first; cell < Math.min(grid.cells(), first + CELLS_AT_ONCE); cell++) {
                source.fill((int) (cell % nx), (int) (cell / nx), values);
                for (int k = 0; k < values.length; k++) {
                    buffers[k].putDouble(values[k]);
                }
            }
            for (int k = 0; k < values.length; k++) {
                writeAt(channel, buffers[k].flip(), offsets[k] + 8 * first);
                buffers[k].clear();
            }
        }
    }

    static void writeAt(FileChannel channel, ByteBuffer bytes, long position) throws IOException {
        while (bytes.hasRemaining()) {
            channel.write(bytes, position + bytes.position());
        }
    }
}
