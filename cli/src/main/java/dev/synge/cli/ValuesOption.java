package dev.synge.cli;

import dev.synge.verification.grading.Sampling;
import dev.synge.verification.internal.Choices;
import java.util.List;
import picocli.CommandLine.Option;

/** The option that says what cells hold. */
final class ValuesOption {
    @Option(
            names = "--values",
            paramLabel = "KIND",
            order = 5,
            description = "points (default), or averages of the conserved densities over the cells.")
    String kind = Sampling.POINTS.label();

    Sampling sampling() {
        return Options.read(
                "--values", () -> Choices.named("kind of values", kind, List.of(Sampling.values()), Sampling::label));
    }
}
