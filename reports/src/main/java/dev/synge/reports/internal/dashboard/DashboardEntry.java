package dev.synge.reports.internal.dashboard;

import dev.synge.reports.internal.Markup;
import dev.synge.reports.internal.Table;
import dev.synge.reports.internal.plot.Figure;
import io.qameta.allure.Allure;
import io.qameta.allure.model.Label;
import io.qameta.allure.model.Parameter;
import io.qameta.allure.model.Status;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** How the running JUnit test appears in the dashboard. */
public final class DashboardEntry {
    private DashboardEntry() {}

    /** Files the test under a group and a plain name, which must stay the same for its history to carry on. */
    public static void describe(String group, String name, String description, Map<String, String> parameters) {
        Allure.getLifecycle().updateTestCase(test -> {
            String id = UUID.nameUUIDFromBytes(name.getBytes(StandardCharsets.UTF_8))
                    .toString();
            test.setName(name).setFullName(name).setHistoryId(id).setTestCaseId(id);
            test.setDescriptionHtml(Markup.escape(description));
            test.setLabels(new ArrayList<>(List.of(new Label().setName("suite").setValue(group))));
            test.setParameters(new ArrayList<>());
            parameters.forEach((key, value) -> test.getParameters()
                    .add(new Parameter().setName(key).setValue(value).setExcluded(true)));
        });
    }

    /** Adds a green or red line. */
    public static void line(boolean good, String text) {
        Allure.step(text, good ? Status.PASSED : Status.FAILED);
    }

    /** Adds a yellow line, and prints it in the build's log. */
    public static void warning(String text) {
        Allure.step(text, Status.BROKEN);
        System.out.println("Note: " + text);
    }

    /** Attaches a table. */
    public static void attach(String name, Table table) {
        Allure.addAttachment(name, "text/csv", table.csv(), ".csv");
    }

    /** Attaches a figure. */
    public static void attach(String name, Figure figure) {
        Allure.addAttachment(name, "image/svg+xml", figure.svg(), ".svg");
    }

    /** Attaches a page. */
    public static void attachPage(String name, String html) {
        Allure.addAttachment(name, "text/html", html, ".html");
    }
}
