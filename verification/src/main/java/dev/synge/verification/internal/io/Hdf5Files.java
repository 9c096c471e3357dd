package dev.synge.verification.internal.io;

import dev.synge.verification.InputException;
import io.jhdf.HdfFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** Opens HDF5 files, with messages that name the file. */
public final class Hdf5Files {
    private static final byte[] SIGNATURE = {(byte) 0x89, 'H', 'D', 'F', '\r', '\n', 0x1a, '\n'};

    private Hdf5Files() {}

    /** Returns whether bytes begin as an HDF5 file does. */
    public static boolean isHdf5(byte[] start) {
        return start.length >= SIGNATURE.length
                && Arrays.equals(start, 0, SIGNATURE.length, SIGNATURE, 0, SIGNATURE.length);
    }

    /** Opens a file, and refuses one that is shorter than its own superblock says. */
    public static HdfFile open(Path path) {
        try (InputStream in = Files.newInputStream(path)) {
            if (!isHdf5(in.readNBytes(SIGNATURE.length))) {
                throw new InputException(path
                        + (Files.size(path) < SIGNATURE.length ? " is truncated or empty" : " is not an HDF5 file"));
            }
            HdfFile file = new HdfFile(path);
            long expected = file.getHdfBackingStorage().getSuperblock().getEndOfFileAddress();
            if (Files.size(path) < expected) {
                file.close();
                throw new InputException(
                        path + " is truncated: it has " + Files.size(path) + " of " + expected + " bytes");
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
