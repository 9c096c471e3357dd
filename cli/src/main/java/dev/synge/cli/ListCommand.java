package dev.synge.cli;

import dev.synge.reports.internal.Table;
import dev.synge.solver.flux.Schemes;
import dev.synge.verification.internal.io.AtomicFiles;
import dev.synge.verification.problem.Problem;
import dev.synge.verification.problem.Problems;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "list",
        description = "List the built-in problems and schemes, or print one problem's case file.",
        sortOptions = false,
        footer = {"", "Example: synge list riemann-3 > tube.toml"})
final class ListCommand implements Callable<Integer> {
    @Parameters(
            arity = "0..1",
            paramLabel = "NAME",
            completionCandidates = CompletionCommand.ProblemNames.class,
            description = "A built-in problem. With --out, its file is saved too.")
    @Nullable
    String name;

    @Mixin
    OutputOptions output;

    private final Terminal terminal;

    ListCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    record Listing(List<ProblemEntry> problems, List<SchemeEntry> schemes) {}

    record ProblemEntry(
            String name, int dimensions, String geometry, String description, String group, String catches) {}

    record SchemeEntry(String name, String description) {}

    record CaseText(String name, String caseFile) {}

    @Override
    public Integer call() {
        if (name != null) {
            CaseText text = new CaseText(name, Problems.caseFile(name));
            if (output.out != null) {
                AtomicFiles.writeText(output.folder(name).resolve(name + ".toml"), text.caseFile());
            }
            output.print(terminal, () -> text, text::caseFile);
            return Main.SUCCESS;
        }
        Listing listing = new Listing(
                Problems.entries().stream().map(ListCommand::entry).toList(),
                Schemes.all().stream()
                        .map(scheme -> new SchemeEntry(scheme.name(), scheme.description()))
                        .toList());
        output.print(terminal, () -> listing, () -> text(listing));
        return Main.SUCCESS;
    }

    private static ProblemEntry entry(Problems.Entry entry) {
        Problem problem = Problems.builtIn(entry.name());
        return new ProblemEntry(
                entry.name(),
                problem.domain().dimensions(),
                problem.domain().geometry().label(),
                problem.description(),
                entry.group(),
                entry.catches());
    }

    private static String text(Listing listing) {
        int width = listing.problems().stream()
                .mapToInt(entry -> entry.name().length())
                .max()
                .orElse(0);
        StringBuilder problems = new StringBuilder(
                "The problems, by what they test, and what each can catch. 'synge list NAME' prints one.\n");
        String group = "";
        for (ProblemEntry entry : listing.problems()) {
            problems.append(entry.group().equals(group) ? "" : "\n" + entry.group() + "\n");
            problems.append(
                    "  " + entry.name() + " ".repeat(width + 2 - entry.name().length()) + entry.dimensions() + "D  "
                            + entry.catches() + "\n");
            group = entry.group();
        }
        List<List<String>> schemes = listing.schemes().stream()
                .map(entry -> List.of(entry.name(), entry.description()))
                .toList();
        return problems + "\n" + new Table(List.of("scheme", "what it is"), 2, schemes).text();
    }
}
