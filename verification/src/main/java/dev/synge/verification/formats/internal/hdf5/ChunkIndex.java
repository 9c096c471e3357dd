package dev.synge.verification.formats.internal.hdf5;

import io.jhdf.Utils;
import io.jhdf.btree.BTreeV1;
import io.jhdf.checksum.ChecksumUtils;
import io.jhdf.dataset.chunked.Chunk;
import io.jhdf.dataset.chunked.ChunkOffset;
import io.jhdf.dataset.chunked.ChunkedDatasetBase;
import io.jhdf.dataset.chunked.DatasetInfo;
import io.jhdf.dataset.chunked.indexing.BTreeIndex;
import io.jhdf.dataset.chunked.indexing.ChunkImpl;
import io.jhdf.dataset.chunked.indexing.SingleChunkIndex;
import io.jhdf.exceptions.UnsupportedHdfException;
import io.jhdf.object.message.DataLayoutMessage;
import io.jhdf.object.message.DataLayoutMessage.ChunkedDataLayoutMessage;
import io.jhdf.object.message.DataLayoutMessage.ChunkedDataLayoutMessageV4;
import io.jhdf.storage.HdfBackingStorage;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Finds the chunks of a dataset, after the HDF5 File Format Specification 3.0, appendix C. jHDF reads the B-trees. It numbers
 * the chunks of the other indices by the dataset's present shape, and not by its largest, so those are read here.
 */
final class ChunkIndex {
    /** A block begins with a signature, a version and the kind of its entries. */
    private static final int PREFIX = 6;

    private static final int CHECKSUM = 4;

    private final HdfBackingStorage storage;
    private final int addressBytes;
    private final int chunkBytes;
    private final long address;

    private ChunkIndex(HdfBackingStorage storage, long address, int chunkBytes) {
        this.storage = storage;
        this.address = address;
        this.chunkBytes = chunkBytes;
        addressBytes = storage.getSizeOfOffsets();
    }

    /** Returns what gives the chunk that begins at some indices, if it was ever written. */
    static Function<long[], Optional<Chunk>> of(HdfBackingStorage storage, ChunkedDatasetBase dataset, int chunkBytes) {
        DataLayoutMessage layout = dataset.getHeader().getMessageOfType(DataLayoutMessage.class);
        long[] shape = dataset.getDimensionsAsLong();
        if (!(layout instanceof ChunkedDataLayoutMessageV4 modern)) {
            long tree = ((ChunkedDataLayoutMessage) layout).getBTreeAddress();
            return listed(
                    tree < 0
                            ? List.of()
                            : BTreeV1.createDataBTree(storage, tree, shape.length)
                                    .getChunks());
        }
        long address = modern.getAddress();
        if (address < 0) {
            return listed(List.of());
        }
        DatasetInfo info = new DatasetInfo(chunkBytes, shape, dataset.getChunkDimensions());
        ChunkIndex index = new ChunkIndex(storage, address, chunkBytes);
        return switch (modern.getIndexingType()) {
            case ChunkedDataLayoutMessageV4.SINGLE_CHUNK_INDEX ->
                listed(new SingleChunkIndex(modern, info).getAllChunks());
            case ChunkedDataLayoutMessageV4.IMPLICIT_INDEX ->
                numbered(
                        dataset,
                        number -> Optional.of(new ChunkImpl(address + number * chunkBytes, chunkBytes, new long[0])));
            case ChunkedDataLayoutMessageV4.FIXED_ARRAY_INDEX -> numbered(dataset, index.fixedArray());
            case ChunkedDataLayoutMessageV4.EXTENSIBLE_ARRAY_INDEX ->
                numbered(dataset, index.new ExtensibleArray()::chunk);
            case ChunkedDataLayoutMessageV4.B_TREE_V2_INDEX ->
                listed(new BTreeIndex(storage, address, info).getAllChunks());
            default -> throw new UnsupportedHdfException("chunk index of type " + modern.getIndexingType());
        };
    }

    private static Function<long[], Optional<Chunk>> listed(Collection<Chunk> chunks) {
        Map<ChunkOffset, Chunk> byStart = chunks.stream()
                .collect(Collectors.toMap(chunk -> new ChunkOffset(chunk.getChunkOffset()), chunk -> chunk));
        return start -> Optional.ofNullable(byStart.get(new ChunkOffset(start)));
    }

    /** Chunks are counted through the largest shape, with an index that has no limit as the slowest. */
    private static Function<long[], Optional<Chunk>> numbered(
            ChunkedDatasetBase dataset, LongFunction<Optional<Chunk>> chunk) {
        long[] largest = dataset.getMaxSize();
        int[] sides = dataset.getChunkDimensions();
        int unlimited = IntStream.range(0, sides.length)
                .filter(k -> largest[k] < 0)
                .findFirst()
                .orElse(0);
        return start -> {
            long number = start[unlimited] / sides[unlimited];
            for (int k = 0; k < sides.length; k++) {
                number = k == unlimited
                        ? number
                        : number * ((largest[k] + sides[k] - 1) / sides[k]) + start[k] / sides[k];
            }
            return chunk.apply(number);
        };
    }

    private LongFunction<Optional<Chunk>> fixedArray() {
        ByteBuffer header = header("FAHD", 2 + storage.getSizeOfLengths());
        int entryBytes = header.get();
        long page = 1L << header.get();
        long count = Utils.readBytesAsUnsignedLong(header, storage.getSizeOfLengths());
        long block = Utils.readBytesAsUnsignedLong(header, addressBytes);
        long body = block + PREFIX + addressBytes;
        long firstPage = body + ((count + page - 1) / page + 7) / 8 + CHECKSUM;
        return number -> {
            if (block < 0 || (count > page && !isSet(body, number / page))) {
                return Optional.empty();
            }
            return entry(
                    count > page
                            ? firstPage + number / page * CHECKSUM + number * entryBytes
                            : body + number * entryBytes,
                    entryBytes);
        };
    }

    /** The first entries are in the index block. The rest are in groups of data blocks, and each group is twice as long as the last. */
    private final class ExtensibleArray {
        private final int entryBytes;
        private final int offsetBytes;
        private final int inIndexBlock;
        private final int smallestBlock;
        private final int directGroups;
        private final int directBlocks;
        private final long page;
        private final long indexBlock;

        ExtensibleArray() {
            int statistics = 6 * storage.getSizeOfLengths();
            ByteBuffer header = header("EAHD", 6 + statistics);
            entryBytes = header.get();
            offsetBytes = (header.get() + 7) / 8;
            inIndexBlock = header.get();
            smallestBlock = header.get();
            int pointers = header.get();
            directGroups = 2 * Integer.numberOfTrailingZeros(pointers);
            directBlocks = 2 * (pointers - 1);
            page = 1L << header.get();
            indexBlock = Utils.readBytesAsUnsignedLong(header.position(header.position() + statistics), addressBytes);
        }

        Optional<Chunk> chunk(long number) {
            long body = indexBlock + PREFIX + addressBytes;
            if (indexBlock < 0 || number < inIndexBlock) {
                return indexBlock < 0 ? Optional.empty() : entry(body + number * entryBytes, entryBytes);
            }
            int group = Long.SIZE - 1 - Long.numberOfLeadingZeros((number - inIndexBlock) / smallestBlock + 1);
            long inGroup = number - inIndexBlock - ((1L << group) - 1) * smallestBlock;
            long length = (long) smallestBlock << ((group + 1) / 2);
            long inBlock = inGroup % length;
            long pages = length > page ? length / page : 0;
            long pointers = body + (long) inIndexBlock * entryBytes;
            long slot = inGroup / length;
            if (group < directGroups) {
                slot += IntStream.range(0, group)
                        .map(earlier -> 1 << (earlier / 2))
                        .sum();
            } else {
                long secondary = address(pointers + (long) (directBlocks + group - directGroups) * addressBytes);
                long bitmap = secondary + PREFIX + addressBytes + offsetBytes;
                if (secondary < 0 || (pages > 0 && !isSet(bitmap, slot * pages + inBlock / page))) {
                    return Optional.empty();
                }
                pointers = bitmap + (((pages + 7) / 8) << (group / 2));
            }
            long block = address(pointers + slot * addressBytes);
            long checksums = pages > 0 ? CHECKSUM * (1 + inBlock / page) : 0;
            return block < 0
                    ? Optional.empty()
                    : entry(block + PREFIX + addressBytes + offsetBytes + checksums + inBlock * entryBytes, entryBytes);
        }
    }

    /** Returns the index's header after its prefix. It has some fields, an address and a checksum. */
    private ByteBuffer header(String signature, int fieldBytes) {
        ByteBuffer header = storage.readBufferFromAddress(address, PREFIX + fieldBytes + addressBytes + CHECKSUM);
        if (!header.slice(0, signature.length()).equals(StandardCharsets.US_ASCII.encode(signature))) {
            throw new IllegalArgumentException("a chunk index does not begin with " + signature);
        }
        ChecksumUtils.validateChecksum(header);
        return header.position(PREFIX);
    }

    private long address(long at) {
        return Utils.readBytesAsUnsignedLong(storage.readBufferFromAddress(at, addressBytes), addressBytes);
    }

    private boolean isSet(long bitmap, long bit) {
        return (storage.readBufferFromAddress(bitmap + bit / 8, 1).get() & (0x80 >> (bit % 8))) != 0;
    }

    /** With filters, the chunk's address is followed by its size and by a mask of the filters that were skipped. */
    private Optional<Chunk> entry(long at, int entryBytes) {
        ByteBuffer entry = storage.readBufferFromAddress(at, entryBytes);
        long start = Utils.readBytesAsUnsignedLong(entry, addressBytes);
        if (start < 0) {
            return Optional.empty();
        }
        int size = entry.hasRemaining()
                ? Utils.readBytesAsUnsignedInt(entry, entry.remaining() - Integer.BYTES)
                : chunkBytes;
        return Optional.of(new ChunkImpl(start, size, new long[0], BitSet.valueOf(entry)));
    }
}
