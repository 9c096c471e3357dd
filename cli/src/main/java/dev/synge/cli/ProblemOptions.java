package dev.synge.cli;

import dev.synge.verification.exact.Gas;
import dev.synge.verification.internal.Names;
import dev.synge.verification.problem.Problem;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that change a problem. */
final class ProblemOptions {
    static final String PROBLEM = "A built-in name (see 'synge list') or the path of a case file.";

    @Option(names = "--time", paramLabel = "T", order = 20, description = "The end time.")
    @Nullable
    Double time;

    @Option(
            names = "--eos",
            paramLabel = "GAS",
            order = 21,
            description = "synge, ideal, tm or rc; overrides the case file.")
    @Nullable
    String eos;

    @Option(names = "--gamma", paramLabel = "G", order = 22, description = "The ideal gas's index, such as 5/3.")
    @Nullable
    Double gamma;

    Problem apply(Problem problem) {
        Double end = time;
        Problem timed = end == null ? problem : Options.read("--time", () -> problem.withTime(end));
        boolean alreadyIdeal =
                !List.of(Gas.SYNGE, Gas.TAUB_MATHEWS, Gas.RYU_CHATTOPADHYAY).contains(problem.gas());
        String name = eos == null ? "ideal" : eos;
        if (gamma == null && (eos == null || (alreadyIdeal && name.equalsIgnoreCase("ideal")))) {
            return timed;
        }
        OptionalDouble index = gamma == null ? OptionalDouble.empty() : OptionalDouble.of(gamma);
        return timed.withGas(Options.read(gamma == null ? "--eos" : "--eos and --gamma", () -> Names.gas(name, index)));
    }
}
