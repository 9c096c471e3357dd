package dev.synge.verification.gates;

import dev.synge.verification.present.StudyPlots;
import dev.synge.verification.present.StudyTables;
import dev.synge.verification.study.StudyResult;
import io.qameta.allure.Allure;
import io.qameta.allure.model.Label;
import io.qameta.allure.model.Parameter;
import io.qameta.allure.model.Status;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** How the running test appears in the dashboard. */
final class DashboardEntry {
    private DashboardEntry() {}

    static void describe(String group, String name, Map<String, String> parameters) {
        Allure.getLifecycle().updateTestCase(test -> {
            String id = UUID.nameUUIDFromBytes(name.getBytes(StandardCharsets.UTF_8))
                    .toString();
            test.setName(name).setFullName(name).setHistoryId(id).setTestCaseId(id);
            test.setLabels(new ArrayList<>(List.of(
                    new Label().setName("suite").setValue(group),
                    new Label().setName("feature").setValue(group))));
            test.setParameters(new ArrayList<>());
            parameters.forEach((key, value) -> test.getParameters()
                    .add(new Parameter().setName(key).setValue(value).setExcluded(true)));
        });
    }

    static void attach(StudyResult result) {
        result.series()
                .forEach(series ->
                        Allure.step(series.verdict().reasons(), series.passed() ? Status.PASSED : Status.FAILED));
        Allure.addAttachment(
                "Errors and orders", "text/csv", StudyTables.summary(result).csv(), ".csv");
        Allure.addAttachment(
                "Convergence plot",
                "image/svg+xml",
                StudyPlots.convergence(result).svg(),
                ".svg");
        Allure.addAttachment(
                "Density profile",
                "image/svg+xml",
                StudyPlots.profiles(result).get(0).svg(),
                ".svg");
    }
}
