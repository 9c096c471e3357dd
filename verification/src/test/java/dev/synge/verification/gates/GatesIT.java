package dev.synge.verification.gates;

import dev.synge.reports.internal.dashboard.DashboardEntry;
import dev.synge.reports.internal.history.History;
import dev.synge.reports.internal.history.NightlyRun;
import dev.synge.reports.internal.history.TrendPlot;
import dev.synge.verification.report.internal.EvidencePlots;
import dev.synge.verification.report.internal.StudyPlots;
import dev.synge.verification.report.internal.StudyTables;
import dev.synge.verification.study.Series;
import dev.synge.verification.study.StudyResult;
import dev.synge.verification.study.Variable;
import dev.synge.verification.study.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class GatesIT {
    private static final Optional<History> HISTORY = History.ofThisBuild();
    private static final List<NightlyRun> EARLIER =
            HISTORY.map(History::earlierRuns).orElse(List.of());

    private static final AtomicLong REMAINING = new AtomicLong(gates().count());

    static Stream<Arguments> gates() {
        boolean slowToo = HISTORY.isPresent() && !Boolean.getBoolean("synge.short");
        return (slowToo ? Catalogue.all() : Catalogue.byDay()).stream().map(check -> Arguments.of(check.name(), check));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("gates")
    void gate(String name, GateCheck check) {
        if (HISTORY.isPresent()) {
            System.out.println("Gate: " + name + " (" + REMAINING.decrementAndGet() + " more to come)");
        }
        Map<String, String> parameters = check.parameters();
        DashboardEntry.describe(check.group().title, name, parameters.remove("problem"), parameters);
        StudyResult result = check.trial().run(SolverUnderTest.UNALTERED);
        show(name, result);
        check.complaint(result.series().get(0)).ifPresent(complaint -> {
            throw new AssertionError(name + ": " + complaint + "\n\n" + StudyTables.text(result));
        });
    }

    private static void show(String name, StudyResult result) {
        Series series = result.series().get(0);
        series.verdict()
                .findings()
                .forEach(finding -> DashboardEntry.line(finding.status() != Verdict.Status.MISSED, finding.text()));
        DashboardEntry.attach("Errors and orders", StudyTables.summary(result));
        DashboardEntry.attach("Convergence plot", StudyPlots.convergence(result));
        DashboardEntry.attach("Density profile", EvidencePlots.profiles(result).get(0));
        HISTORY.ifPresent(history -> remember(
                history,
                new NightlyRun.Accuracy(
                        name, finite(series.finest().error(Variable.RHO).l1()), finite(series.order()))));
    }

    private static void remember(History history, NightlyRun.Accuracy accuracy) {
        List<NightlyRun> runs = new ArrayList<>(EARLIER);
        runs.add(history.update(run -> new NightlyRun(
                run.format(),
                run.id(),
                run.machine(),
                Stream.concat(run.gates().stream(), Stream.of(accuracy)).toList(),
                run.benchmarks())));
        DashboardEntry.attach(
                "Error over time",
                TrendPlot.of(
                        "Error on the finest grid", "L1 error of rho", runs, List.of(accuracy.name()), GatesIT::error));
    }

    private static double error(NightlyRun run, String name) {
        return run.gates().stream()
                .filter(gate -> gate.name().equals(name) && gate.error() != null)
                .mapToDouble(NightlyRun.Accuracy::error)
                .findFirst()
                .orElse(Double.NaN);
    }

    private static Double finite(double value) {
        return Double.isFinite(value) ? value : null;
    }
}
