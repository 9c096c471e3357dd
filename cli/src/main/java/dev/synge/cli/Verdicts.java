package dev.synge.cli;

import dev.synge.verification.grading.Judgement;
import dev.synge.verification.problem.Problems;
import dev.synge.verification.report.internal.FindingTexts;
import dev.synge.verification.report.internal.StudyFiles;
import dev.synge.verification.report.internal.StudyTables;
import dev.synge.verification.study.Series;
import dev.synge.verification.study.StudyResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Prints and writes the verdicts of {@code study} and {@code check}. */
final class Verdicts {
    private Verdicts() {}

    /** Removes an earlier verdict before anything can go wrong, even the reading of the case file. */
    static void forget(String problem, OutputOptions output) {
        Path folder = output.path(Problems.nameOf(problem));
        if (Files.isDirectory(folder)) {
            StudyFiles.forget(folder);
        }
    }

    /** Writes and prints a result, and returns the exit status. */
    static int publish(StudyResult result, Path folder, OutputOptions output, Terminal terminal) {
        StudyFiles.write(result, folder);
        output.print(
                terminal,
                () -> StudyJson.of(result),
                () -> StudyTables.text(result) + "Report: " + folder.resolve("report.html"));
        if (result.series().stream().anyMatch(series -> series.judgement().outcome() == Judgement.Outcome.FAIL)) {
            return Main.GATE_FAILED;
        }
        Optional<Series> unjudged = result.series().stream()
                .filter(series -> !series.passed() && series.gate().limits().areUsers())
                .findFirst();
        unjudged.ifPresent(series -> terminal.error(
                "you set a limit, but there is no verdict: " + FindingTexts.reasons(series.judgement())));
        return unjudged.isPresent() ? Main.BAD_INPUT : Main.SUCCESS;
    }
}
