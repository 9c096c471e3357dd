package dev.synge.verification.internal.io;

import dev.synge.verification.InputException;
import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The few files that a thread has open. A snapshot may have thousands, so they cannot all stay open. */
public final class OpenFiles {
    private static final int MOST = 16;
    private static final ThreadLocal<Map<Path, FileChannel>> OPEN = ThreadLocal.withInitial(HashMap::new);

    private OpenFiles() {}

    /** Closes this thread's files. */
    public static void close() {
        List<FileChannel> channels = List.copyOf(OPEN.get().values());
        OPEN.get().clear();
        for (FileChannel channel : channels) {
            try {
                channel.close();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    /** Refuses a file that ends before the byte that its header calls for. */
    public static void requireLength(Path file, double needed) throws IOException {
        long size = Gzip.size(file);
        if (!(needed >= 0)) {
            throw new InputException(file + " is damaged: its header has an impossible size");
        }
        if (needed > size) {
            throw new InputException(String.format(
                    Locale.ROOT,
                    "%s is truncated or damaged: it has %d bytes, but its header calls for %.0f",
                    file,
                    size,
                    needed));
        }
    }

    static void read(Path file, long position, ByteBuffer into) {
        try {
            FileChannel channel = OPEN.get().get(file);
            if (channel == null) {
                if (OPEN.get().size() == MOST) {
                    close();
                }
                channel = FileChannel.open(Gzip.unpacked(file));
                OPEN.get().put(file, channel);
            }
            fill(channel, position, into);
        } catch (EOFException e) {
            throw new InputException(file + " is truncated", e);
        } catch (IOException e) {
            throw new InputException("cannot read " + file + ": " + AtomicFiles.reason(e), e);
        }
    }

    static void fill(FileChannel channel, long position, ByteBuffer into) throws IOException {
        long start = position - into.position();
        while (into.hasRemaining()) {
            if (position < 0 || channel.read(into, start + into.position()) < 0) {
                throw new EOFException();
            }
        }
    }
}
