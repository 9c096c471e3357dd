package dev.synge.verification.formats.internal.vtk;

import dev.synge.verification.InputException;
import dev.synge.verification.formats.internal.data.Cursor;
import dev.synge.verification.formats.internal.data.Reading;
import dev.synge.verification.formats.internal.text.PrintedNumbers;
import dev.synge.verification.internal.io.Bytes;
import dev.synge.verification.internal.io.Gzip;
import dev.synge.verification.internal.io.NumberArray;
import dev.synge.verification.internal.io.NumberType;
import dev.synge.verification.internal.io.OpenFiles;
import dev.synge.verification.internal.io.Spool;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.InflaterInputStream;

/** Reads the numbers of one array of an XML file: text, raw bytes or base64, each of the last two also packed by zlib. */
final class XmlArray {

    private final Path file;
    private final Map<String, String> settings;
    private final NumberType type;
    private final long count;
    private final ByteOrder order;

    XmlArray(Path file, Map<String, String> settings, NumberType type, long count) {
        this.file = file;
        this.settings = settings;
        this.type = type;
        this.count = count;
        order = settings.getOrDefault("byte_order", "").equals("BigEndian")
                ? ByteOrder.BIG_ENDIAN
                : ByteOrder.LITTLE_ENDIAN;
    }

    PrintedNumbers.Parsed read(String format, long position) throws IOException {
        Cursor cursor = new Cursor(file, position, order);
        if (format.equals("ascii")) {
            OpenFiles.requireLength(file, (double) position + count);
            PrintedNumbers.Parsed parsed = PrintedNumbers.read(file, cursor, count);
            cursor.passSpace();
            if (cursor.peek() != '<') {
                throw wrongSize();
            }
            return parsed;
        }
        String compressor = settings.getOrDefault("compressor", "");
        if (!compressor.matches("|vtkZLibDataCompressor")) {
            throw new InputException(file + " is compressed by " + Reading.shown(compressor, 40)
                    + "; write it with zlib, as by SetCompressorTypeToZLib(), or without compression");
        }
        long bytes = Math.multiplyExact(count, type.bytes());
        OpenFiles.requireLength(file, (double) bytes / (compressor.isEmpty() ? 1 : Reading.MOST_COMPRESSION));
        boolean raw = format.equals("appended")
                && !settings.getOrDefault("encoding", "raw").equals("base64");
        InputStream in = raw ? cursor : new Base64Groups(cursor);
        Spool spool = new Spool();
        if (!compressor.isEmpty()) {
            inflate(in, bytes, spool);
        } else if (size(in) != bytes) {
            throw wrongSize();
        } else if (raw) {
            OpenFiles.requireLength(file, (double) cursor.position() + bytes);
            return new PrintedNumbers.Parsed(
                    new NumberArray(Bytes.of(file), cursor.position(), type, order), Reading.rounding(type));
        } else {
            spool.take(in, bytes);
        }
        return new PrintedNumbers.Parsed(new NumberArray(spool.finish(), 0, type, order), Reading.rounding(type));
    }

    /** The number of blocks, their size, the size of the last if it is shorter, and each one's packed size come first. */
    private void inflate(InputStream in, long bytes, Spool spool) throws IOException {
        long blocks = size(in);
        long full = size(in);
        long last = size(in);
        if (blocks < 1
                || full < 1
                || last < 0
                || (blocks - 1.0) * full + (last == 0 ? full : last) != bytes
                || blocks > Gzip.size(file) / 8) {
            throw wrongSize();
        }
        long[] packed = new long[Math.toIntExact(blocks)];
        for (int k = 0; k < packed.length; k++) {
            packed[k] = size(in);
            OpenFiles.requireLength(file, (double) packed[k]);
        }
        for (long length : packed) {
            try (InputStream block =
                    new InflaterInputStream(new ByteArrayInputStream(in.readNBytes(Math.toIntExact(length))))) {
                spool.take(block, Math.min(full, bytes - spool.size()));
                // Reading to the end checks the checksum.
                if (block.read() >= 0) {
                    throw wrongSize();
                }
            }
        }
    }

    private long size(InputStream in) throws IOException {
        int length = settings.getOrDefault("header_type", "").equals("UInt64") ? Long.BYTES : Integer.BYTES;
        ByteBuffer bytes = ByteBuffer.wrap(in.readNBytes(length)).order(order);
        if (bytes.remaining() < length) {
            throw new EOFException();
        }
        return length == Long.BYTES ? bytes.getLong() : Integer.toUnsignedLong(bytes.getInt());
    }

    private InputException wrongSize() {
        return Reading.damaged(file, "an array does not have the " + count + " values that its piece calls for");
    }

    /** Decodes base64 group by group. Writers pad after the header and go on, where the JDK's decoder would stop. */
    private static final class Base64Groups extends InputStream {
        private static final int[] SIXES = IntStream.range(0, 256)
                .map("ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/"::indexOf)
                .toArray();

        private final Cursor text;
        private int bits;
        private int bitCount;

        Base64Groups(Cursor text) {
            this.text = text;
        }

        @Override
        public int read() {
            while (bitCount < 8) {
                int c = text.read();
                if (c == '=') {
                    bitCount = 0;
                } else if (c < 0 || (c > ' ' && SIXES[c] < 0)) {
                    return -1;
                } else if (c > ' ') {
                    bits = bits << 6 | SIXES[c];
                    bitCount += 6;
                }
            }
            bitCount -= 8;
            return bits >> bitCount & 0xFF;
        }

        @Override
        public int read(byte[] into, int at, int length) {
            for (int k = 0; k < length; k++) {
                int value = read();
                if (value < 0) {
                    throw new IllegalArgumentException("base64 ends too soon");
                }
                into[at + k] = (byte) value;
            }
            return length;
        }
    }
}
