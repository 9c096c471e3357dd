package dev.synge.verification.gates;

import static org.assertj.core.api.Assertions.assertThat;

import dev.synge.reports.internal.Table;
import dev.synge.reports.internal.dashboard.DashboardEntry;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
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
            "cold sound", "sound-cold with sbgk",
            "warm sound", "sound-warm with sbgk",
            "hot sound", "sound-hot with sbgk",
            "standing wave", "standing-wave with sbgk",
            "riemann-2", "riemann-2 with sbgk",
            "riemann-3", "riemann-3 with sbgk",
            "periodic totals", "Conservation: periodic-box with sbgk",
            "walled totals", "Conservation: walled-box with sbgk");

    private static final Map<String, Optional<String>> COMPLAINTS = new HashMap<>();

    @ParameterizedTest
    @EnumSource(Fault.class)
    void itsGateTurnsRed(Fault fault) {
        DashboardEntry.describe(
                GROUP,
                "Caught: " + fault.description,
                "Green if the named gate turns red with this bug planted.",
                Map.of("gate", fault.caughtBy));
        Optional<String> complaint = complaint(fault, fault.caughtBy);
        assertThat(complaint)
                .withFailMessage("%s slipped through %s", fault.description, fault.caughtBy)
                .isPresent();
        DashboardEntry.line(
                true, "The gate said: " + complaint.get().lines().findFirst().orElse(""));
    }

    @Test
    void withoutAFaultTheSameGatesPass() {
        DashboardEntry.describe(
                GROUP,
                "No fault, no red gate",
                "The rig that plants the bugs, with none planted, passes every gate of the matrix.",
                Map.of());
        COLUMNS.values().forEach(name -> Catalogue.named(name).run(Rig::new, result -> {}));
    }

    @Test
    void theManualShowsTheMatrix() throws IOException {
        DashboardEntry.describe(
                GROUP,
                "Matrix of faults against gates",
                "Which gate catches which bug. The paper's own test is the first column.",
                Map.of());
        List<String> header =
                Stream.concat(Stream.of("fault"), COLUMNS.keySet().stream()).toList();
        List<List<String>> rows = Stream.of(Fault.values())
                .map(fault -> Stream.concat(
                                Stream.of(fault.description),
                                COLUMNS.values().stream()
                                        .map(gate -> complaint(fault, gate).isPresent() ? "red" : "-"))
                        .toList())
                .toList();
        DashboardEntry.attach("Faults against gates", new Table(header, header.size(), rows));
        String markdown = markdown(header)
                + markdown(Collections.nCopies(header.size(), "---"))
                + rows.stream().map(SeededFaultsIT::markdown).collect(Collectors.joining());
        assertThat(Files.readString(Path.of("../docs/gates.md")).replace("\r", ""))
                .withFailMessage("docs/gates.md must show this matrix:%n%s", markdown)
                .contains(markdown);
    }

    private static Optional<String> complaint(Fault fault, String gate) {
        Check check = Catalogue.named(gate);
        return COMPLAINTS.computeIfAbsent(fault + gate, key -> {
            try {
                check.run(fault, result -> {});
                return Optional.empty();
            } catch (AssertionError red) {
                return Optional.of(red.getMessage());
            }
        });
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
