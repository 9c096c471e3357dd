package dev.synge.benchmarks.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.synge.benchmarks.internal.present.FluxReport;
import dev.synge.benchmarks.internal.present.StepReport;
import dev.synge.benchmarks.internal.workload.FaceSource;
import dev.synge.benchmarks.internal.workload.FluxCase;
import dev.synge.benchmarks.internal.workload.KernelKind;
import dev.synge.benchmarks.internal.workload.PairCase;
import dev.synge.benchmarks.internal.workload.Regime;
import dev.synge.reports.internal.Numbers;
import dev.synge.reports.internal.dashboard.DashboardEntry;
import dev.synge.reports.internal.history.History;
import dev.synge.reports.internal.history.NightlyRun;
import dev.synge.reports.internal.history.NightlyRun.Samples;
import dev.synge.reports.internal.history.TrendPlot;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;

/** The benchmarks in the dashboard. Times can fail only the nightly build, and only against its own history. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class CostsIT {
    private static final String GROUP = "5. Cost: how fast?";
    private static final Optional<History> HISTORY = History.ofThisBuild();
    private static final Jmh JMH =
            new Jmh(HISTORY.isPresent() ? Effort.FULL : Effort.QUICK, name -> System.out.println("Benchmark: " + name));

    /** The ordinary build and a shortened night time only the headline fluxes. */
    private static final boolean SHORT = HISTORY.isEmpty() || Boolean.getBoolean("synge.short");

    /** The cases that somebody would act on. {@code bench flux} has all the others. */
    private static boolean isTimed(FluxCase flux) {
        boolean fastest = flux.kernel() == KernelKind.fastest();
        boolean usualFaces = flux.dimensions() == 2 && flux.regime() == Regime.WARM;
        if (SHORT) {
            return fastest
                    && usualFaces
                    && flux.digits() == FluxCosts.HEADLINE_DIGITS
                    && !flux.scheme().equals(FluxCase.TRIPLE);
        }
        boolean sbgk = flux.scheme().equals("sbgk");
        return flux.digits() == 0
                && (fastest
                        ? usualFaces || (sbgk && flux.dimensions() == 2)
                        : usualFaces && List.of("sbgk", "bgk", "hllc").contains(flux.scheme()));
    }

    private static boolean isTimed(PairCase pair) {
        return pair.kernel() == KernelKind.fastest()
                && (SHORT
                        ? pair.source() == FaceSource.SOUND && !pair.wholeStep()
                        : pair.source() == FaceSource.VORTEX);
    }

    @Test
    @Order(1)
    void fluxes() {
        DashboardEntry.describe(
                GROUP,
                "The cost of one interface",
                "The fluxes, timed by JMH, with their errors against a converged quadrature.",
                Map.of());
        FluxCosts costs = FluxCosts.measure(JMH, CostsIT::isTimed, CostsIT::isTimed, List.of());
        FluxReport report = new FluxReport(costs);
        DashboardEntry.attach("Full BGK against sBGK", report.ratios());
        attachPage("All fluxes", report.html());
        JMH.writeJson(Path.of("target", "jmh.json"));
        for (FluxCosts.Flux flux : costs.fluxes()) {
            String name = flux.what().name();
            double limit = flux.what().digits() == 0 ? 1e-6 : flux.what().tolerance();
            assertThat(flux.error())
                    .withFailMessage("%s: error %s is above the limit %s", name, flux.error(), limit)
                    .isLessThan(limit);
            assertThat(flux.timing().bytes())
                    .withFailMessage(
                            "%s allocates %s bytes a face", name, flux.timing().bytes())
                    .isZero();
        }
    }

    @TestFactory
    @Order(2)
    Stream<DynamicTest> night(@TempDir Path folder) throws IOException, InterruptedException {
        if (HISTORY.isEmpty()) {
            return Stream.empty();
        }
        History history = HISTORY.get();
        Optional<StepCosts> steps = SHORT ? Optional.empty() : Optional.of(StepCosts.measureMain(JMH));
        String machine = Machine.here().description();
        List<NightlyRun> runs = new ArrayList<>(history.earlierRuns());
        Optional<NightlyRun> baseline = history.baseline(machine);
        Map<JmhCase, Samples> tonight = new LinkedHashMap<>();
        JMH.timings().forEach((what, timing) -> tonight.put(what, timing.forHistory(what)));
        Regressions regressions = new Regressions(machine, runs, baseline, tonight.values());
        tonight.replaceAll((what, first) -> regressions.settled(first, () -> {
            System.out.println("The next case may have become slower, so it is measured again.");
            return JMH.measure(what).map(timing -> timing.forHistory(what));
        }));
        JMH.writeJson(Path.of("target", "jmh.json"));
        List<Samples> own = new ArrayList<>();
        if (!SHORT) {
            System.out.println("Benchmark: Synge's own time in audit and check");
            OwnTimes commands = new OwnTimes(folder);
            own.addAll(List.of(commands.audit(), commands.check()));
        }
        runs.add(history.update(run -> new NightlyRun(
                run.format(),
                run.id(),
                machine,
                run.gates(),
                Stream.concat(tonight.values().stream(), own.stream()).toList())));
        boolean accept = Boolean.getBoolean("synge.newBaseline");
        if (baseline.isEmpty() || accept) {
            history.keepAsBaseline(runs.get(runs.size() - 1));
        }

        Map<String, List<Samples>> groups = new LinkedHashMap<>();
        tonight.forEach((what, samples) ->
                groups.computeIfAbsent(what.group(), key -> new ArrayList<>()).add(samples));
        List<DynamicTest> tests =
                new ArrayList<>(List.of(DynamicTest.dynamicTest("history", () -> describe(history, runs))));
        tests.add(DynamicTest.dynamicTest("settled", CostsIT::nameTheUnsettled));
        own.forEach(samples -> tests.add(DynamicTest.dynamicTest(samples.name(), () -> show(samples, runs))));
        steps.ifPresent(costs -> tests.add(DynamicTest.dynamicTest("step", () -> describe(costs))));
        groups.forEach((group, samples) ->
                tests.add(DynamicTest.dynamicTest(group, () -> judge(group, samples, runs, regressions, accept))));
        return tests.stream();
    }

    private static void show(Samples own, List<NightlyRun> runs) {
        DashboardEntry.describe(
                GROUP,
                "Over time: " + own.name(),
                "Shown and not judged. The yardstick of the audit is the code's own time, and that of the check a NumPy script.",
                Map.of(
                        "seconds",
                        Numbers.significant(1e-9 * Samples.median(own.nanoseconds()), 2),
                        "over the yardstick",
                        Numbers.significant(Samples.median(own.calibrated()), 2)));
        DashboardEntry.attach(
                "Times over the yardstick's",
                TrendPlot.of(
                        own.name(),
                        "ratio to the yardstick",
                        runs,
                        List.of(own.name()),
                        (run, name) -> median(run, name, Samples::calibrated)));
    }

    private static void nameTheUnsettled() {
        DashboardEntry.describe(
                GROUP,
                "Every benchmark settled",
                "A case whose times are still falling enters no ratio, baseline or comparison.",
                Map.of());
        JMH.unsettled().forEach(name -> DashboardEntry.warning("Unsettled: " + name));
        Assumptions.assumeTrue(JMH.unsettled().isEmpty(), "Unsettled: " + String.join("; ", JMH.unsettled()));
    }

    private static void describe(History history, List<NightlyRun> runs) {
        DashboardEntry.describe(
                GROUP,
                "The history of nightly runs",
                "Whether all earlier runs could be read.",
                Map.of("runs", "" + runs.size()));
        history.complaints().forEach(DashboardEntry::warning);
        Assumptions.assumeTrue(history.complaints().isEmpty(), String.join(" ", history.complaints()));
    }

    private static void attachPage(String name, String html) {
        DashboardEntry.attachPage(name, html);
        assertThat(html).as("no table of %s is empty", name).doesNotContainPattern("</th></tr>\\s*</table>");
    }

    private static void describe(StepCosts costs) {
        DashboardEntry.describe(GROUP, "The cost of a time step", "Whole sBGK steps, timed by JMH.", Map.of());
        attachPage("All steps", new StepReport(costs).html());
        for (StepCosts.Step step : costs.steps()) {
            double bytes = step.timing().bytes() * step.cells() * step.cells();
            assertThat(bytes)
                    .withFailMessage("a step of %s allocates %s bytes", step.problem(), bytes)
                    .isLessThan(2000);
        }
    }

    private static void judge(
            String group, List<Samples> samples, List<NightlyRun> runs, Regressions regressions, boolean accept) {
        DashboardEntry.describe(
                GROUP,
                "Over time: " + group,
                "Red if a case is over 10% slower than the recent runs or the baseline of a like machine, or newly allocates.",
                Map.of("machine", Machine.here().description()));
        List<String> names = samples.stream().map(Samples::name).toList();
        DashboardEntry.attach(
                "Times",
                TrendPlot.of(
                        group, "nanoseconds", runs, names, (run, name) -> median(run, name, Samples::nanoseconds)));
        DashboardEntry.attach(
                "Times over the calibration kernel's",
                TrendPlot.of(
                        group,
                        "ratio to the calibration kernel",
                        runs,
                        names,
                        (run, name) -> median(run, name, Samples::calibrated)));
        List<String> findings =
                samples.stream().flatMap(now -> regressions.of(now).stream()).toList();
        Assumptions.assumeTrue(
                names.stream().anyMatch(regressions::knows),
                "Nothing was compared: there is no earlier run on a like machine.");
        Assumptions.assumeFalse(accept, "Accepted as the new baseline. " + String.join("; ", findings));
        assertThat(findings).withFailMessage(() -> String.join("\n", findings)).isEmpty();
    }

    private static double median(NightlyRun run, String name, Function<Samples, List<Double>> kind) {
        return run.benchmark(name).map(kind).map(Samples::median).orElse(Double.NaN);
    }
}
