package dev.synge.benchmarks.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import dev.synge.reports.internal.history.NightlyRun.Samples;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Synge's own time in whole commands, as a user starts them. Each is also taken as a ratio to a yardstick of the same round. */
final class OwnTimes {
    private static final Path ROOT = Path.of(System.getProperty("synge.root"));
    private static final Path INPUTS = Path.of("src/test/resources/own-time").toAbsolutePath();
    private static final String SYNGE = ROOT.resolve("synge").toString();
    private static final int ROUNDS = 3;

    private record Seconds(double wall, double processor) {}

    private final Path folder;

    OwnTimes(Path folder) throws IOException, InterruptedException {
        this.folder = folder;
        run(SYNGE, "--version");
    }

    /** The processor time of an audit of the C example, less that of the example, and over it. */
    Samples audit() throws IOException, InterruptedException {
        Files.copy(ROOT.resolve("examples/c/code.toml"), folder.resolve("code.toml"));
        run("cc", "-O2", "-o", "srhd", ROOT.resolve("examples/c/srhd.c").toString(), "-lm");
        List<Double> own = new ArrayList<>();
        List<Double> ratios = new ArrayList<>();
        for (int round = 0; round < ROUNDS; round++) {
            double all = run(SYNGE, "audit", "code.toml", "--jobs", "1", "--out", "audit")
                    .processor();
            double code = JsonParser.parseString(Files.readString(folder.resolve("audit/report.json")))
                    .getAsJsonObject()
                    .getAsJsonArray("problems")
                    .asList()
                    .stream()
                    .mapToDouble(
                            problem -> problem.getAsJsonObject().get("seconds").getAsDouble())
                    .sum();
            own.add(1e9 * (all - code));
            ratios.add((all - code) / code);
        }
        return new Samples("audit of the C example, own processor time", own, ratios, 0);
    }

    /** The time of a check of 256^3 cells in a small heap, and over that of a NumPy script that computes only the norms. */
    Samples check() throws IOException, InterruptedException {
        String python =
                new ProcessBuilder("python3", "-c", "import h5py").start().waitFor() == 0
                        ? "python3"
                        : "/usr/bin/python3";
        run(python, INPUTS.resolve("write_wave.py").toString());
        List<Double> own = new ArrayList<>();
        List<Double> ratios = new ArrayList<>();
        for (int round = 0; round < ROUNDS; round++) {
            double seconds = run(
                            "env",
                            "SYNGE_JAVA_OPTIONS=-Xmx256m",
                            SYNGE,
                            "check",
                            INPUTS.resolve("wave.toml").toString(),
                            "wave.out1.00001.athdf",
                            "--out",
                            "check")
                    .wall();
            own.add(1e9 * seconds);
            ratios.add(
                    seconds / run(python, INPUTS.resolve("norms.py").toString()).wall());
        }
        return new Samples("check of 256x256x256 cells", own, ratios, 0);
    }

    private Seconds run(String... command) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(Stream.concat(
                                Stream.of("bash", "-c", "TIMEFORMAT='%R %U %S'; time \"$@\" >log 2>&1", "bash"),
                                Stream.of(command))
                        .toList())
                .directory(folder.toFile())
                .redirectErrorStream(true);
        Process process = builder.start();
        String[] times = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
                .strip()
                .replace(',', '.')
                .split(" ");
        assertThat(process.waitFor())
                .as(Files.readString(folder.resolve("log")))
                .isZero();
        return new Seconds(Double.parseDouble(times[0]), Double.parseDouble(times[1]) + Double.parseDouble(times[2]));
    }
}
