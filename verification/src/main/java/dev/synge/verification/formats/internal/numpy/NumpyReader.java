package dev.synge.verification.formats.internal.numpy;

import dev.synge.verification.InputException;
import dev.synge.verification.formats.Dump;
import dev.synge.verification.formats.OutputFile;
import dev.synge.verification.formats.OutputReader;
import dev.synge.verification.formats.internal.data.ArrayFile;
import dev.synge.verification.formats.internal.data.Reading;
import dev.synge.verification.formats.internal.data.StoredArray;
import dev.synge.verification.formats.internal.data.VariableNames;
import dev.synge.verification.internal.io.Bytes;
import dev.synge.verification.internal.io.Gzip;
import dev.synge.verification.internal.io.OpenFiles;
import dev.synge.verification.internal.io.Spool;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Reads what numpy.save, numpy.savez and numpy.savez_compressed write. Nothing is ever unpickled. */
public final class NumpyReader implements OutputReader {

    /** Creates the reader. */
    public NumpyReader() {}

    @Override
    public Optional<Dump> open(OutputFile file) throws IOException {
        boolean single = file.start().startsWith(NpyHeader.MAGIC);
        if (!single && !(file.start().startsWith("PK") && Gzip.name(file.path()).endsWith(".npz"))) {
            return Optional.empty();
        }
        List<StoredArray> arrays = single ? single(file.path()) : archive(file.path());
        if (arrays.size() > 1
                && arrays.size() == file.columns().size()
                && arrays.stream().allMatch(array -> array.obstacle().isEmpty())
                && (single || arrays.get(0).name().startsWith("arr_"))) {
            return Optional.of(ArrayFile.of(
                            file,
                            IntStream.range(0, arrays.size())
                                    .mapToObj(k ->
                                            arrays.get(k).named(file.columns().get(k)))
                                    .toList())
                    .with(Dump.Trait.COLUMNS_OBEYED));
        }
        return ArrayFile.dump(file, arrays, Map.of())
                .or(() -> Optional.of(Dump.unusable(file.path(), "holds no array of floats, doubles or integers")));
    }

    private static List<StoredArray> single(Path file) throws IOException {
        try (InputStream in = Gzip.open(file)) {
            NpyHeader header = NpyHeader.read(file, in);
            if (header.hasObjects()) {
                return header.arrays("", () -> Bytes.of(file));
            }
            OpenFiles.requireLength(file, header.fileSize());
            if (Gzip.size(file) > header.fileSize()) {
                throw new InputException(
                        file + " is longer than its header says; is it damaged, or does it hold several arrays?");
            }
            return header.arrays("", () -> Bytes.of(file));
        }
    }

    private static List<StoredArray> archive(Path file) throws IOException {
        List<StoredArray> arrays = new ArrayList<>();
        try (ZipFile zip = new ZipFile(Gzip.unpacked(file).toFile())) {
            for (ZipEntry entry :
                    zip.stream().filter(each -> each.getName().endsWith(".npy")).toList()) {
                NpyHeader header = NpyHeader.read(file, zip.getInputStream(entry));
                if ((!header.hasObjects() && header.fileSize() != entry.getSize())
                        || entry.getSize() / Reading.MOST_COMPRESSION > Gzip.size(file)) {
                    throw Reading.damaged(
                            file,
                            Reading.shown(entry.getName(), 40) + " does not have the size that its header states");
                }
                arrays.addAll(header.arrays(
                        VariableNames.stem(entry.getName()),
                        StoredArray.once(() -> Reading.guarded(file, () -> unpack(file, entry)))));
            }
        }
        return arrays;
    }

    private static Bytes unpack(Path file, ZipEntry entry) throws IOException {
        try (ZipFile zip = new ZipFile(Gzip.unpacked(file).toFile());
                CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
            Spool spool = new Spool();
            spool.take(in, entry.getSize());
            if (in.getChecksum().getValue() != entry.getCrc()) {
                throw Reading.damaged(file, Reading.shown(entry.getName(), 40) + " fails its checksum");
            }
            return spool.finish();
        }
    }
}
