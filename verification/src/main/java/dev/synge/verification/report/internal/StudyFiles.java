package dev.synge.verification.report.internal;

import dev.synge.reports.internal.CiResults;
import dev.synge.verification.InputException;
import dev.synge.verification.grading.Judgement;
import dev.synge.verification.internal.io.AtomicFiles;
import dev.synge.verification.study.Series;
import dev.synge.verification.study.StudyResult;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Writes what a study or a check leaves: report.html, junit.xml and allure-results. */
public final class StudyFiles {
    private static final String ALLURE = "allure-results";

    private StudyFiles() {}

    /** Removes an earlier verdict from a folder, so that a CI job that stops early cannot show it as its own. */
    public static void forget(Path folder) {
        try {
            Files.deleteIfExists(folder.resolve("junit.xml"));
            Files.deleteIfExists(folder.resolve("report.html"));
            if (Files.isDirectory(folder.resolve(ALLURE))) {
                try (DirectoryStream<Path> own = Files.newDirectoryStream(
                        folder.resolve(ALLURE), CiResults.ALLURE_PREFIX + "*-{result.json,attachment.*}")) {
                    for (Path file : own) {
                        Files.delete(file);
                    }
                }
            }
        } catch (IOException e) {
            throw new InputException("cannot use " + folder + " as a folder: " + AtomicFiles.reason(e), e);
        }
    }

    /** Writes the files into a folder that exists. */
    public static void write(StudyResult result, Path folder) {
        List<CiResults.Test> tests =
                result.series().stream().map(StudyFiles::test).toList();
        CiResults results =
                new CiResults(result.problem().name(), tests, StudyTables.text(result), StudyPlots.convergence(result));
        write(StudyPage.html(result), results, folder);
    }

    static void write(String page, CiResults results, Path folder) {
        AtomicFiles.writeText(folder.resolve("report.html"), page);
        AtomicFiles.writeText(folder.resolve("junit.xml"), results.junitXml());
        Path allure = AtomicFiles.folder(folder.resolve(ALLURE));
        results.allureFiles().forEach((name, text) -> AtomicFiles.writeText(allure.resolve(name), text));
    }

    private static CiResults.Test test(Series series) {
        Judgement judgement = series.judgement();
        // A limit of the user's that could not be applied must not leave a CI job green.
        CiResults.Outcome outcome = judgement.passed()
                ? CiResults.Outcome.PASSED
                : judgement.outcome() == Judgement.Outcome.FAIL
                                || series.gate().limits().areUsers()
                        ? CiResults.Outcome.FAILED
                        : CiResults.Outcome.SKIPPED;
        return new CiResults.Test(
                series.name(),
                outcome,
                FindingTexts.reasons(judgement),
                FindingTexts.table(judgement).text());
    }
}
