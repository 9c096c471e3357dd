package dev.synge.reports.internal.dashboard;

import dev.synge.reports.internal.history.History;
import io.qameta.allure.ConfigurationBuilder;
import io.qameta.allure.ReportGenerator;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Makes the dashboard, one file that opens offline, from a folder of Allure results. */
public final class Dashboard {
    private Dashboard() {}

    /**
     * Takes the folder of results and the folder for {@code index.html}, and then optionally the arguments of
     * {@link #isLeftTo}. Set ALLURE_NO_ANALYTICS=true.
     */
    public static void main(String[] args) throws IOException {
        Path results = Path.of(args[0]);
        Path out = Path.of(args[1]);
        if (!Files.isDirectory(results)) {
            System.out.println("No gate has run, so there is no dashboard.");
            return;
        }
        if (args.length > 2 && isLeftTo(Path.of(args[2]), args[3], args[4])) {
            return;
        }
        try (InputStream categories = Objects.requireNonNull(Dashboard.class.getResourceAsStream("categories.json"))) {
            Files.copy(categories, results.resolve("categories.json"), StandardCopyOption.REPLACE_EXISTING);
        }
        Files.writeString(
                results.resolve("environment.properties"),
                "Java=" + Runtime.version() + "\nSystem=" + System.getProperty("os.name") + " "
                        + System.getProperty("os.arch") + "\n");
        Optional<AllureTrends> trends = History.ofThisBuild().map(AllureTrends::new);
        if (trends.isPresent()) {
            trends.get().restoreInto(results);
        }
        Files.createDirectories(out);
        generator().generateSingleFile(out, List.of(results));
        System.out.println("Dashboard: " + out.resolve("index.html"));
        if (trends.isPresent()) {
            // Only the report of many files hands out the trends.
            Path spread = results.resolveSibling("allure-report");
            generator().generate(spread, List.of(results));
            trends.get().keepFrom(spread);
        }
    }

    /** Tells whether the build will go on to a later module that makes the dashboard: a red gate stops it here. */
    static boolean isLeftTo(Path failsafeSummary, String module, String modulesOfTheBuild) throws IOException {
        if (!modulesOfTheBuild.contains(":" + module + ":") || !Files.exists(failsafeSummary)) {
            return false;
        }
        String summary = Files.readString(failsafeSummary);
        return summary.contains("<errors>0<")
                && summary.contains("<failures>0<")
                && summary.contains("<failureMessage xsi:nil");
    }

    private static ReportGenerator generator() {
        return new ReportGenerator(
                ConfigurationBuilder.bundled().withReportName("Synge").build());
    }
}
