package dev.synge.verification.problem;

import dev.synge.verification.exact.ExactField;
import dev.synge.verification.exact.ExactSolution;
import dev.synge.verification.exact.Gas;
import dev.synge.verification.grading.Features;
import java.util.List;
import java.util.Optional;

/** The initial data of a problem, with the solution that follows from them if it is known. */
public interface Flow {
    /** Returns the solution, which in any case is right at t = 0. */
    ExactSolution solution(Gas gas, Domain domain);

    /** Returns why {@link #solution} does not hold up to the given time, if it does not. */
    Optional<String> whyNotExact(Gas gas, Domain domain, double time);

    /** Returns what limits how closely a scheme can follow the solution up to the given time. */
    default List<String> caveats(Gas gas, Domain domain, double time) {
        return List.of();
    }

    /** Returns the solution in three dimensions. A flow that varies along z, or moves along it, overrides this. */
    default ExactField field(Gas gas, Domain domain) {
        return ExactField.of(solution(gas, domain), Math.min(2, domain.dimensions()));
    }

    /** Returns what decides how fast a correct code converges on it, up to the given time. */
    default Features features(Gas gas, Domain domain, double time) {
        return Features.UNKNOWN;
    }

    /** Returns it as a Riemann problem, if it is one. */
    default Optional<TubeFlow> asTube() {
        return Optional.empty();
    }
}
