package dev.synge.cli;

import dev.synge.verification.InputException;
import dev.synge.verification.audit.Audit;
import dev.synge.verification.audit.ReportCard;
import dev.synge.verification.internal.io.AtomicFiles;
import dev.synge.verification.report.internal.AuditFiles;
import dev.synge.verification.report.internal.AuditText;
import dev.synge.verification.report.internal.StudyFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "audit",
        description = "Run your whole code through a battery of problems, and name the part that is wrong.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footer = {"", "Example: synge audit examples/numpy/code.toml --quick"})
final class AuditCommand implements Callable<Integer> {
    @Parameters(
            arity = "1..*",
            paramLabel = "CODE.toml",
            description = "The code file, which says how to run the code. Several codes are compared.")
    List<Path> files;

    @Option(names = "--quick", order = 1, description = "Leave out the costly problems.")
    boolean quick;

    @Option(
            names = "--only",
            split = ",",
            paramLabel = "NAME",
            order = 2,
            description = "Run only these problems, and those that they are compared with.")
    List<String> only = List.of();

    @Option(
            names = "--option",
            paramLabel = "NAME=VALUE",
            order = 2,
            description = "Audit with this value of one of the code file's [options], and try no others.")
    Map<String, String> options = new LinkedHashMap<>();

    @Option(
            names = "--jobs",
            paramLabel = "N",
            order = 3,
            description = "The number of runs at a time (default: one for each core).")
    @Nullable
    Integer jobs;

    @Option(names = "--prepare", order = 4, description = "Only write the runs' folders, and a script that does them.")
    boolean prepare;

    @Option(names = "--grade", order = 5, description = "Only grade the prepared runs, once they are done.")
    boolean grade;

    @Mixin
    OutputOptions output;

    private final Terminal terminal;

    AuditCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    /** One code file, and the folder of its results. */
    private record Code(Path file, Audit audit, Path folder) {}

    @Override
    public Integer call() {
        if (output.out != null) {
            forget(output.out);
        }
        if (prepare && grade) {
            throw new InputException("give --prepare first, and --grade once the runs are done");
        }
        List<Audit> audits = files.stream().map(this::audit).toList();
        // Repeating one problem must not replace the report card that named it.
        Path top = output.folder(
                (audits.size() > 1 ? "audit" : "audit-" + slug(audits.get(0).name()))
                        + (only.isEmpty() && options.isEmpty() ? "" : "-only"));
        forget(top);
        List<Code> codes = codes(audits, top);
        if (prepare) {
            List<String> scripts = codes.stream()
                    .map(code -> code.audit().prepare().toString())
                    .toList();
            output.print(
                    terminal,
                    () -> new AuditJson.Prepared(scripts),
                    () -> "Run " + String.join(" and ", scripts)
                            + ", then repeat this command with --grade in place of --prepare.");
            return Main.SUCCESS;
        }
        try {
            return examine(codes, top);
        } catch (CancellationException e) {
            terminal.error("stopped; repeat the command to resume");
            return Main.INTERRUPTED;
        }
    }

    private Audit audit(Path file) {
        Audit audit = Audit.of(file).quick(quick).only(only);
        options.forEach(audit::option);
        Options.ifGiven("--jobs", jobs, audit::jobs);
        ProgressBar bar = new ProgressBar(terminal);
        return audit.progress((problem, share) -> bar.show(audit.name(), share));
    }

    private List<Code> codes(List<Audit> audits, Path top) {
        List<Code> codes = new ArrayList<>();
        Set<String> taken = new HashSet<>();
        for (int k = 0; k < audits.size(); k++) {
            Audit audit = audits.get(k);
            String name = audit.name();
            for (int use = 2; !taken.add(slug(audit.name())); use++) {
                audit.name(name + " (" + use + ")");
            }
            Path folder = audits.size() == 1 ? top : AtomicFiles.folder(top.resolve(slug(audit.name())));
            forget(folder);
            audit.onResuming(
                    () -> terminal.error("keeping the finished runs of an interrupted audit; to start afresh, delete "
                            + folder.resolve("runs")));
            codes.add(new Code(files.get(k), audit.folder(folder), folder));
        }
        return codes;
    }

    private int examine(List<Code> codes, Path top) {
        List<ReportCard> cards = new ArrayList<>();
        List<AuditJson> json = new ArrayList<>();
        StringBuilder text = new StringBuilder();
        for (Code code : codes) {
            ReportCard card = grade ? code.audit().grade() : code.audit().run();
            cards.add(card);
            UnaryOperator<String> repeat = problem -> Audit.repeatCommand(code.file(), problem, options);
            json.add(write(card, repeat, code.folder()));
            text.append(AuditText.text(card, repeat)).append('\n');
            for (ReportCard.Option option : card.options()) {
                write(
                        option.card(),
                        problem -> Audit.repeatCommand(code.file(), problem, Map.of(option.name(), option.value())),
                        AtomicFiles.folder(code.folder().resolve(option.folder())));
            }
        }
        boolean passed = cards.stream().allMatch(ReportCard::passed);
        if (cards.size() > 1) {
            AuditFiles.writeComparison(
                    cards,
                    codes.stream()
                            .map(code -> String.valueOf(code.folder().getFileName()))
                            .toList(),
                    top);
            text.append(AuditText.comparison(cards)).append('\n');
        }
        output.print(
                terminal,
                () -> json.size() == 1 ? json.get(0) : new AuditJson.Comparison(passed, json),
                () -> text + "Open " + top.resolve("report.html"));
        return passed ? Main.SUCCESS : Main.GATE_FAILED;
    }

    private static AuditJson write(ReportCard card, UnaryOperator<String> repeat, Path folder) {
        AuditJson json = AuditJson.of(card, repeat);
        AuditFiles.write(card, repeat, folder);
        AtomicFiles.writeText(folder.resolve("report.json"), Json.of(json) + "\n");
        return json;
    }

    private static void forget(Path folder) {
        StudyFiles.forget(folder);
        folder.resolve("report.json").toFile().delete();
    }

    /** A name is the user's text, and must not become a path. */
    private static String slug(String name) {
        String plain =
                name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-").replaceAll("^-|-$", "");
        return plain.isEmpty() ? "code" : plain.substring(0, Math.min(60, plain.length()));
    }
}
