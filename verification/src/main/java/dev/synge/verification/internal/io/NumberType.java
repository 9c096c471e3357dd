package dev.synge.verification.internal.io;

import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.stream.Stream;

/** The binary numbers that files hold. */
public enum NumberType {
    FLOAT32(4),
    FLOAT64(8),
    INT8(1),
    INT16(2),
    INT32(4),
    INT64(8),
    UINT8(1),
    UINT16(2),
    UINT32(4),
    UINT64(8);

    private final int bytes;

    NumberType(int bytes) {
        this.bytes = bytes;
    }

    /** Returns the type of NumPy's letter (f, i or u) and a size, if there is one. */
    public static Optional<NumberType> of(char letter, int bytes) {
        return Stream.of(values())
                .filter(type -> type.bytes == bytes && type.name().charAt(0) == Character.toUpperCase(letter))
                .findFirst();
    }

    /** Returns the size of one number. */
    public int bytes() {
        return bytes;
    }

    /** Returns whether it holds whole numbers only. */
    public boolean isWhole() {
        return this != FLOAT32 && this != FLOAT64;
    }

    double get(ByteBuffer buffer, int at) {
        return switch (this) {
            case FLOAT32 -> buffer.getFloat(at);
            case FLOAT64 -> buffer.getDouble(at);
            case INT8 -> buffer.get(at);
            case INT16 -> buffer.getShort(at);
            case INT32 -> buffer.getInt(at);
            case INT64, UINT64 -> (double) buffer.getLong(at);
            case UINT8 -> Byte.toUnsignedInt(buffer.get(at));
            case UINT16 -> buffer.getChar(at);
            case UINT32 -> (double) Integer.toUnsignedLong(buffer.getInt(at));
        };
    }
}
