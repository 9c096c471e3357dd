package dev.synge.verification.report;

import dev.synge.verification.internal.io.AtomicFiles;
import dev.synge.verification.report.internal.StudyFiles;
import dev.synge.verification.report.internal.StudyTables;
import dev.synge.verification.study.StudyResult;
import java.nio.file.Path;

/** Presents the result of a study or a check as the command line does. */
public final class StudyReport {
    private StudyReport() {}

    /** Returns the aligned table of errors and orders, with the verdict. */
    public static String text(StudyResult result) {
        return StudyTables.text(result);
    }

    /** Writes report.html, junit.xml and allure-results into a folder, in place of any earlier ones. */
    public static void write(StudyResult result, Path folder) {
        StudyFiles.forget(AtomicFiles.folder(folder));
        StudyFiles.write(result, folder);
    }
}
