package dev.synge.cli;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** One command, run in this JVM. */
record Invocation(int status, String out, String err) {
    /** Splits the line at spaces, and sends files to {@code folder}. */
    static Invocation of(Path folder, String line) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] args = Stream.concat(Stream.of(line.split(" +")), Stream.of("--out", folder.toString()))
                .toArray(String[]::new);
        int status = Main.run(new Terminal(new PrintWriter(out), new PrintWriter(err), false), Optional.empty(), args);
        return new Invocation(status, out.toString(), err.toString());
    }

    /** Returns the numbers of a CSV file that Synge wrote. */
    static List<double[]> rows(Path table) throws IOException {
        return Files.readAllLines(table).stream()
                .filter(line -> !line.matches("[#x].*"))
                .map(line -> Stream.of(line.split(","))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
    }

    JsonObject json() {
        return JsonParser.parseString(out).getAsJsonObject();
    }
}
