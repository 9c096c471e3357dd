package dev.synge.verification.gates;

import static org.assertj.core.api.Assertions.assertThat;

import dev.synge.reports.internal.Table;
import dev.synge.reports.internal.dashboard.DashboardEntry;
import dev.synge.verification.grading.Judgement;
import dev.synge.verification.study.Series;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Plants one bug at a time and runs the gates on it. A run that crashes does not count as caught. */
class SeededFaultsIT {
    private static final String GROUP = "6. Planted bugs: caught?";

    /** The matrix's columns, by their short titles. */
    private static final Map<String, String> COLUMNS = columns(
            "Table 1", "Table 1: sine-1d with sbgk",
            "sine-1d", "sine-1d with sbgk",
            "sine-2d", "sine-2d with sbgk",
            "vortex", "As published: vortex with sbgk",
            "cold sound", "sound-cold with sbgk",
            "warm sound", "sound-warm with sbgk",
            "hot sound", "sound-hot with sbgk",
            "walls", "As published: walls with sbgk",
            "riemann-2", "riemann-2 with sbgk",
            "riemann-3", "riemann-3 with sbgk",
            "periodic box", "Conservation: periodic-box with sbgk",
            "walled box", "Conservation: walled-box with sbgk");

    @ParameterizedTest
    @EnumSource(Fault.class)
    void aLimitThatUsersGetTurnsRed(Fault fault) {
        DashboardEntry.describe(
                GROUP,
                "Caught: " + fault.description,
                "Green if the named gate turns red with this bug planted, without the help of a pin.",
                Map.of("gate", fault.caughtBy));
        GateCheck check = Catalogue.named(fault.caughtBy);
        Series series = run(check, fault);
        assertThat(series.judgement().outcome())
                .as("%s on %s", fault.description, fault.caughtBy)
                .isEqualTo(Judgement.Outcome.FAIL);
        DashboardEntry.line(true, "The gate said: " + check.missedLimit(series).orElseThrow());
    }

    @Test
    void withoutAFaultTheSameGatesPass() {
        DashboardEntry.describe(
                GROUP,
                "No fault, no red gate",
                "The code that plants the bugs, with none planted, passes the gates that catch them.",
                Map.of());
        Stream.of(Fault.values())
                .map(fault -> fault.caughtBy)
                .distinct()
                .map(Catalogue::named)
                .forEach(check -> assertThat(check.complaint(run(check, FaultInjector::new)))
                        .as(check.name())
                        .isEmpty());
    }

    /** Doing nothing is the same with any scheme, so by day each problem is tried once, on at most 200 cells a side in 2D. */
    @Test
    void doingNothingFailsEveryGate() {
        DashboardEntry.describe(
                GROUP,
                "Doing nothing fails every gate",
                "But for the contact at rest, whose solution it is.",
                Map.of());
        boolean nightly = Boolean.getBoolean("synge.nightly");
        Set<String> tried = new HashSet<>();
        for (GateCheck check : Catalogue.all()) {
            Trial trial = check.trial();
            if (nightly || tried.add(trial.problem().name())) {
                Trial cut = nightly || trial.grids().size() < 3 ? trial : trial.upTo(3);
                assertThat(cut.run(Fault.DOES_NOTHING)
                                .series()
                                .get(0)
                                .judgement()
                                .outcome())
                        .as(check.name())
                        .isEqualTo(
                                trial.problem().name().equals("contact")
                                        ? Judgement.Outcome.PASS
                                        : Judgement.Outcome.FAIL);
            }
        }
    }

    @Test
    @EnabledIfSystemProperty(named = "synge.nightly", matches = "true")
    void theStoredMatrixIsTrue() throws IOException {
        DashboardEntry.describe(
                GROUP,
                "Matrix of faults against gates",
                "Which gate catches which bug: by a limit that users get, or only by a pin.",
                Map.of());
        List<String> header =
                Stream.concat(Stream.of("fault"), COLUMNS.keySet().stream()).toList();
        List<List<String>> rows = Stream.of(Fault.values())
                .map(fault -> Stream.concat(
                                Stream.of(fault.description),
                                COLUMNS.values().stream().map(gate -> entry(Catalogue.named(gate), fault)))
                        .toList())
                .toList();
        DashboardEntry.attach("Faults against gates", new Table(header, header.size(), rows));
        String markdown = markdown(header)
                + markdown(Collections.nCopies(header.size(), "---"))
                + rows.stream().map(SeededFaultsIT::markdown).collect(Collectors.joining());
        assertThat(Files.readString(Path.of("src/test/resources/gates/fault-matrix.md"))
                        .replace("\r", ""))
                .withFailMessage("fault-matrix.md must show this matrix:%n%s", markdown)
                .contains(markdown);
    }

    private static String entry(GateCheck check, Fault fault) {
        Series series = run(check, fault);
        return check.missedLimit(series).isPresent()
                ? "limit"
                : check.missedPin(series).isPresent() ? "pin" : "-";
    }

    private static Series run(GateCheck check, SolverUnderTest solver) {
        return check.trial().run(solver).series().get(0);
    }

    private static String markdown(List<String> cells) {
        return "| " + String.join(" | ", cells) + " |\n";
    }

    private static Map<String, String> columns(String... pairs) {
        Map<String, String> columns = new LinkedHashMap<>();
        for (int k = 0; k < pairs.length; k += 2) {
            columns.put(pairs[k], pairs[k + 1]);
        }
        return columns;
    }
}
