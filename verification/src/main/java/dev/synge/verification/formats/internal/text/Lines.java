package dev.synge.verification.formats.internal.text;

import dev.synge.verification.InputException;
import dev.synge.verification.internal.io.Gzip;
import dev.synge.verification.internal.io.TextFiles;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The lines of a text file, in pieces of UTF-8 that end with a line. */
public final class Lines implements AutoCloseable {
    static final int LONGEST = 65_536;
    private static final int HEAD_BYTES = 1 << 20;

    private final InputStream in;
    private final @Nullable Reader utf16;
    private byte[] rest = {};
    private boolean ended;

    Lines(Path file) throws IOException {
        byte[] start;
        try (InputStream sniffed = Gzip.open(file)) {
            start = sniffed.readNBytes(512);
        }
        Charset charset = TextFiles.charset(start);
        in = Gzip.open(file);
        utf16 = charset.equals(StandardCharsets.UTF_8) ? null : new InputStreamReader(in, charset);
    }

    /** Returns the first lines of a file; fewer if they are very long. */
    public static List<String> head(Path file, int count) throws IOException {
        return read(file, count, HEAD_BYTES);
    }

    /** Returns the words of each line of a file that describes others. */
    public static List<List<String>> words(Path file) throws IOException {
        return read(file, Integer.MAX_VALUE, Long.MAX_VALUE).stream()
                .map(Separator.SPACES::split)
                .toList();
    }

    private static List<String> read(Path file, int count, long mostBytes) throws IOException {
        List<String> head = new ArrayList<>();
        try (Lines lines = new Lines(file)) {
            for (long bytes = 0; head.size() < count && bytes < mostBytes && lines.hasMore(); ) {
                byte[] piece = lines.next(1 << 13);
                bytes += piece.length;
                for (int at = 0; at < piece.length && head.size() < count; ) {
                    int end = endOfLine(piece, at);
                    if (end - at > LONGEST) {
                        throw new InputException(file + ":" + (head.size() + 1) + ": " + tooLong());
                    }
                    head.add(new String(piece, at, end - at, StandardCharsets.UTF_8).replace("\ufeff", ""));
                    at = nextLine(piece, end);
                }
            }
        }
        return head;
    }

    static String tooLong() {
        return "the line is longer than the limit of " + LONGEST + " characters";
    }

    static int endOfLine(byte[] text, int from) {
        int at = from;
        while (at < text.length && text[at] != '\n' && text[at] != '\r') {
            at++;
        }
        return at;
    }

    static int nextLine(byte[] text, int end) {
        return end + 1 < text.length && text[end] == '\r' && text[end + 1] == '\n' ? end + 2 : end + 1;
    }

    boolean hasMore() {
        return !ended;
    }

    /** Returns whole lines of about this many bytes; or the beginning of a line that is too long. */
    byte[] next(int size) throws IOException {
        byte[] text = rest;
        int cut = 0;
        while (cut == 0) {
            int had = text.length;
            text = extended(text, size);
            ended = text.length == had;
            cut = text.length;
            while (cut > 0 && text[cut - 1] != '\n' && (text[cut - 1] != '\r' || cut == text.length)) {
                cut--;
            }
            if (ended || (cut == 0 && text.length > LONGEST + 1)) {
                rest = new byte[0];
                return text;
            }
        }
        rest = Arrays.copyOfRange(text, cut, text.length);
        return Arrays.copyOf(text, cut);
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    private byte[] extended(byte[] text, int size) throws IOException {
        if (utf16 == null) {
            byte[] longer = Arrays.copyOf(text, text.length + size);
            int count = in.readNBytes(longer, text.length, size);
            return count == size ? longer : Arrays.copyOf(longer, text.length + count);
        }
        char[] characters = new char[size];
        byte[] more = new String(characters, 0, Math.max(0, utf16.read(characters))).getBytes(StandardCharsets.UTF_8);
        return ByteBuffer.allocate(text.length + more.length)
                .put(text)
                .put(more)
                .array();
    }
}
