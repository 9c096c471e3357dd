package dev.synge.verification.internal.io;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** Bytes that several threads can read at any position. */
@FunctionalInterface
public interface Bytes {
    /** Fills what remains of a buffer. */
    void read(long position, ByteBuffer into);

    /** Returns the bytes of a file. A thread that has read them calls {@link OpenFiles#close()} when it is done. */
    static Bytes of(Path file) {
        return (position, into) -> OpenFiles.read(file, position, into);
    }

    /** Returns pieces one after another; {@code ends} has the position after each, and no piece is empty. */
    static Bytes joined(List<Bytes> pieces, long[] ends) {
        return (position, into) -> {
            int limit = into.limit();
            int found = Arrays.binarySearch(ends, position);
            long at = position;
            for (int piece = found < 0 ? -found - 1 : found + 1; into.position() < limit; piece++) {
                into.limit((int) Math.min(limit, into.position() + ends[piece] - at));
                pieces.get(piece).read(at - (piece == 0 ? 0 : ends[piece - 1]), into);
                at = ends[piece];
            }
        };
    }
}
