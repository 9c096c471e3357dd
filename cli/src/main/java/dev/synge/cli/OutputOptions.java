package dev.synge.cli;

import dev.synge.verification.internal.io.AtomicFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that every command has. */
final class OutputOptions {
    @Option(
            names = "--out",
            paramLabel = "FOLDER",
            order = 90,
            description = "Where files go (default: a folder in out).")
    @Nullable
    Path out;

    @Option(names = "--json", order = 91, description = "Print one JSON object and nothing else.")
    boolean json;

    /** Creates the folder, so that a bad one is refused before any work. */
    Path folder(String name) {
        return AtomicFiles.folder(path(name));
    }

    Path path(String name) {
        return out == null ? Path.of("out", name) : out;
    }

    void print(Terminal terminal, Supplier<? extends Record> asJson, Supplier<String> asText) {
        terminal.out()
                .println(
                        json
                                ? Json.of(asJson.get())
                                : Terminal.printable(asText.get().stripTrailing()));
        // A program will read the JSON. Text may well go to a pager that is closed early.
        if (json && terminal.out().checkError()) {
            throw new UncheckedIOException("cannot write the JSON to standard output", new IOException());
        }
    }
}
