package dev.synge.verification.internal.io;

import dev.synge.verification.InputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;

/** Writes files so that a kill or a full disk leaves the old file, or none, but never half of one. */
public final class AtomicFiles {
    /** What is written first has the final name, between a dot and this ending. */
    public static final String PARTIAL = ".partial";

    private AtomicFiles() {}

    /** Writes a file at the path that it is given. */
    @FunctionalInterface
    public interface Content {
        /** Writes the whole file. */
        void writeTo(Path path) throws IOException;
    }

    /** Writes text as UTF-8. */
    public static void writeText(Path file, String text) {
        write(file, path -> Files.write(path, text.getBytes(StandardCharsets.UTF_8)));
    }

    /**
     * Writes beside the file, flushes to the disk, and renames.
     *
     * @throws UncheckedIOException with a message that names the file and the cause
     */
    public static void write(Path file, Content content) {
        Path partial = file.resolveSibling("." + file.getFileName() + PARTIAL);
        try {
            content.writeTo(partial);
            try (FileChannel channel = FileChannel.open(partial, StandardOpenOption.WRITE)) {
                channel.force(true);
            }
            Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw new UncheckedIOException("cannot write " + file + ": " + reason(e), e);
        } finally {
            partial.toFile().delete();
        }
    }

    /** Creates a folder for results if need be, and refuses one that cannot be written to. */
    public static Path folder(Path folder) {
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw new InputException("cannot use " + folder + " as a folder: " + reason(e), e);
        }
        if (!Files.isWritable(folder)) {
            throw new InputException("cannot write to the folder " + folder);
        }
        return folder;
    }

    /** Returns why a file operation failed, in words. */
    public static String reason(IOException e) {
        if (e instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (e instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (e instanceof FileAlreadyExistsException) {
            return "a file of that name is in the way";
        }
        String reason = e instanceof FileSystemException system ? system.getReason() : e.getMessage();
        return reason == null ? e.getClass().getSimpleName() : reason;
    }
}
