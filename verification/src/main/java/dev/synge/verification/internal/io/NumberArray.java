package dev.synge.verification.internal.io;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * Binary numbers at equal distances.
 *
 * @param bytes what holds them
 * @param offset the first one's position
 * @param stride the bytes from one to the next
 * @param type their type
 * @param order their byte order
 */
public record NumberArray(Bytes bytes, long offset, long stride, NumberType type, ByteOrder order) {
    private static final int BUFFER_BYTES = 1 << 17;
    private static final ThreadLocal<ByteBuffer> BUFFER =
            ThreadLocal.withInitial(() -> ByteBuffer.allocateDirect(BUFFER_BYTES));

    /** Takes numbers that follow one another. */
    public NumberArray(Bytes bytes, long offset, NumberType type, ByteOrder order) {
        this(bytes, offset, type.bytes(), type, order);
    }

    /** Returns every {@code step}th number, from number {@code first} on. */
    public NumberArray every(long step, long first) {
        return new NumberArray(bytes, offset + first * stride, step * stride, type, order);
    }

    /** Returns {@code run} numbers out of every {@code period}, from number {@code first} on. */
    public NumberArray runs(long run, long period, long first) {
        if (run == 1) {
            return every(period, first);
        }
        long length = run * stride;
        Bytes joined = (position, into) -> {
            int limit = into.limit();
            for (long at = position; into.position() < limit; at += length - at % length) {
                into.limit((int) Math.min(limit, into.position() + length - at % length));
                bytes.read(offset + (first + at / length * period) * stride + at % length, into);
            }
        };
        return new NumberArray(joined, 0, stride, type, order);
    }

    /** Puts {@code count} numbers, from number {@code first} on, into an array from index {@code at} on. */
    public void read(long first, int count, double[] into, int at) {
        ByteBuffer buffer = BUFFER.get().order(order);
        int most = (int) Math.max(1, BUFFER_BYTES / stride);
        for (int done = 0; done < count; done += most) {
            int length = Math.min(most, count - done);
            buffer.clear().limit((int) ((length - 1) * stride) + type.bytes());
            bytes.read(offset + (first + done) * stride, buffer);
            decode(buffer.rewind(), length, into, at + done);
        }
    }

    private void decode(ByteBuffer buffer, int count, double[] into, int at) {
        int step = (int) stride;
        if (type == NumberType.FLOAT64 && stride == Double.BYTES) {
            buffer.asDoubleBuffer().get(into, at, count);
        } else if (type == NumberType.FLOAT32) {
            for (int k = 0; k < count; k++) {
                into[at + k] = buffer.getFloat(k * step);
            }
        } else {
            for (int k = 0; k < count; k++) {
                into[at + k] = type.get(buffer, k * step);
            }
        }
    }
}
