package dev.synge.verification.internal.io;

import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.lang.ref.Cleaner;
import java.lang.ref.WeakReference;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.LongStream;

/**
 * Keeps what was parsed or unpacked, so that it can be read again at any position: in a fraction of the heap, and beyond that in
 * temporary files, which vanish once nothing refers to them.
 */
public final class Spool extends OutputStream {
    private static final long HEAP_SHARE =
            Math.min(256L << 20, Runtime.getRuntime().maxMemory() / 8);
    private static final long FILE_BYTES = 1L << 30;
    private static final int PIECE_BYTES = 1 << 18;
    private static final AtomicLong IN_HEAP = new AtomicLong();
    private static final Cleaner CLEANER = Cleaner.create();
    private static WeakReference<FileChannel> latest = new WeakReference<>(null);
    private static long latestSize;

    private final List<Bytes> pieces = new ArrayList<>();
    private final LongStream.Builder ends = LongStream.builder();
    private final ByteArrayOutputStream pending = new ByteArrayOutputStream();
    private long size;

    private record Room(FileChannel channel, long position) {}

    /** Creates an empty one. */
    public Spool() {}

    /** Keeps a copy of the first bytes of an array. */
    public static Bytes keep(byte[] bytes, int length) {
        if (IN_HEAP.addAndGet(length) <= HEAP_SHARE) {
            byte[] copy = Arrays.copyOf(bytes, length);
            CLEANER.register(copy, () -> IN_HEAP.addAndGet(-length));
            return (position, into) -> into.put(copy, Math.toIntExact(position), into.remaining());
        }
        IN_HEAP.addAndGet(-length);
        try {
            Room room = reserve(length);
            for (int done = 0; done < length; ) {
                done += room.channel()
                        .write(
                                ByteBuffer.wrap(bytes, done, Math.min(PIECE_BYTES, length - done)),
                                room.position() + done);
            }
            return (position, into) -> {
                try {
                    OpenFiles.fill(room.channel(), room.position() + position, into);
                } catch (IOException e) {
                    throw failure(e);
                }
            };
        } catch (IOException e) {
            throw failure(e);
        }
    }

    @Override
    public void write(int value) {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int from, int length) {
        for (int done = 0; done < length; done += PIECE_BYTES) {
            if (from == 0 && length == PIECE_BYTES) {
                append(keep(bytes, length), length);
                return;
            }
            pending.write(bytes, from + done, Math.min(PIECE_BYTES, length - done));
            if (pending.size() >= PIECE_BYTES) {
                flush();
            }
        }
    }

    @Override
    public void flush() {
        if (pending.size() > 0) {
            Bytes piece = keep(pending.toByteArray(), pending.size());
            size += pending.size();
            pending.reset();
            pieces.add(piece);
            ends.add(size);
        }
    }

    /** Adds a number of bytes from a stream, which must have them. */
    public void take(InputStream in, long count) throws IOException {
        byte[] piece = new byte[(int) Math.min(PIECE_BYTES, count)];
        for (long done = 0; done < count; done += piece.length) {
            int length = (int) Math.min(piece.length, count - done);
            if (in.readNBytes(piece, 0, length) < length) {
                throw new EOFException();
            }
            write(piece, 0, length);
        }
    }

    /** Adds bytes that are kept already. */
    public void append(Bytes piece, long length) {
        flush();
        if (length > 0) {
            size += length;
            pieces.add(piece);
            ends.add(size);
        }
    }

    /** Returns the number of bytes written. */
    public long size() {
        return size + pending.size();
    }

    /** Ends the writing, and returns all that was written. */
    public Bytes finish() {
        flush();
        return Bytes.joined(pieces, ends.build().toArray());
    }

    private static synchronized Room reserve(int length) throws IOException {
        FileChannel channel = latest.get();
        if (channel == null || !channel.isOpen() || latestSize > FILE_BYTES) {
            channel = FileChannel.open(
                    Files.createTempFile("synge-", ".spool"),
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE);
            latest = new WeakReference<>(channel);
            latestSize = 0;
        }
        latestSize += length;
        return new Room(channel, latestSize - length);
    }

    private static UncheckedIOException failure(IOException e) {
        return new UncheckedIOException(
                "cannot keep unpacked numbers in " + System.getProperty("java.io.tmpdir") + ": " + AtomicFiles.reason(e)
                        + "; -Djava.io.tmpdir=FOLDER in SYNGE_JAVA_OPTIONS names another folder",
                e);
    }
}
