package dev.synge.verification.formats.internal.hdf5;

import dev.synge.verification.formats.internal.data.Reading;
import io.jhdf.ObjectHeader;
import io.jhdf.dataset.DatasetBase;
import io.jhdf.filter.BitShuffleFilter;
import io.jhdf.filter.ByteShuffleFilter;
import io.jhdf.filter.DeflatePipelineFilter;
import io.jhdf.filter.Filter;
import io.jhdf.filter.Lz4Filter;
import io.jhdf.object.message.FilterPipelineMessage;
import io.jhdf.object.message.FilterPipelineMessage.FilterInfo;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Undoes the filters of a chunk. jHDF's own pipeline neither removes a checksum nor heeds which filters a chunk skipped. */
final class ChunkFilters {
    private static final int FLETCHER32 = 3;
    private static final int LZF = 32000;
    private static final Map<Integer, Filter> OF_JHDF = Stream.of(
                    new DeflatePipelineFilter(), new ByteShuffleFilter(), new BitShuffleFilter(), new Lz4Filter())
            .collect(Collectors.toMap(Filter::getId, filter -> filter));
    private static final Map<Integer, String> NAMES = Map.of(4, "szip", 5, "nbit", 6, "scaleoffset");

    private final List<FilterInfo> filters;

    ChunkFilters(DatasetBase dataset) {
        ObjectHeader header = dataset.getHeader();
        filters = header.hasMessageOfType(FilterPipelineMessage.class)
                ? header.getMessageOfType(FilterPipelineMessage.class).getFilters()
                : List.of();
    }

    /** Returns the name of a filter that cannot be undone. */
    Optional<String> unknown() {
        return filters.stream()
                .filter(filter ->
                        filter.getId() != FLETCHER32 && filter.getId() != LZF && !OF_JHDF.containsKey(filter.getId()))
                .map(filter -> NAMES.getOrDefault(
                        filter.getId(), filter.getId() + " " + Reading.shown(String.valueOf(filter.getName()), 40)))
                .findFirst();
    }

    /** Returns the bytes of a chunk, which must be {@code size}. */
    byte[] undo(byte[] stored, BitSet skipped, int size) {
        byte[] bytes = stored;
        for (int k = filters.size() - 1; k >= 0; k--) {
            FilterInfo filter = filters.get(k);
            if (!skipped.get(k)) {
                bytes = switch (filter.getId()) {
                    case FLETCHER32 -> checked(bytes);
                    case LZF -> lzf(bytes, size + Integer.BYTES);
                    default ->
                        Objects.requireNonNull(OF_JHDF.get(filter.getId())).decode(bytes, filter.getData());
                };
            }
        }
        if (bytes.length != size) {
            throw new IllegalArgumentException("a chunk has " + bytes.length + " of its " + size + " bytes");
        }
        return bytes;
    }

    /** Fletcher's two sums run over big-endian pairs of bytes, modulo 65535. */
    private static byte[] checked(byte[] bytes) {
        int length = bytes.length - Integer.BYTES;
        long first = 0;
        long second = 0;
        for (int k = 0; k < length; k += 2) {
            first += (bytes[k] & 0xFF) << 8 | (k + 1 < length ? bytes[k + 1] & 0xFF : 0);
            second = (second + first) % 0xFFFF;
        }
        ByteBuffer sums = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        if (sums.getChar(length) % 0xFFFF != first % 0xFFFF || sums.getChar(length + 2) % 0xFFFF != second) {
            throw new IllegalArgumentException("a chunk fails its checksum");
        }
        return Arrays.copyOf(bytes, length);
    }

    /** A byte below 32 counts the literal bytes after it. Any other begins the length and the distance of a copy. */
    private static byte[] lzf(byte[] packed, int most) {
        byte[] bytes = new byte[most];
        int size = 0;
        for (ByteBuffer in = ByteBuffer.wrap(packed); in.hasRemaining(); ) {
            int control = in.get() & 0xFF;
            if (control < 32) {
                in.get(bytes, size, control + 1);
                size += control + 1;
            } else {
                int end = size + 2 + (control >> 5) + (control >> 5 == 7 ? in.get() & 0xFF : 0);
                for (int distance = 1 + ((control & 31) << 8 | (in.get() & 0xFF)); size < end; size++) {
                    bytes[size] = bytes[size - distance];
                }
            }
        }
        return Arrays.copyOf(bytes, size);
    }
}
