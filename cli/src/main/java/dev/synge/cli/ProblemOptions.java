package dev.synge.cli;

import dev.synge.verification.exact.Direction;
import dev.synge.verification.exact.Geometry;
import dev.synge.verification.exact.internal.Gases;
import dev.synge.verification.internal.Choices;
import dev.synge.verification.problem.Problem;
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
            completionCandidates = CompletionCommand.GasNames.class,
            description = "One of ${COMPLETION-CANDIDATES}; overrides the case file.")
    @Nullable
    String eos;

    @Option(names = "--gamma", paramLabel = "G", order = 22, description = "The ideal gas's index, such as 5/3.")
    @Nullable
    Double gamma;

    @Option(
            names = "--along",
            paramLabel = "AXIS",
            order = 23,
            description = "Lay a 1D problem along y or z; its velocities turn cyclically.")
    @Nullable
    String along;

    @Option(
            names = "--geometry",
            paramLabel = "NAME",
            order = 24,
            description =
                    "What x, y and z stand for: cartesian, cylindrical, axisymmetric or spherical; overrides the case file.")
    @Nullable
    String geometry;

    /**
     * A problem for our own solver, which has neither z nor vz.
     *
     * @param solved what it computes
     * @param thenAlong the axis along which the result is laid afterwards; x if it is computed in place
     */
    record ForSolver(Problem solved, Direction thenAlong) {}

    Problem apply(Problem problem) {
        return laid(inOwnDirection(problem));
    }

    ForSolver forSolver(Problem problem) {
        Problem plain = inOwnDirection(problem);
        Problem laid = laid(plain);
        return along == null || laid.fitsSolver()
                ? new ForSolver(laid, Direction.X)
                : new ForSolver(plain, axis(along));
    }

    private Problem laid(Problem problem) {
        String name = along;
        return name == null ? problem : Options.read("--along", () -> problem.along(axis(name)));
    }

    private static Direction axis(String name) {
        return Choices.named("axis", name, Direction.ALL, Direction::label);
    }

    private Problem inOwnDirection(Problem problem) {
        Double end = time;
        String coordinates = geometry;
        Problem placed = coordinates == null
                ? problem
                : Options.read("--geometry", () -> problem.withGeometry(Geometry.parse(coordinates)));
        Problem timed = end == null ? placed : Options.read("--time", () -> placed.withTime(end));
        String name = eos == null ? Gases.IDEAL : eos;
        if (gamma == null
                && (eos == null || (Gases.gamma(problem.gas()).isPresent() && name.equalsIgnoreCase(Gases.IDEAL)))) {
            return timed;
        }
        OptionalDouble index = gamma == null ? OptionalDouble.empty() : OptionalDouble.of(gamma);
        return timed.withGas(
                Options.read(gamma == null ? "--eos" : "--eos and --gamma", () -> Gases.named(name, index)));
    }
}
