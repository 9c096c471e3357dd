package dev.synge.verification.internal.readers;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * One file of a snapshot, recognised but not yet read.
 *
 * @param file its path
 * @param run equal for all files of one run; empty for a table that stands alone
 * @param snapshot equal, within a run, for the blocks of one snapshot in one format
 * @param time the time that it states
 * @param precision the digits of its values, less a half if they are conserved densities
 * @param reader adds its cells
 */
record Part(Path file, Optional<String> run, String snapshot, OptionalDouble time, double precision, Reader reader) {
    /** Reads one file. */
    @FunctionalInterface
    interface Reader {
        void addTo(Cells cells) throws IOException;
    }

    static String name(Path file) {
        return String.valueOf(file.getFileName());
    }

    /** Returns a run's key, from a file of it and what tells it from other runs in the same folder. */
    static Optional<String> run(Path file, String stem) {
        return Optional.of(file.toAbsolutePath().normalize().getParent() + "/" + stem);
    }
}
