package dev.synge.verification.internal.readers;

import dev.synge.verification.InputException;
import dev.synge.verification.internal.io.TextFiles;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The lines of a text file, numbered, with a limit on their length. */
final class Lines implements AutoCloseable {
    static final int LONGEST = 65_536;

    final Path file;
    int number;

    private final Reader reader;
    private final char[] buffer = new char[4 * LONGEST];
    private int start;
    private int end;
    private boolean afterReturn;

    Lines(Path file) throws IOException {
        this.file = file;
        reader = TextFiles.open(file);
    }

    /** Returns the first lines of a file. */
    static List<String> head(Path file, int count) throws IOException {
        List<String> head = new ArrayList<>();
        try (Lines lines = new Lines(file)) {
            for (String line = lines.next(); line != null; line = head.size() < count ? lines.next() : null) {
                head.add(line);
            }
        }
        return head;
    }

    /** Returns the next line, or null at the end. */
    @Nullable
    String next() throws IOException {
        for (int length = 0; ; length++) {
            if (length > LONGEST) {
                throw new InputException(file + ":" + (number + 1) + ": the line is longer than the limit of " + LONGEST
                        + " characters");
            }
            if (start + length == end && !refill()) {
                return length == 0 ? null : take(length, 0);
            }
            char c = buffer[start + length];
            boolean secondHalf = afterReturn && c == '\n';
            afterReturn = c == '\r';
            if (secondHalf) {
                start++;
                length--;
            } else if (c == '\n' || c == '\r') {
                return take(length, 1);
            }
        }
    }

    InputException complaint(String text) {
        return new InputException(file + ":" + number + ": " + text);
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }

    private String take(int length, int ending) {
        String line = new String(buffer, start, length);
        start += length + ending;
        number++;
        return line;
    }

    private boolean refill() throws IOException {
        System.arraycopy(buffer, start, buffer, 0, end - start);
        end -= start;
        start = 0;
        int count = reader.read(buffer, end, buffer.length - end);
        end += Math.max(0, count);
        return count > 0;
    }
}
