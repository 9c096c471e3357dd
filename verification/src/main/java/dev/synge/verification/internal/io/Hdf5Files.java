package dev.synge.verification.internal.io;

import dev.synge.verification.InputException;
import io.jhdf.HdfFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Arrays;

/** Opens HDF5 files, with messages that name the file. */
public final class Hdf5Files {
    private static final byte[] SIGNATURE = {(byte) 0x89, 'H', 'D', 'F', '\r', '\n', 0x1a, '\n'};

    private static final int SMALLEST_USER_BLOCK = 512;

    private Hdf5Files() {}

    /** Returns whether a file has HDF5's signature, at its start or after a user block of 512, 1024 or more bytes. */
    public static boolean isHdf5(Path path) throws IOException {
        try (InputStream in = Gzip.open(path)) {
            if (Arrays.equals(in.readNBytes(SIGNATURE.length), SIGNATURE)) {
                return true;
            }
        }
        try (FileChannel file = FileChannel.open(path)) {
            ByteBuffer found = ByteBuffer.allocate(SIGNATURE.length);
            for (long at = SMALLEST_USER_BLOCK; at + SIGNATURE.length <= file.size(); at *= 2) {
                OpenFiles.fill(file, at, found.clear());

                if (Arrays.equals(found.array(), SIGNATURE)) {
                    return true;
                }
            }
            return false;
        }
    }

    /** Opens a file, and refuses one that is shorter than its own superblock says. */
    public static HdfFile open(Path path) {
        try {
            if (!isHdf5(path)) {
                throw new InputException(path
                        + (Gzip.size(path) < SIGNATURE.length ? " is truncated or empty" : " is not an HDF5 file"));
            }
            HdfFile file = new HdfFile(Gzip.unpacked(path));
            long expected = file.getHdfBackingStorage().getSuperblock().getEndOfFileAddress();
            if (Gzip.size(path) < expected) {
                file.close();
                throw new InputException(
                        path + " is truncated: it has " + Gzip.size(path) + " of " + expected + " bytes");
            }
            return file;
        } catch (IOException e) {
            throw new InputException("cannot read " + path + ": " + AtomicFiles.reason(e), e);
        } catch (RuntimeException e) {
            throw damaged(path, e);
        }
    }

    /** Returns whatever went wrong inside a file as a complaint about that file. */
    public static InputException damaged(Path path, RuntimeException cause) {
        String message = String.valueOf(cause.getMessage());
        return cause instanceof InputException known && message.contains(path.toString())
                ? known
                : new InputException(path + " is truncated or damaged (" + message + ")", cause);
    }
}
