package dev.synge.reports.dashboard;

import io.qameta.allure.ConfigurationBuilder;
import io.qameta.allure.ReportGenerator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Makes the dashboard, one file that opens offline, from a folder of Allure results. */
public final class Dashboard {
    private Dashboard() {}

    /** Takes the folder of results and the folder for {@code index.html}. Set ALLURE_NO_ANALYTICS=true. */
    public static void main(String[] args) throws IOException {
        Path results = Path.of(args[0]);
        Path out = Path.of(args[1]);
        if (!Files.isDirectory(results)) {
            System.out.println("No gate has run, so there is no dashboard.");
            return;
        }
        Files.createDirectories(out);
        new ReportGenerator(
                        ConfigurationBuilder.bundled().withReportName("Synge").build())
                .generateSingleFile(out, List.of(results));
        System.out.println("Dashboard: " + out.resolve("index.html"));
    }
}
