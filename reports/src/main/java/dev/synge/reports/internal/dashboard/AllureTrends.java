package dev.synge.reports.internal.dashboard;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.synge.reports.internal.history.History;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * Carries Allure's own trends from night to night, as one file in the history. A build makes its dashboard once for each
 * module, always from the last run's file, so it counts once. That file stays as a spare.
 */
final class AllureTrends {
    private static final String PREFIX = "allure-";
    private static final String TESTS = "history.json";
    private static final String TOTALS = "history-trend.json";
    private static final List<String> PARTS =
            List.of(TESTS, TOTALS, "duration-trend.json", "categories-trend.json", "retry-trend.json");

    private final History history;
    private final String ownName;
    private List<Path> superseded = List.of();

    AllureTrends(History history) {
        this.history = history;
        ownName = PREFIX + history.currentId() + ".json";
    }

    void restoreInto(Path results) throws IOException {
        List<Path> earlier = history.files(PREFIX).stream()
                .filter(file -> !file.endsWith(ownName))
                .toList();
        int number = 1;
        for (int k = earlier.size() - 1; k >= 0; k--) {
            Optional<JsonObject> parts = read(earlier.get(k));
            if (parts.isPresent()) {
                Path folder = Files.createDirectories(results.resolve("history"));
                for (String part : PARTS) {
                    Files.writeString(
                            folder.resolve(part), parts.get().get(part).toString());
                }
                number = lastNumber(parts.get()) + 1;
                superseded = earlier.subList(0, k);
                break;
            }
        }
        JsonObject executor = new JsonObject();
        executor.addProperty("name", "Nightly");
        executor.addProperty("buildOrder", number);
        executor.addProperty("buildName", "run " + number + ", " + history.currentId());
        Files.writeString(results.resolve("executor.json"), executor.toString());
    }

    void keepFrom(Path report) throws IOException {
        JsonObject parts = new JsonObject();
        for (String part : PARTS) {
            parts.add(
                    part,
                    JsonParser.parseString(
                            Files.readString(report.resolve("history").resolve(part))));
        }
        history.write(ownName, parts.toString());
        for (Path file : superseded) {
            Files.deleteIfExists(file);
        }
    }

    private static Optional<JsonObject> read(Path file) {
        try {
            JsonObject parts = JsonParser.parseString(Files.readString(file)).getAsJsonObject();
            for (String part : PARTS) {
                JsonElement json = parts.get(part);
                if (!(part.equals(TESTS) ? json.isJsonObject() : json.isJsonArray())) {
                    throw new IllegalStateException(part);
                }
            }
            lastNumber(parts);
            return Optional.of(parts);
        } catch (IOException | RuntimeException e) {
            System.out.println("Note: " + file + " is damaged, so Allure's trends go on from the run before it.");
            return Optional.empty();
        }
    }

    private static int lastNumber(JsonObject parts) {
        return parts.getAsJsonArray(TOTALS)
                .get(0)
                .getAsJsonObject()
                .get("buildOrder")
                .getAsInt();
    }
}
