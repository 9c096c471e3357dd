package dev.synge.cli;

import dev.synge.solver.Limiter;
import dev.synge.solver.flux.Scheme;
import dev.synge.solver.flux.Schemes;
import dev.synge.verification.exact.internal.Gases;
import dev.synge.verification.problem.Problems;
import java.util.Iterator;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
        name = "completion",
        description = "Print a script that completes commands, options and names in bash and zsh.",
        footer = {"", "Example: source <(synge completion)"})
final class CompletionCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    private final Terminal terminal;

    CompletionCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        terminal.out().println(AutoComplete.bash("synge", spec.root().commandLine()));
        return Main.SUCCESS;
    }

    static final class ProblemNames implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Problems.names().iterator();
        }
    }

    static final class SchemeNames implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Schemes.all().stream().map(Scheme::name).iterator();
        }
    }

    static final class GasNames implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Stream.concat(Gases.NAMED.stream().map(Gases.Named::name), Stream.of(Gases.IDEAL))
                    .iterator();
        }
    }

    static final class LimiterNames implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Stream.of(Limiter.values()).map(Limiter::label).iterator();
        }
    }
}
