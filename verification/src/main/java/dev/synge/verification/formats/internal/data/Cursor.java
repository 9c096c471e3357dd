package dev.synge.verification.formats.internal.data;

import dev.synge.verification.internal.io.Bytes;
import dev.synge.verification.internal.io.Gzip;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** Walks through a file in which text and binary numbers alternate. */
public final class Cursor extends InputStream {
    private static final int LONGEST_LINE = 4096;

    private final Bytes bytes;
    private final long size;
    private final ByteBuffer buffer;
    private long start;

    /** Begins at a position. */
    public Cursor(Path file, long position, ByteOrder order) throws IOException {
        bytes = Bytes.of(file);
        size = Gzip.size(file);
        buffer = ByteBuffer.allocate(1 << 13).order(order).limit(0);
        seek(position);
    }

    /** Returns the position of the next byte. */
    public long position() {
        return start + buffer.position();
    }

    /** Returns the number of bytes after the position. */
    public long remaining() {
        return size - position();
    }

    /** Moves to a position, which must not be beyond the end. */
    public void seek(long position) throws EOFException {
        if (position < 0 || position > size) {
            throw new EOFException();
        }
        if (position >= start && position <= start + buffer.limit()) {
            buffer.position((int) (position - start));
        } else {
            start = position;
            buffer.limit(0);
        }
    }

    /** Returns the next byte without passing it, or -1 at the end. */
    public int peek() {
        return has(1) ? buffer.get(buffer.position()) & 0xFF : -1;
    }

    @Override
    public int read() {
        return has(1) ? buffer.get() & 0xFF : -1;
    }

    @Override
    public int read(byte[] into, int at, int length) {
        if (!has(1)) {
            return length == 0 ? 0 : -1;
        }
        int count = Math.min(length, buffer.remaining());
        buffer.get(into, at, count);
        return count;
    }

    /** Reads a number of 4 bytes. */
    public int int32() throws EOFException {
        return need(Integer.BYTES).getInt();
    }

    /** Reads a number of 8 bytes. */
    public long int64() throws EOFException {
        return need(Long.BYTES).getLong();
    }

    /** Reads some numbers of 4 bytes. */
    public int[] int32(int count) throws EOFException {
        if (count < 0 || count > remaining() / Integer.BYTES) {
            throw new EOFException();
        }
        int[] numbers = new int[count];
        for (int k = 0; k < count; k++) {
            numbers[k] = int32();
        }
        return numbers;
    }

    /** Reads a real number of 4 or 8 bytes. */
    public double real(int length) throws EOFException {
        return length == Float.BYTES
                ? need(length).getFloat()
                : need(Double.BYTES).getDouble();
    }

    /** Reads a text of a known length. */
    public String text(int length) throws IOException {
        if (length < 0 || length > remaining()) {
            throw new EOFException();
        }
        return new String(readNBytes(length), StandardCharsets.ISO_8859_1);
    }

    /** Reads up to a character and passes it; a text that is too long for a header is cut. */
    public String upTo(char end) {
        StringBuilder text = new StringBuilder();
        for (int c = read(); c >= 0 && c != end && text.length() < LONGEST_LINE; c = read()) {
            text.append((char) c);
        }
        return text.toString();
    }

    /** Passes the next such character, and returns whether there was one. */
    public boolean pass(char wanted) {
        int c = read();
        while (c >= 0 && c != wanted) {
            c = read();
        }
        return c >= 0;
    }

    /** Passes white space. */
    public void passSpace() {
        for (int c = peek(); c >= 0 && c <= ' '; c = peek()) {
            buffer.get();
        }
    }

    private ByteBuffer need(int count) throws EOFException {
        if (!has(count)) {
            throw new EOFException();
        }
        return buffer;
    }

    private boolean has(int count) {
        if (buffer.remaining() < count) {
            start = position();
            buffer.clear().limit((int) Math.min(buffer.capacity(), size - start));
            bytes.read(start, buffer);
            buffer.rewind();
        }
        return buffer.remaining() >= count;
    }
}
