package dev.synge.benchmarks.internal;

import dev.synge.solver.Kernels;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a time depends on, beside the code.
 *
 * @param processor its model name
 * @param cores the cores that the JVM may use
 * @param system the operating system and architecture
 * @param jvm its name and major version
 * @param vectorBits the width of the vector kernels, or 0
 */
public record Machine(String processor, int cores, String system, String jvm, int vectorBits) {
    /** Returns this machine. */
    public static Machine here() {
        return new Machine(
                processorName(),
                Runtime.getRuntime().availableProcessors(),
                System.getProperty("os.name") + " " + System.getProperty("os.arch"),
                System.getProperty("java.vm.name") + " " + Runtime.version().feature(),
                Kernels.fastest().vectorBits());
    }

    /** Returns it in one line. */
    public String description() {
        return processor + ", " + cores + " cores, " + system + ", " + jvm + ", "
                + (vectorBits == 0 ? "no vector kernels" : vectorBits + "-bit vectors");
    }

    private static String processorName() {
        try (Stream<String> lines = Files.lines(Path.of("/proc/cpuinfo"))) {
            Map<String, String> fields = lines.map(line -> line.split("\\s*:\\s*", 2))
                    .filter(pair -> pair.length == 2)
                    .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1], (first, second) -> first));
            // Virtual machines often give only the brand, so the family and model tell generations apart.
            return fields.containsKey("model name")
                    ? fields.get("model name") + " (family " + fields.get("cpu family") + ", model "
                            + fields.get("model") + ")"
                    : "processor " + fields.getOrDefault("CPU part", "unknown");
        } catch (IOException | UncheckedIOException e) {
            return Objects.requireNonNullElse(System.getenv("PROCESSOR_IDENTIFIER"), "unknown processor");
        }
    }
}
