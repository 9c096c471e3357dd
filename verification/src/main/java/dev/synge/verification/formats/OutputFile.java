package dev.synge.verification.formats;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/**
 * A file that may be a code's output.
 *
 * @param path where it is
 * @param start its first 8,192 bytes, as Latin-1
 * @param columns the names that the user gave to the columns; empty if none
 * @param time the time that is wanted, should the file hold several
 * @param progress takes a few words now and then during long work
 */
public record OutputFile(Path path, String start, List<String> columns, double time, Consumer<String> progress) {
    /** Returns its name, without the folder. */
    public String name() {
        return String.valueOf(path.getFileName());
    }

    /** Returns how far a time is from the wanted one. The initial data are never what is meant. */
    public double distance(double other) {
        return other == 0 && time != 0 ? Double.MAX_VALUE : Math.abs(other - time);
    }
}
