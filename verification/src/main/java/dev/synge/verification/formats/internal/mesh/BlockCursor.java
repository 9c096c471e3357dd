package dev.synge.verification.formats.internal.mesh;

import dev.synge.verification.exact.Direction;
import dev.synge.verification.formats.Block;
import dev.synge.verification.formats.Coordinates;
import dev.synge.verification.grading.CellBlock;
import java.util.Arrays;
import java.util.List;

/** Gives a run of a block's stored cells their geometry, row by row, and closes the gaps that ghost cells leave. */
final class BlockCursor {
    private final CellBlock cells;
    private final double[][] variables;

    /** For each piece of a row: its first cell in the block of cells, and in the file. */
    private final int[] firstCell = new int[CellBlock.CAPACITY];

    private final long[] firstStored = new long[CellBlock.CAPACITY];
    private int pieces;

    BlockCursor(CellBlock cells, double[][] variables) {
        this.cells = cells;
        this.variables = variables;
    }

    /** Returns a cell's number in its block of the file. */
    long stored(int cell) {
        int found = Arrays.binarySearch(firstCell, 0, pieces, cell);
        int piece = found < 0 ? -found - 2 : found;
        return firstStored[piece] + cell - firstCell[piece];
    }

    void fill(Block block, List<Span> spans, long first, int count) {
        Direction fast = block.order().get(0);
        Direction middle = block.order().get(1);
        Direction slow = block.order().get(2);
        Coordinates row = block.along(fast);
        int size = 0;
        // Where the first whole row went; later rows begin as it does.
        int wholeRow = -1;
        pieces = 0;
        for (int done = 0; done < count; ) {
            long line = (first + done) / row.stored();
            int i = (int) (first + done - line * row.stored());
            int length = Math.min(count - done, row.stored() - i);
            int j = (int) (line % block.along(middle).stored())
                    - block.along(middle).ghostsBelow();
            int k = (int) (line / block.along(middle).stored())
                    - block.along(slow).ghostsBelow();
            int from = Math.max(i, row.ghostsBelow());
            int kept = Math.min(i + length, row.ghostsBelow() + row.count()) - from;
            if (kept > 0
                    && j >= 0
                    && j < block.along(middle).count()
                    && k >= 0
                    && k < block.along(slow).count()) {
                int source = done + from - i;
                for (int v = 0; source != size && v < variables.length; v++) {
                    System.arraycopy(variables[v], source, variables[v], size, kept);
                }
                if (wholeRow < 0) {
                    spans.get(fast.ordinal())
                            .fill(from - row.ghostsBelow(), kept, cells.centre(fast), cells.width(fast), size);
                    wholeRow = kept == row.count() ? size : -1;
                } else {
                    System.arraycopy(cells.centre(fast), wholeRow, cells.centre(fast), size, kept);
                    System.arraycopy(cells.width(fast), wholeRow, cells.width(fast), size, kept);
                }
                spread(spans.get(middle.ordinal()), middle, j, size, kept);
                spread(spans.get(slow.ordinal()), slow, k, size, kept);
                firstCell[pieces] = size;
                firstStored[pieces++] = first + source;
                size += kept;
            }
            done += length;
        }
        cells.size(size);
    }

    private void spread(Span span, Direction axis, int index, int at, int count) {
        Arrays.fill(cells.centre(axis), at, at + count, span.centre(index));
        Arrays.fill(cells.width(axis), at, at + count, span.width(index));
    }
}
