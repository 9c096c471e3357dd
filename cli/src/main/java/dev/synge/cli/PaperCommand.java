package dev.synge.cli;

import dev.synge.solver.Execution;
import dev.synge.verification.internal.io.AtomicFiles;
import dev.synge.verification.report.internal.PaperReport;
import dev.synge.verification.report.internal.paper.Claim;
import dev.synge.verification.report.internal.paper.Claims;
import dev.synge.verification.report.internal.paper.PaperRuns;
import dev.synge.verification.report.internal.paper.PrintedColumn;
import dev.synge.verification.report.internal.paper.TableEntry;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "paper",
        description =
                "Recompute every table and figure of the paper, and test its claims. After an interruption, the same command resumes.",
        sortOptions = false,
        footer = {"", "Example: synge paper --quick"})
final class PaperCommand implements Callable<Integer> {
    @Option(
            names = "--quick",
            order = 1,
            description = "Use coarse 2D grids, and take under a minute instead of several.")
    boolean quick;

    @Mixin
    OutputOptions output;

    private final Terminal terminal;

    PaperCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    record PaperJson(List<EntryJson> tables, List<ClaimJson> claims, List<String> files) {}

    record EntryJson(
            int table,
            String scheme,
            String limiter,
            String norm,
            int cells,
            double printed,
            double ours,
            double deviation) {}

    record ClaimJson(String claim, boolean holds, String test, List<String> measures, List<Claim.Row> rows) {}

    @Override
    public Integer call() {
        Path folder = output.folder("paper");
        Path page = folder.resolve("report.html");
        ProgressBar bar = new ProgressBar(terminal);
        try (Interruption interruption = new Interruption()) {
            PaperRuns runs = new PaperRuns(folder, quick, Execution.fastest(), (run, share) -> {
                bar.show(run, share);
                return !interruption.isRequested();
            });
            try {
                PaperReport report = new PaperReport(TableEntry.recompute(runs), Claims.test(runs));
                AtomicFiles.writeText(page, report.html(runs));
                output.print(terminal, () -> json(report, page), () -> report.text() + "\nReport: " + page);
                return Main.SUCCESS;
            } catch (PaperRuns.Stopped e) {
                terminal.error(e.getMessage() + "; repeat the command to resume");
                return Main.INTERRUPTED;
            }
        }
    }

    private static PaperJson json(PaperReport report, Path page) {
        return new PaperJson(
                report.entries().stream().map(PaperCommand::json).toList(),
                report.claims().stream()
                        .map(claim -> new ClaimJson(
                                claim.statement(), claim.holds(), claim.test(), claim.measures(), claim.rows()))
                        .toList(),
                List.of(page.toString()));
    }

    private static EntryJson json(TableEntry entry) {
        PrintedColumn column = entry.column();
        return new EntryJson(
                column.table(),
                column.scheme(),
                column.limiter().label(),
                column.maximumNorm() ? "linf" : "l1",
                entry.cells(),
                entry.printed(),
                entry.ours(),
                entry.deviation());
    }
}
