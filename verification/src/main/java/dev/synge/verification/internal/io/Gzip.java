package dev.synge.verification.internal.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.zip.GZIPInputStream;

/** Lets a file whose name ends with .gz stand for what it holds. Any other file stands for itself. */
public final class Gzip {
    private static final String ENDING = ".gz";
    private static final Map<Version, Path> UNPACKED = new ConcurrentHashMap<>();

    private record Version(Path file, long size, FileTime changed) {}

    private Gzip() {}

    /** Returns a file's name without its folder and without .gz. */
    public static String name(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.endsWith(ENDING) ? name.substring(0, name.length() - ENDING.length()) : name;
    }

    /** Opens what a file holds, from its start. */
    public static InputStream open(Path file) throws IOException {
        InputStream in = Files.newInputStream(file);
        try {
            return isPacked(file) ? new GZIPInputStream(in, 1 << 16) : in;
        } catch (IOException e) {
            in.close();
            throw e;
        }
    }

    /** Returns a file that can be read at any position. An unpacked copy lasts until the JVM ends. */
    public static Path unpacked(Path file) throws IOException {
        if (!isPacked(file)) {
            return file;
        }
        try {
            return UNPACKED.computeIfAbsent(
                    new Version(file.toAbsolutePath(), Files.size(file), Files.getLastModifiedTime(file)),
                    version -> unpack(file));
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    /** Returns the number of bytes that a file holds. */
    public static long size(Path file) throws IOException {
        return Files.size(unpacked(file));
    }

    /** A download may have unpacked the file and kept its name. */
    private static boolean isPacked(Path file) throws IOException {
        if (!file.toString().endsWith(ENDING)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            return (in.read() | in.read() << 8) == GZIPInputStream.GZIP_MAGIC;
        }
    }

    private static Path unpack(Path file) {
        try (InputStream in = open(file)) {
            Path copy = Files.createTempFile("synge-", ".unpacked");
            copy.toFile().deleteOnExit();
            try (OutputStream out = Files.newOutputStream(copy)) {
                in.transferTo(out);
            }
            return copy;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
