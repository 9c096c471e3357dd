package dev.synge.reports.internal;

import com.google.gson.Gson;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;

/**
 * Verdicts as the files that CI servers read.
 *
 * @param suite the name of the whole
 * @param tests one for each verdict
 * @param details the text behind them
 * @param plot a picture of it
 */
public record CiResults(String suite, List<Test> tests, String details, Picture plot) {
    /** How the names of all its Allure files begin. */
    public static final String ALLURE_PREFIX = "synge-";

    /** How a test came out, by Allure's names. */
    public enum Outcome {
        /** The test passed. */
        PASSED,
        /** The test failed. */
        FAILED,
        /** Not judged. */
        SKIPPED
    }

    /**
     * One verdict.
     *
     * @param name its subject
     * @param outcome how it came out
     * @param message why, in one line
     * @param body all that was found
     */
    public record Test(String name, Outcome outcome, String message, String body) {}

    private record AllureResult(
            String uuid,
            String historyId,
            String name,
            String fullName,
            String status,
            Details statusDetails,
            String stage,
            long start,
            long stop,
            List<Label> labels,
            List<Attachment> attachments) {}

    private record Details(String message, String trace) {}

    private record Label(String name, String value) {}

    private record Attachment(String name, String type, String source) {}

    /** Returns a JUnit XML report. */
    public String junitXml() {
        StringBuilder out = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuite name=\""
                + Markup.escape(suite) + "\" tests=\"" + tests.size() + "\" failures=\"" + count(Outcome.FAILED)
                + "\" errors=\"0\" skipped=\"" + count(Outcome.SKIPPED) + "\" time=\"0\">\n");
        for (Test test : tests) {
            out.append("  <testcase classname=\"" + Markup.escape(suite) + "\" name=\"" + Markup.escape(test.name())
                    + "\" time=\"0\">\n");
            if (test.outcome() != Outcome.PASSED) {
                String tag = test.outcome() == Outcome.FAILED ? "failure" : "skipped";
                out.append("    <" + tag + " message=\"" + Markup.escape(test.message()) + "\">"
                        + Markup.escape(test.body()) + "</" + tag + ">\n");
            }
            out.append("    <system-out>" + Markup.escape(details + "\n" + test.body())
                    + "</system-out>\n  </testcase>\n");
        }
        return out + "</testsuite>\n";
    }

    /** Returns the text of each Allure result file, by its name. Results of different suites can share a folder. */
    public Map<String, String> allureFiles() {
        String stem = ALLURE_PREFIX + UUID.randomUUID();
        List<Attachment> attachments = List.of(
                new Attachment("Errors and orders", "text/plain", stem + "-attachment.txt"),
                new Attachment("Convergence plot", "image/svg+xml", stem + "-attachment.svg"));
        Map<String, String> files = new LinkedHashMap<>(
                Map.of(attachments.get(0).source(), details, attachments.get(1).source(), plot.svg()));
        long now = Instant.now().toEpochMilli();
        for (Test test : tests) {
            String name = suite + ": " + test.name();
            // Only the history's id is fixed by the name, so that the results of several jobs can share a folder.
            String uuid = UUID.randomUUID().toString();
            AllureResult result = new AllureResult(
                    uuid,
                    id(name),
                    name,
                    name,
                    test.outcome().name().toLowerCase(Locale.ROOT),
                    new Details(test.message(), test.body()),
                    "finished",
                    now,
                    now,
                    List.of(new Label("suite", suite)),
                    attachments);
            files.put(ALLURE_PREFIX + uuid + "-result.json", new Gson().toJson(result));
        }
        return files;
    }

    private long count(Outcome outcome) {
        return tests.stream().filter(test -> test.outcome() == outcome).count();
    }

    private static String id(String name) {
        return UUID.nameUUIDFromBytes(name.getBytes(StandardCharsets.UTF_8)).toString();
    }
}
