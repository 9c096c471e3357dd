package dev.synge.verification.audit;

import dev.synge.verification.InputException;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Spots a command that was written as for a shell in the code's own folder. */
final class CommandMistakes {
    private static final List<String> OF_A_SHELL = List.of(">", ">>", "<", "|", "&&", ";", "2>&1");

    private CommandMistakes() {}

    /** Refuses a command whose program is not there. */
    static void requireProgram(CodeFile code, RunFolder run) {
        String word = run.command().get(0);
        Path inFolder = run.path().resolve(word).normalize();
        if (run.inputs().contains(inFolder)
                || Processes.program(word, run.path()).isPresent()) {
            return;
        }
        String advice = Path.of(word).isAbsolute() && Files.isRegularFile(inFolder)
                ? "; the file is there, but is not executable"
                : besideCodeFile(code, run, word)
                        .orElse(code.command().get(0).contains(" ") ? "; give each argument its own quotes" : "");
        throw new InputException(code.file() + ": command: found no program '" + word + "' that can be run" + advice);
    }

    /** Returns advice on the arguments of a run that gave no result, from a semicolon on, or nothing. */
    static String advice(CodeFile code, RunFolder run) {
        List<String> arguments = code.command().subList(1, code.command().size());
        return arguments.stream()
                .filter(OF_A_SHELL::contains)
                .map(word -> "; no shell reads the '" + word + "' in the command, so write [\"sh\", \"-c\", \"...\"]")
                .findFirst()
                .or(() -> arguments.stream()
                        .flatMap(word -> besideCodeFile(code, run, word).stream())
                        .findFirst())
                .orElse("");
    }

    private static Optional<String> besideCodeFile(CodeFile code, RunFolder run, String word) {
        boolean misplaced = !new File(word).isAbsolute()
                && new File(code.here().toFile(), word).isFile()
                && !new File(run.path().toFile(), word).exists();
        return misplaced
                ? Optional.of("; each run has a folder of its own, so write \"{here}/"
                        + Path.of(word).normalize() + "\"")
                : Optional.empty();
    }
}
