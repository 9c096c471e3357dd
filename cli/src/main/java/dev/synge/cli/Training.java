package dev.synge.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Runs one small job of each common kind, so that {@code synge --prepare} can archive the classes that they load. */
final class Training {
    private Training() {}

    public static void main(String[] args) throws IOException {
        PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
        Terminal terminal = new Terminal(nowhere, nowhere, false);
        String folder = args[0];
        for (String line : List.of(
                "exact riemann-3 --json",
                "study sound-2d --cells 4,8",
                "run sine-2d --cells 8 --vector --format csv,hdf5",
                "check sine-2d",
                "run riemann-3 --cells 8")) {
            Stream<String> paths = line.startsWith("check")
                    ? Stream.of(folder + "/final.csv", "--out", folder)
                    : Stream.of("--out", folder);
            Main.run(
                    terminal,
                    Optional.empty(),
                    Stream.concat(Stream.of(line.split(" ")), paths).toArray(String[]::new));
        }
        // A copy of the initial data fails most problems, and so loads the classes of a failure too.
        Path code = Files.writeString(
                Path.of(folder, "code.toml"),
                "command = ['cp', '{initial}', 'final.csv']\nvelocities = 3\ngas.gamma = 1.4");
        Main.run(terminal, Optional.empty(), new String[] {"audit", code.toString(), "--quick", "--out", folder});
        System.exit(0);
    }
}
