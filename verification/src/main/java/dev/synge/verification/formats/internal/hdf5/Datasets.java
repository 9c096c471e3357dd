package dev.synge.verification.formats.internal.hdf5;

import dev.synge.verification.formats.Quantity;
import dev.synge.verification.formats.internal.data.Reading;
import dev.synge.verification.formats.internal.data.StoredArray;
import dev.synge.verification.formats.internal.data.VariableNames;
import dev.synge.verification.formats.internal.data.VectorNames;
import dev.synge.verification.internal.io.Bytes;
import dev.synge.verification.internal.io.NumberArray;
import dev.synge.verification.internal.io.NumberType;
import dev.synge.verification.internal.io.OpenFiles;
import dev.synge.verification.internal.io.Spool;
import io.jhdf.api.Dataset;
import io.jhdf.api.dataset.ContiguousDataset;
import io.jhdf.dataset.DatasetBase;
import io.jhdf.dataset.chunked.ChunkedDatasetBase;
import io.jhdf.object.datatype.ArrayDataType;
import io.jhdf.object.datatype.CompoundDataType;
import io.jhdf.object.datatype.DataType;
import io.jhdf.object.datatype.FixedPoint;
import io.jhdf.object.datatype.FloatingPoint;
import io.jhdf.object.datatype.OrderedDataType;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;

/** Makes arrays of datasets. Their numbers are read straight from the file where they can be, so that none is too large. */
final class Datasets {
    /** Advice on how to write a dataset that can be read. */
    static final String ADVICE =
            "copy its values into a plain dataset, as with h5py's f.create_dataset(name, data=old[...])";

    private Datasets() {}

    /** Returns a dataset as one array, or as one for each field of a compound type, under a name. */
    static List<StoredArray> arrays(Path path, String name, Dataset dataset) {
        Optional<String> obstacle = obstacle(dataset);
        if (obstacle.isPresent()) {
            return List.of(StoredArray.unreadable(name, obstacle.get()));
        }
        List<Long> shape = Arrays.stream(dataset.getDimensionsAsLong()).boxed().toList();
        Supplier<Bytes> bytes = StoredArray.once(bytes(path, dataset));
        return fields(
                name,
                dataset.getDataType(),
                0,
                new Elements(shape, dataset.getDataType().getSize(), bytes));
    }

    /** Returns whether a dataset is a table: one of a compound type, with a field that is a variable of the flow. */
    static boolean isTable(Dataset dataset) {
        return dataset.getDataType() instanceof CompoundDataType compound
                && compound.getMembers().stream()
                        .anyMatch(member -> VariableNames.meaning(member.getName())
                                .filter(Quantity::isFlow)
                                .isPresent());
    }

    /** The elements of a dataset, each of {@code size} bytes. */
    private record Elements(List<Long> shape, int size, Supplier<Bytes> bytes) {}

    private static List<StoredArray> fields(String name, DataType type, long offset, Elements elements) {
        if (type instanceof CompoundDataType compound) {
            // The fields x and y of a vector are its components, and no coordinates.
            boolean vector = VectorNames.vector(name).isPresent();
            if (!vector && VariableNames.meaning(name).isPresent()) {
                return List.of(StoredArray.ofOtherType(name, "compound or complex"));
            }
            return compound.getMembers().stream()
                    .flatMap(member -> fields(
                            vector ? name + "_" + member.getName() : member.getName(),
                            member.getDataType(),
                            offset + member.getOffset(),
                            elements)
                            .stream())
                    .toList();
        }
        DataType base = type instanceof ArrayDataType array ? array.getBaseType() : type;
        return numberType(base)
                .map(number -> new StoredArray(
                                name,
                                elements.shape(),
                                false,
                                number,
                                () -> new NumberArray(
                                        elements.bytes().get(),
                                        offset,
                                        elements.size(),
                                        number,
                                        ((OrderedDataType) base).getByteOrder()))
                        .asField(type.getSize() / base.getSize()))
                .orElseGet(() -> List.of(StoredArray.ofOtherType(
                        name,
                        base instanceof FloatingPoint
                                ? "float" + Byte.SIZE * base.getSize()
                                : base.getClass()
                                        .getSimpleName()
                                        .replace("DataType", "")
                                        .toLowerCase(Locale.ROOT))));
    }

    /** A type may use only some of its bits, and is then not what its size suggests. */
    private static Optional<NumberType> numberType(DataType type) {
        int bits = Byte.SIZE * type.getSize();
        if (type instanceof FloatingPoint real
                && real.getBitPrecision() == bits
                && real.getExponentSize() == (bits == Float.SIZE ? 8 : 11)) {
            return NumberType.of('f', type.getSize());
        }
        return type instanceof FixedPoint whole && whole.getBitPrecision() == bits
                ? NumberType.of(whole.isSigned() ? 'i' : 'u', type.getSize())
                : Optional.empty();
    }

    private static Optional<String> obstacle(Dataset dataset) {
        if (dataset.getAttribute("scale_factor") != null || dataset.getAttribute("add_offset") != null) {
            return Optional.of("is packed with scale_factor or add_offset; store the true values");
        }
        if (dataset instanceof ContiguousDataset contiguous && contiguous.getDataAddress() < 0) {
            return Optional.of("was never written, or lies in external storage; " + ADVICE);
        }
        return new ChunkFilters((DatasetBase) dataset)
                .unknown()
                .map(filter ->
                        "is compressed by the filter " + filter + ", which is not read; use gzip or lzf, or " + ADVICE);
    }

    private static Supplier<Bytes> bytes(Path path, Dataset dataset) {
        double size = Arrays.stream(dataset.getDimensionsAsLong())
                .asDoubleStream()
                .reduce(dataset.getDataType().getSize(), (a, b) -> a * b);
        String name = dataset.getPath();
        if (dataset instanceof ContiguousDataset contiguous) {
            long address = contiguous.getDataAddress() + dataset.getHdfFile().getUserBlockSize();
            return () -> Reading.guarded(path, () -> {
                OpenFiles.requireLength(path, address + size);
                Bytes file = Bytes.of(path);
                return (position, into) -> file.read(address + position, into);
            });
        }
        return () -> Hdf5.read(path, file -> {
            OpenFiles.requireLength(path, size / Reading.MOST_COMPRESSION);
            Dataset again = file.getDatasetByPath(name);
            if (again instanceof ChunkedDatasetBase chunked) {
                return new Chunks(file.getHdfBackingStorage(), chunked).unpack();
            }
            ByteBuffer buffer = ((DatasetBase) again).getDataBuffer().rewind();
            byte[] compact = new byte[buffer.remaining()];
            buffer.get(compact);
            if (compact.length < size) {
                throw Reading.damaged(path, Reading.shown(name, 40) + " is shorter than its shape");
            }
            return Spool.keep(compact, compact.length);
        });
    }
}
