package dev.synge.verification.formats;

import java.io.IOException;
import java.util.Optional;

/**
 * Reads one kind of file. It is found by {@link java.util.ServiceLoader}, so its class is public and is listed in {@code
 * META-INF/services/dev.synge.verification.formats.OutputReader}. Users' readers are asked before the built-in ones.
 */
public interface OutputReader {
    /**
     * Returns what a file holds, or nothing if it is of another kind. Every file of a run's folder comes here, so read no more than a header.
     *
     * @throws dev.synge.verification.InputException if the file is of this kind, but damaged
     */
    Optional<Dump> open(OutputFile file) throws IOException;
}
