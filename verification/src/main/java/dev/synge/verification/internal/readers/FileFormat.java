package dev.synge.verification.internal.readers;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;

/** One code's kind of file. */
@FunctionalInterface
interface FileFormat {
    /** Recognises a file by its name and its first bytes, read as Latin-1. */
    Optional<Part> recognise(Path file, String start) throws IOException;
}
