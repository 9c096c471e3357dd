package dev.synge.verification.formats.internal.hdf5;

import dev.synge.verification.InputException;
import dev.synge.verification.formats.Dump;
import dev.synge.verification.formats.OutputFile;
import dev.synge.verification.formats.internal.data.Reading;
import dev.synge.verification.formats.internal.data.StoredArray;
import dev.synge.verification.internal.io.Bytes;
import dev.synge.verification.internal.io.Hdf5Files;
import dev.synge.verification.internal.io.NumberArray;
import dev.synge.verification.internal.io.NumberType;
import dev.synge.verification.internal.io.OpenFiles;
import dev.synge.verification.internal.io.Spool;
import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import io.jhdf.api.dataset.ChunkedDataset;
import io.jhdf.api.dataset.ContiguousDataset;
import io.jhdf.dataset.DatasetBase;
import io.jhdf.object.datatype.DataType;
import io.jhdf.object.datatype.FixedPoint;
import io.jhdf.object.datatype.FloatingPoint;
import io.jhdf.object.datatype.OrderedDataType;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads HDF5 through jHDF, but a dataset's numbers straight from the file, so that none is too large. */
public final class Hdf5 {
    private static final int SLAB_BYTES = 1 << 24;

    private Hdf5() {}

    /** Looks into an open file. */
    @FunctionalInterface
    public interface Look<T> {
        /** Returns what it found. */
        T at(HdfFile file) throws IOException;
    }

    /** Looks into a file if it is HDF5. */
    public static Optional<Dump> ifHdf5(OutputFile file, Look<Optional<Dump>> look) {
        return Hdf5Files.isHdf5(file.start().getBytes(StandardCharsets.ISO_8859_1))
                ? read(file.path(), look)
                : Optional.empty();
    }

    /** Opens a file, looks, and closes it. */
    public static <T> T read(Path path, Look<T> look) {
        return Reading.guarded(path, () -> {
            try (HdfFile file = Hdf5Files.open(path)) {
                return look.at(file);
            } catch (OutOfMemoryError e) {
                // jHDF allocates whatever size it reads.
                throw new InputException(
                        path + " is damaged, or has a chunk or a header that is too large for the heap", e);
            }
        });
    }

    /** Returns the node at a path, if there is one. */
    public static Optional<Node> find(Group root, String path) {
        Optional<Node> node = Optional.of(root);
        for (String name : path.split("/", -1)) {
            node = node.map(parent ->
                    parent instanceof Group group ? group.getChildren().get(name) : null);
        }
        return node;
    }

    /** Returns a group's datasets that hold real numbers. */
    public static List<StoredArray> arrays(Path path, Group group) {
        return group.getChildren().values().stream()
                .flatMap(node -> node instanceof Dataset dataset ? array(path, dataset).stream() : Stream.empty())
                .toList();
    }

    /** Returns a dataset that must exist and hold real numbers. */
    public static StoredArray array(Path path, Group root, String name) {
        return find(root, name)
                .flatMap(node -> node instanceof Dataset dataset ? array(path, dataset) : Optional.empty())
                .orElseThrow(() -> Reading.damaged(path, "it has no numbers under " + Reading.shown(name, 40)));
    }

    /** Returns a dataset, if it holds real numbers. */
    public static Optional<StoredArray> array(Path path, Dataset dataset) {
        DataType dataType = dataset.getDataType();
        char letter = dataType instanceof FloatingPoint
                ? 'f'
                : dataType instanceof FixedPoint whole ? (whole.isSigned() ? 'i' : 'u') : '?';
        return NumberType.of(letter, dataType.getSize()).map(type -> {
            ByteOrder order = ((OrderedDataType) dataType).getByteOrder();
            List<Long> shape =
                    Arrays.stream(dataset.getDimensionsAsLong()).boxed().toList();
            double bytes = shape.stream().mapToDouble(count -> count).reduce(type.bytes(), (a, b) -> a * b);
            String name = dataset.getPath();
            if (dataset instanceof ContiguousDataset contiguous) {
                long address = contiguous.getDataAddress();
                long stored = dataset.getStorageInBytes();
                return new StoredArray(
                        dataset.getName(),
                        shape,
                        false,
                        type,
                        StoredArray.once(() -> Reading.guarded(path, () -> {
                            if (address < 0 || stored < bytes) {
                                throw Reading.damaged(path, Reading.shown(name, 40) + " was never written");
                            }
                            OpenFiles.requireLength(path, address + bytes);
                            return new NumberArray(Bytes.of(path), address, type, order);
                        })));
            }
            return new StoredArray(
                    dataset.getName(),
                    shape,
                    false,
                    type,
                    StoredArray.once(() -> read(path, file -> {
                        OpenFiles.requireLength(path, bytes / Reading.MOST_COMPRESSION);
                        return new NumberArray(unpack(file.getDatasetByPath(name), type), 0, type, order);
                    })));
        });
    }

    /** Unpacks a dataset slab by slab: whole in its last indices, and as thick as a chunk where the heap allows. */
    private static Bytes unpack(Dataset dataset, NumberType type) {
        Spool spool = new Spool();
        int[] shape = dataset.getDimensions();
        if (!(dataset instanceof ChunkedDataset chunked)) {
            copy(((DatasetBase) dataset).getDataBuffer(), spool);
            return spool.finish();
        }
        int cut = shape.length - 1;
        long inner = type.bytes();
        while (cut > 0 && inner * shape[cut] <= SLAB_BYTES) {
            inner *= shape[cut--];
        }
        int chunk = chunked.getChunkDimensions()[cut];
        int most = (int) Math.max(1, SLAB_BYTES / inner);
        int thickness = most >= chunk ? chunk * Math.max(1, most / chunk / 8) : most;
        long[] offset = new long[shape.length];
        while (offset[0] < shape[0]) {
            int[] slab = shape.clone();
            Arrays.fill(slab, 0, cut, 1);
            slab[cut] = (int) Math.min(thickness, shape[cut] - offset[cut]);
            copy(((DatasetBase) dataset).getSliceDataBuffer(offset.clone(), slab), spool);
            offset[cut] += slab[cut];
            for (int k = cut; k > 0 && offset[k] == shape[k]; k--) {
                offset[k] = 0;
                offset[k - 1]++;
            }
        }
        return spool.finish();
    }

    private static void copy(ByteBuffer buffer, Spool spool) {
        byte[] bytes = new byte[buffer.rewind().remaining()];
        buffer.get(bytes);
        spool.write(bytes, 0, bytes.length);
    }

    /** Returns the numbers in what jHDF read: one, or arrays of them. */
    public static double[] numbers(@Nullable Object data) {
        return flat(data)
                .filter(Number.class::isInstance)
                .mapToDouble(number -> ((Number) number).doubleValue())
                .toArray();
    }

    /** Returns the texts of an attribute; none if it is absent. A string ends at its first NUL, after which stray bytes may follow. */
    public static List<String> texts(Node node, String attribute) {
        Attribute found = node.getAttribute(attribute);
        return flat(found == null ? null : found.getData())
                .map(value -> String.valueOf(value).replaceFirst("(?s)\0.*", "").strip())
                .toList();
    }

    /** Returns the numbers of an attribute; none if it is absent. */
    public static double[] numbers(Node node, String attribute) {
        Attribute found = node.getAttribute(attribute);
        return numbers(found == null ? null : found.getData());
    }

    /** Returns the attributes that tell of the time, the gas and the writer, by their names in lower case. */
    static Map<String, String> labels(Node node) {
        Map<String, String> labels = new HashMap<>();
        node.getAttributes().keySet().stream()
                .filter(name -> name.matches("(?i)t|time|gas|gamma|synge_version"))
                .forEach(name -> texts(node, name).stream()
                        .findFirst()
                        .ifPresent(text -> labels.put(name.toLowerCase(Locale.ROOT), text)));
        return labels;
    }

    private static Stream<Object> flat(@Nullable Object data) {
        if (data == null || !data.getClass().isArray()) {
            return Stream.ofNullable(data);
        }
        return IntStream.range(0, java.lang.reflect.Array.getLength(data))
                .boxed()
                .flatMap(k -> flat(java.lang.reflect.Array.get(data, k)));
    }
}
