package dev.synge.verification.problem;

import dev.synge.verification.exact.ExactSolution;
import dev.synge.verification.exact.Gas;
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
}
