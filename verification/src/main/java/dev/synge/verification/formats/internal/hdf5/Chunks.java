package dev.synge.verification.formats.internal.hdf5;

import dev.synge.verification.internal.io.Bytes;
import dev.synge.verification.internal.io.Spool;
import io.jhdf.dataset.chunked.Chunk;
import io.jhdf.dataset.chunked.ChunkedDatasetBase;
import io.jhdf.object.message.FillValueMessage;
import io.jhdf.storage.HdfBackingStorage;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Joins the chunks of a dataset, slab by slab: whole in its last indices, and as thick as a chunk where the heap allows. */
final class Chunks {
    private static final int SLAB_BYTES = 1 << 24;

    private final HdfBackingStorage storage;
    private final int[] shape;
    private final int[] sides;
    private final int elementBytes;
    private final int chunkBytes;
    private final ChunkFilters filters;
    private final Function<long[], Optional<Chunk>> index;
    private final ByteBuffer fill;

    Chunks(HdfBackingStorage storage, ChunkedDatasetBase dataset) {
        this.storage = storage;
        shape = dataset.getDimensions();
        sides = dataset.getChunkDimensions();
        elementBytes = dataset.getDataType().getSize();
        chunkBytes = Arrays.stream(sides).reduce(elementBytes, Math::multiplyExact);
        if (sides.length != shape.length || Arrays.stream(sides).anyMatch(side -> side < 1)) {
            throw new IllegalArgumentException("its chunks do not fit a dataset");
        }
        filters = new ChunkFilters(dataset);
        index = ChunkIndex.of(storage, dataset, chunkBytes);
        fill = dataset.getHeader().getMessagesOfType(FillValueMessage.class).stream()
                .filter(FillValueMessage::isFillValueDefined)
                .map(FillValueMessage::getFillValue)
                .filter(value -> value != null && value.remaining() == elementBytes)
                .findFirst()
                .orElseGet(() -> ByteBuffer.allocate(elementBytes));
    }

    /** Returns the elements, with the last index varying fastest. */
    Bytes unpack() {
        Spool spool = new Spool();
        int cut = shape.length - 1;
        long inner = elementBytes;
        while (cut > 0 && inner * shape[cut] <= SLAB_BYTES) {
            inner *= shape[cut--];
        }
        int most = (int) Math.max(1, SLAB_BYTES / inner);
        int[] slab = shape.clone();
        Arrays.fill(slab, 0, cut, 1);
        slab[cut] = most >= sides[cut] ? sides[cut] * Math.max(1, most / sides[cut] / 8) : most;
        forEach(new int[shape.length], shape, slab, from -> {
            byte[] bytes = box(from, each(k -> Math.min(shape[k], from[k] + slab[k])));
            spool.write(bytes, 0, bytes.length);
        });
        return spool.finish();
    }

    private byte[] box(int[] from, int[] to) {
        int[] size = each(k -> to[k] - from[k]);
        byte[] bytes = new byte[Arrays.stream(size).reduce(elementBytes, Math::multiplyExact)];
        int last = shape.length - 1;
        int[] rows = each(k -> k == last ? sides[k] : 1);
        forEach(each(k -> from[k] - from[k] % sides[k]), to, sides, start -> {
            byte[] chunk = chunk(start);
            int[] end = each(k -> Math.min(to[k], start[k] + sides[k]));
            forEach(
                    each(k -> Math.max(from[k], start[k])),
                    end,
                    rows,
                    row -> System.arraycopy(
                            chunk,
                            position(row, start, sides),
                            bytes,
                            position(row, from, size),
                            (end[last] - row[last]) * elementBytes));
        });
        return bytes;
    }

    /** A chunk that was never written holds the dataset's fill value. */
    private byte[] chunk(int[] start) {
        Optional<Chunk> found = index.apply(Arrays.stream(start).asLongStream().toArray());
        byte[] bytes = new byte[found.map(Chunk::getSize).orElse(chunkBytes)];
        if (found.isEmpty()) {
            IntStream.range(0, chunkBytes / elementBytes)
                    .forEach(k -> fill.get(fill.position(), bytes, k * elementBytes, elementBytes));
            return bytes;
        }
        storage.readBufferFromAddress(found.get().getAddress(), bytes.length).get(bytes);
        return filters.undo(bytes, found.get().getFilterMask(), chunkBytes);
    }

    private int position(int[] element, int[] corner, int[] size) {
        int number = 0;
        for (int k = 0; k < size.length; k++) {
            number = number * size[k] + element[k] - corner[k];
        }
        return number * elementBytes;
    }

    private int[] each(IntUnaryOperator value) {
        return IntStream.range(0, shape.length).map(value).toArray();
    }

    /** Visits the indices of a box in steps, with the last varying fastest. The visitor must not keep the array. */
    private static void forEach(int[] from, int[] to, int[] steps, Consumer<int[]> visitor) {
        int[] at = from.clone();
        while (at[0] < to[0]) {
            visitor.accept(at);
            int k = at.length - 1;
            for (at[k] += steps[k]; k > 0 && at[k] >= to[k]; at[k] += steps[k]) {
                at[k] = from[k];
                k--;
            }
        }
    }
}
