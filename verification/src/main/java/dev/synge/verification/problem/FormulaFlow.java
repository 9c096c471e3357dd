package dev.synge.verification.problem;

import dev.synge.verification.InputException;
import dev.synge.verification.exact.ExactSolution;
import dev.synge.verification.exact.Gas;
import java.util.Optional;

/** A solution that the user gives as formulas in x, y and t, and vouches for. */
record FormulaFlow(StateFormulas state, String place) implements Flow {
    @Override
    public ExactSolution solution(Gas gas, Domain domain) {
        return (x, y, t) -> {
            try {
                return state.at(x, y, t);
            } catch (IllegalArgumentException e) {
                throw new InputException(
                        place + ": " + e.getMessage() + " at " + Problem.point(domain, x, y) + ", t = " + t, e);
            }
        };
    }

    @Override
    public Optional<String> whyNotExact(Gas gas, Domain domain, double time) {
        return Optional.empty();
    }
}
