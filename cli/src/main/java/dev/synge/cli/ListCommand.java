package dev.synge.cli;

import dev.synge.reports.internal.Table;
import dev.synge.solver.flux.Schemes;
import dev.synge.verification.internal.io.AtomicFiles;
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

    record ProblemEntry(String name, int dimensions, String description) {}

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
                Problems.names().stream()
                        .map(Problems::builtIn)
                        .map(problem -> new ProblemEntry(
                                problem.name(), problem.domain().dimensions(), problem.description()))
                        .toList(),
                Schemes.all().stream()
                        .map(scheme -> new SchemeEntry(scheme.name(), scheme.description()))
                        .toList());
        output.print(terminal, () -> listing, () -> text(listing));
        return Main.SUCCESS;
    }

    private static String text(Listing listing) {
        List<List<String>> problems = listing.problems().stream()
                .map(entry -> List.of(entry.name(), entry.dimensions() + "D", entry.description()))
                .toList();
        List<List<String>> schemes = listing.schemes().stream()
                .map(entry -> List.of(entry.name(), entry.description()))
                .toList();
        return new Table(List.of("problem", "", "what it is"), 3, problems).text() + "\n"
                + new Table(List.of("scheme", "what it is"), 2, schemes).text();
    }
}
