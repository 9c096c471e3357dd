package dev.synge.benchmarks.internal;

import dev.synge.benchmarks.internal.jmh.PairBenchmark;
import dev.synge.benchmarks.internal.workload.Settling;
import dev.synge.verification.internal.io.AtomicFiles;
import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.openjdk.jmh.results.BenchmarkResult;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.results.format.ResultFormatFactory;
import org.openjdk.jmh.results.format.ResultFormatType;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.format.OutputFormat;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs JMH one case at a time, and keeps its results for its own JSON. */
public final class Jmh {
    private final Effort effort;
    private final Consumer<String> progress;
    private final Map<JmhCase, Timing> timings = new LinkedHashMap<>();
    private final List<RunResult> results = new ArrayList<>();
    private final List<String> unsettled = new ArrayList<>();
    private int remaining;

    /** Takes the effort for each case, and who is told of each as it begins. */
    public Jmh(Effort effort, Consumer<String> progress) {
        this.effort = effort;
        this.progress = progress;
    }

    /** Returns the effort for each case. */
    public Effort effort() {
        return effort;
    }

    /** Writes JMH's own JSON for all cases so far. */
    public void writeJson(Path file) {
        AtomicFiles.write(
                file,
                path -> ResultFormatFactory.getInstance(ResultFormatType.JSON, path.toString())
                        .writeOut(results));
    }

    /** Returns the latest timing of each case so far, in the order of their first runs. */
    public Map<JmhCase, Timing> timings() {
        return new LinkedHashMap<>(timings);
    }

    /** Returns the names of the cases whose times did not settle. They have no timing. */
    public List<String> unsettled() {
        return List.copyOf(unsettled);
    }

    /** Says how many further cases will be measured, for the lines of progress. */
    void expect(int cases) {
        remaining += cases;
    }

    /** Measures one case, if it settles. */
    public Optional<Timing> measure(JmhCase what) {
        Optional<Timing> timing = settled(what, effort, result -> timing(result, what.units()), Timing::isSteady);
        timing.ifPresent(found -> timings.put(what, found));
        return timing;
    }

    /** Measures a case of {@link PairBenchmark}, if it settles. */
    Optional<PairedTiming> measurePair(JmhCase what) {
        return settled(what, effort.forPairs(), Jmh::pairs, PairedTiming::isSteady);
    }

    /** A case whose samples fall after all gets one more try, since a busy machine can do that too. */
    private <T> Optional<T> settled(JmhCase what, Effort effort, Function<RunResult, T> reading, Predicate<T> steady) {
        remaining = Math.max(0, remaining - 1);
        progress.accept(what.name() + " (" + remaining + " more to come)");
        for (int attempt = 0; attempt < 2; attempt++) {
            Optional<RunResult> result = run(what, effort);
            if (result.isEmpty()) {
                break;
            }
            if (result.map(reading).filter(steady).isPresent()) {
                results.add(result.get());
                return result.map(reading);
            }
        }
        unsettled.add(what.name());
        return Optional.empty();
    }

    private static PairedTiming pairs(RunResult result) {
        return new PairedTiming(result.getBenchmarkResults().stream()
                .map(fork -> fork.getIterationResults().stream()
                        .map(sample -> new PairedTiming.Sample(
                                probe(sample, "fullNanos") / probe(sample, "pairs"),
                                probe(sample, "simpleNanos") / probe(sample, "pairs")))
                        .toList())
                .toList());
    }

    private Optional<RunResult> run(JmhCase what, Effort effort) {
        TimeValue sample = TimeValue.milliseconds(effort.milliseconds());
        ChainedOptionsBuilder options = new OptionsBuilder()
                .include("^" + Pattern.quote(what.benchmark().getName() + "."))
                .timeUnit(TimeUnit.NANOSECONDS)
                .forks(effort.forks())
                // Each case's set-up waits for the JIT.
                .warmupIterations(1)
                .warmupTime(sample)
                .measurementIterations(effort.iterations())
                .measurementTime(sample)
                .jvmArgs(forkOptions())
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
        what.parameters().forEach((name, value) -> options.param(name, String.valueOf(value)));
        try {
            // A silent format would send each fork's incubator warning to the terminal.
            OutputFormat log = OutputFormatFactory.createFormatInstance(
                    new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8),
                    VerboseMode.SILENT);
            return Optional.of(new Runner(options.build(), log).runSingle());
        } catch (RunnerException e) {
            Throwable cause = e.getCause() == null ? e : e.getCause();
            if (Arrays.toString(cause.getSuppressed()).contains(Settling.UNSETTLED)) {
                return Optional.empty();
            }
            throw new IllegalStateException(
                    "JMH failed on " + what.name() + ": " + cause.getMessage() + " "
                            + Arrays.toString(cause.getSuppressed()),
                    e);
        }
    }

    /** This JVM's own options, but for those that belong to this process alone. */
    private static String[] forkOptions() {
        return ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .filter(option -> !option.matches(".*(Shared|Archive|agent|synge\\.stderr).*"))
                .toArray(String[]::new);
    }

    private static Timing timing(RunResult result, long units) {
        List<List<Double>> forks = new ArrayList<>();
        List<Double> calibration = new ArrayList<>();
        double bytes = Double.POSITIVE_INFINITY;
        for (BenchmarkResult fork : result.getBenchmarkResults()) {
            List<Double> samples = new ArrayList<>();
            for (IterationResult iteration : fork.getIterationResults()) {
                samples.add(iteration.getPrimaryResult().getScore() / units);
                calibration.add(probe(iteration, "calibrationNanos"));
                bytes = Math.min(bytes, probe(iteration, "bytesPerCall") / units);
            }
            forks.add(samples);
        }
        return new Timing(forks, calibration, bytes);
    }

    private static double probe(IterationResult iteration, String name) {
        return Objects.requireNonNull(iteration.getSecondaryResults().get(name), name)
                .getScore();
    }
}
