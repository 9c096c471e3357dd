package dev.synge.verification.internal.io;

import dev.synge.verification.InputException;
import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Opens text however it was saved: UTF-8 or UTF-16, with or without a byte-order mark, and any line ending. */
public final class TextFiles {
    private static final int SNIFFED_BYTES = 512;

    private TextFiles() {}

    /** Opens a file. Bytes of a legacy code page read as U+FFFD, which can spoil a comment but never pass for a digit. */
    public static BufferedReader open(Path file) throws IOException {
        InputStream in = new BufferedInputStream(Files.newInputStream(file));
        try {
            in.mark(SNIFFED_BYTES);
            Charset charset = charset(in.readNBytes(SNIFFED_BYTES));
            in.reset();
            BufferedReader reader = new BufferedReader(new InputStreamReader(in, charset), 1 << 16);
            reader.mark(1);
            if (reader.read() != 0xFEFF) {
                reader.reset();
            }
            return reader;
        } catch (IOException e) {
            in.close();
            throw e;
        }
    }

    /** Returns a small file's text with {@code \n} line ends and plain spaces, and refuses one of more than {@code limit} characters. */
    public static String read(Path file, int limit) {
        try (BufferedReader reader = open(file)) {
            StringBuilder text = new StringBuilder();
            for (int c = reader.read(); c >= 0; c = reader.read()) {
                if (text.length() == limit) {
                    throw new InputException(file + " is longer than the limit of " + limit + " characters");
                }
                text.append((char) c);
            }
            return text.toString().replace("\r\n", "\n").replace('\r', '\n').replace('\u00a0', ' ');
        } catch (IOException e) {
            throw new InputException("cannot read " + file + ": " + AtomicFiles.reason(e), e);
        }
    }

    /** Returns the encoding of a text that begins with these bytes. */
    public static Charset charset(byte[] start) {
        int mark = start.length < 2 ? 0 : (start[0] & 0xFF) << 8 | (start[1] & 0xFF);
        int[] zeros = new int[2];
        for (int k = 0; k < start.length; k++) {
            zeros[k % 2] += start[k] == 0 ? 1 : 0;
        }
        if (mark == 0xFFFE || (mark != 0xFEFF && 3 * zeros[1] > start.length)) {
            return StandardCharsets.UTF_16LE;
        }
        return mark == 0xFEFF || 3 * zeros[0] > start.length ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_8;
    }
}
